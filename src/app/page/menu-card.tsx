import type { JSX } from 'preact';
import { StrokeIcon } from '../../shell/page/stroke-icon';
import { GEM_ICONS, type GemMark } from '../../view/gui/icons';
import { stepGlobe, type Menu, type MenuItem } from '../../view/gui/menu';
import { useLayerFocus } from './focus';
import { keepsToOneSide } from './free-space';
import { MedalBadge } from './medal-badge';

function Gems({ gems }: { gems: GemMark[] }): JSX.Element {
  const found = gems.filter((mark) => mark !== 'hidden').length;
  return (
    <span class="gems" role="img" aria-label={`${found} of ${gems.length} gems`}>
      {gems.map((mark, index) => (
        <StrokeIcon key={index} {...GEM_ICONS[mark]} />
      ))}
    </span>
  );
}

function ItemButton({
  item,
  isFirst,
  isPrimary,
}: {
  item: MenuItem;
  isFirst: boolean;
  isPrimary: boolean;
}): JSX.Element {
  return (
    <button
      class={isPrimary && !item.isLocked ? 'primary' : undefined}
      data-first={isFirst || undefined}
      aria-disabled={item.isLocked || undefined}
      onClick={() => item.choose()}
    >
      {item.icon && <StrokeIcon strokes={item.icon} />}
      {item.label}
      {item.value && <span class="value">{item.value}</span>}
    </button>
  );
}

function placeOf(menu: Menu): string {
  if (keepsToOneSide(menu)) return 'beside';
  return menu.aside ? 'low' : 'veiled';
}

export function MenuCard({ menu, isCovered }: { menu: Menu; isCovered: boolean }): JSX.Element {
  const {
    title,
    caption,
    lines = [],
    progress,
    medal,
    gems = [],
    prizes = [],
    picture,
    globe,
    items,
    isLive,
  } = menu;
  const card = useLayerFocus<HTMLDivElement>(!isCovered && !isLive);
  return (
    <div class={`layer ${placeOf(menu)}`}>
      <div class={`card menu ${menu.id}`} role="dialog" aria-labelledby="menu-title" data-layer ref={card}>
        <header>
          {globe && (
            <button class="round" aria-label="Previous level" onClick={() => stepGlobe(globe, -1)}>
              ‹
            </button>
          )}
          <div>
            {caption && <p class="caption">{caption}</p>}
            <h2 id="menu-title" aria-live="polite">
              {title}
            </h2>
          </div>
          {globe && (
            <button class="round" aria-label="Following level" onClick={() => stepGlobe(globe, 1)}>
              ›
            </button>
          )}
        </header>
        <div class="winnings">
          {medal && <MedalBadge medal={medal} />}
          {gems.length > 0 && <Gems gems={gems} />}
        </div>
        {picture && <img src={picture.url} alt={picture.alt} />}
        <div class="lines">
          {lines.map((line, index) => (
            <p key={index}>{line}</p>
          ))}
        </div>
        {prizes.map(({ icon, text }) => (
          <p key={text} class="prize">
            <StrokeIcon strokes={icon} />
            {text}
          </p>
        ))}
        {progress !== undefined && <progress aria-label={title} value={progress || undefined} />}
        <div class="items">
          {items.map((item, index) => (
            <ItemButton
              key={index}
              item={item}
              isFirst={index === 0}
              isPrimary={index === 0 && menu.id !== 'waiting'}
            />
          ))}
        </div>
      </div>
    </div>
  );
}
