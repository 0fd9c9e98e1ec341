import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { PALETTE } from '../../../view/palette';
import type { WatchedFrame } from '../../watch/frame-schema';
import type { WatchFeed } from './feed';
import { Plot, type Measure } from './plot';

const MEASURES: [keyof WatchedFrame['load'], Measure][] = [
  [
    'frameMs',
    {
      title: 'Frame time',
      unit: ' ms',
      color: PALETTE.coral,
      leastTop: 25,
      budget: { value: 1000 / 72, label: '72 Hz' },
    },
  ],
  [
    'drawCalls',
    {
      title: 'Draw calls',
      unit: '',
      color: PALETTE.grape,
      leastTop: 100,
      budget: { value: 80, label: '80 on a Quest 2' },
    },
  ],
  ['colliders', { title: 'Collider queue', unit: '', color: '#1fa67f', leastTop: 10 }],
];

const PHASES: Record<WatchedFrame['phase'], string> = {
  title: 'In the menus',
  scanning: 'Scanning the room',
  fitting: 'Fitting a level',
  playing: 'Playing',
  paused: 'Paused',
  finished: 'Finished',
  editing: 'Editing',
};

interface Props {
  feed: WatchFeed;
  hasRoom: () => boolean;
  followsHero: Signal<boolean>;
  stop: () => void;
}

function statusOf({ feed, hasRoom }: Props): string {
  const phase = feed.frames.value.at(-1)?.phase;
  if (!feed.peer.isHere.value) return 'Waiting for it to come back…';
  if (!phase) return 'Waiting for its game…';
  if (!feed.isPlayed) return PHASES[phase];
  return hasRoom() ? `${PHASES[phase]}: ${feed.mirror?.scene.title}` : 'Getting its room…';
}

export function WatchPanel(props: Props): JSX.Element {
  const { feed, followsHero, stop } = props;
  return (
    <section class="card watch" aria-labelledby="watch-title" data-layer>
      <header>
        <h2 id="watch-title">The {feed.peer.role}</h2>
        <span class={feed.peer.isHere.value ? 'live' : 'live away'}>
          {feed.peer.isHere.value ? 'Live' : 'Away'}
        </span>
      </header>
      <p role="status">{statusOf(props)}</p>
      {MEASURES.map(([key, measure]) => (
        <Plot key={key} measure={measure} values={feed.frames.value.map(({ load }) => load[key])} />
      ))}
      <div class="items">
        <button aria-pressed={followsHero.value} onClick={() => (followsHero.value = !followsHero.value)}>
          Close up
        </button>
        <button class="primary" onClick={stop}>
          Stop
        </button>
      </div>
    </section>
  );
}
