// The recordings in test/stored/0.1.0 were made with these functions, so what they hash must never change.
import { createHash } from 'node:crypto';
import type { playRun } from '../../src/game/replay';
import type { Run } from '../../src/game/run';
import type { RoomMesh } from '../../src/room/room';

const STEPS_PER_HASH = 90;

/** Later versions may tell of more. These must still come on the same steps. */
const RELEASED_EVENTS = new Set(
  `jump land grab climbed bonk crushed coin checkpoint spring stomp crumble switch unlock goal collapse rebuild
   gate locked stun shot bounce pop respawn countdown out-of-time`.split(/\s+/),
);

/** Events are not part of the API, and two have since been named for what happens, not for the piece. */
const RELEASED_NAMES = { launch: 'spring', shake: 'crumble' };

const hashOf = (parts: (string | NodeJS.ArrayBufferView)[], length: number) =>
  parts
    .reduce((hash, part) => hash.update(part), createHash('sha256'))
    .digest('hex')
    .slice(0, length);

export const collisionHash = (meshes: RoomMesh[]) =>
  hashOf(
    meshes.flatMap(({ positions, indices }) => [`${positions.length} ${indices.length}`, positions, indices]),
    16,
  );

/** A hash of each second of play (the feet to the last bit, what holds them, the events), and what the run uses. */
export function digestPlay(run: Run, steps: ReturnType<typeof playRun>) {
  const { pieces, rules = {} } = run.course;
  const uses = new Set([
    ...pieces.map(({ kind }) => `piece ${kind}`),
    ...Object.keys(rules).map((rule) => `rule ${rule}`),
    ...Object.keys(run.assists ?? {}).map((assist) => `assist ${assist}`),
  ]);
  const lines: string[] = [];
  for (const { state, events } of steps) {
    const { feet, support, piece, crouching, velocity } = state.hero;
    const line: unknown[] = [feet, support, crouching, state.coins];
    const named = events.map((event) => ({ ...event, type: RELEASED_NAMES[event.type] ?? event.type }));
    for (const event of named.filter(({ type }) => RELEASED_EVENTS.has(type))) {
      const { type, cause, high, at, piece } = event as Record<string, unknown>;
      line.push([type, cause, high, at, piece]);
      uses.add(cause ? `respawn ${cause}` : high ? 'high jump' : event.type);
    }
    lines.push(JSON.stringify(line));
    if (piece !== null) uses.add(`${support === 'ledge' ? 'hang from' : 'stand on'} ${pieces[piece].kind}`);
    else if (support === 'ledge') uses.add('hang from the room');
    if (crouching && support !== 'air' && Math.hypot(velocity[0], velocity[2]) > 0.3) uses.add('crawl');
    if (state.stranded) uses.add('stranded');
    if (run.assists?.noHazards && support === 'room' && feet[1] < (rules.lavaY ?? -Infinity))
      uses.add('wade');
  }
  const seconds = Array.from({ length: Math.ceil(lines.length / STEPS_PER_HASH) }, (_, second) =>
    hashOf(lines.slice(second * STEPS_PER_HASH, (second + 1) * STEPS_PER_HASH), 8),
  );
  return { seconds, uses };
}
