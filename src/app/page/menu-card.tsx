import type { JSX } from 'preact';
import { stepGlobe, type Menu } from '../../view/gui/menu';
import { useLayerFocus } from './focus';
import { MedalBadge } from './medal-badge';

export function MenuCard({ menu, isCovered }: { menu: Menu; isCovered: boolean }): JSX.Element {
  const { title, lines = [], progress, medal, picture, globe, items, aside, isLive } = menu;
  const card = useLayerFocus<HTMLDivElement>(!isCovered && !isLive);
  return (
    <div class={`layer ${aside || globe ? 'low' : 'veiled'}`}>
      <div class={`card menu ${menu.id}`} role="dialog" aria-labelledby="menu-title" data-layer ref={card}>
        <header>
          {globe && (
            <button class="round" aria-label="Previous level" onClick={() => stepGlobe(globe, -1)}>
              ‹
            </button>
          )}
          <h2 id="menu-title" aria-live="polite">
            {title}
          </h2>
          {globe && (
            <button class="round" aria-label="Following level" onClick={() => stepGlobe(globe, 1)}>
              ›
            </button>
          )}
        </header>
        {medal && <MedalBadge medal={medal} />}
        {picture && <img src={picture.url} alt={picture.alt} />}
        <div class="lines">
          {lines.map((line, index) => (
            <p key={index}>{line}</p>
          ))}
        </div>
        {progress !== undefined && <progress aria-label={title} value={progress || undefined} />}
        <div class="items">
          {items.map((item, index) => (
            <button
              key={index}
              class={index === 0 && menu.id !== 'waiting' ? 'primary' : undefined}
              data-first={index === 0 || undefined}
              onClick={() => item.choose()}
            >
              {item.label}
              {item.value && <span class="value">{item.value}</span>}
            </button>
          ))}
        </div>
      </div>
    </div>
  );
}
