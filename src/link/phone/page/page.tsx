import type { JSX } from 'preact';
import { Logo } from '../../../shell/page/logo';
import { peerNames, type Peer } from '../../peer';
import { GamesCard } from './games-card';
import { JoinCard } from './join-card';
import type { Mode, Phone } from './phone';
import { RoomsCard } from './rooms-card';

const TABS: [Mode, string][] = [
  ['pad', 'Pad'],
  ['wand', 'Wand'],
  ['hand', 'Hand'],
  ['rooms', 'Rooms'],
  ['games', 'Link'],
];

function Tabs({ phone }: { phone: Phone }): JSX.Element {
  const choose = (mode: Mode): void => {
    phone.mode.value = mode;
    if (mode === 'wand') void phone.compass.start();
  };
  return (
    <nav aria-label="Use this phone as">
      {TABS.map(([mode, label]) => (
        <button key={mode} aria-pressed={phone.mode.value === mode} onClick={() => choose(mode)}>
          {label}
        </button>
      ))}
    </nav>
  );
}

function Steering({ phone: { link, mode, compass }, game }: { phone: Phone; game: Peer }): JSX.Element {
  const name = peerNames(link.peers.value)[link.peers.value.indexOf(game)];
  const advice =
    game.role === 'headset'
      ? 'Point the top of the phone the way you look'
      : 'Point the top of the phone at the screen';
  return (
    <div class="steering">
      <p role="status" class={game.isHere.value ? 'status' : 'status away'}>
        {game.isHere.value ? `${name}: linked` : `${name}: reconnecting…`}
      </p>
      {mode.value === 'pad' && <p class="advice">Drag here to look around</p>}
      {mode.value === 'hand' && <p class="advice">Hold the button to take hold, and drag it to move</p>}
      {mode.value === 'wand' && (
        <>
          <p class="advice">{compass.problem.value ?? `${advice}, and tap`}</p>
          <button onClick={() => compass.recentre()}>Recentre</button>
        </>
      )}
    </div>
  );
}

export function PhonePage({ phone }: { phone: Phone }): JSX.Element {
  const [game, mode] = [phone.game.value, phone.mode.value];
  if (!game || !['idle', 'paired'].includes(phone.link.pairing.value.type)) {
    return (
      <div class="cards alone">
        <Logo />
        <JoinCard phone={phone} />
      </div>
    );
  }
  return (
    <>
      <h1 class="unseen">Roomhop gamepad</h1>
      <Tabs phone={phone} />
      {phone.isSteering.value ? (
        <Steering phone={phone} game={game} />
      ) : (
        <div class="cards">
          {mode === 'rooms' ? <RoomsCard phone={phone} game={game} /> : <GamesCard phone={phone} />}
        </div>
      )}
    </>
  );
}
