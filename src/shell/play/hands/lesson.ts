import type { Course } from '../../../game/course';
import type { GameState } from '../../../game/state';
import type { Controls } from '../../../input/controls';
import { distance } from '../../../math/vector';
import type { Target } from './targets';
import { distanceToTrack } from './tracks';
import type { Prompt } from '../../../view/gui/hud';
import { LOOKS } from '../../../view/pieces/looks';

/** A lesson shows while the hero is this near to a piece or its track. */
const NEAR_M = 0.75;
const ARRIVED_M = 0.15;

type Prompts = Pick<Controls, 'promptFor' | 'activeDevice'>;

function isNear(target: Target, course: Course, { hero, pieces }: GameState): boolean {
  const { size, aim } = course.pieces[target.piece];
  // It has done its job for a hero that is nearer to its far end.
  const isPast =
    target.use === 'palm' &&
    hero.support === 'room' &&
    distance(hero.feet, target.to) < distance(hero.feet, aim ?? target.from);
  const awayM = Math.min(
    distanceToTrack(target, hero.feet),
    distance(pieces[target.piece].center, hero.feet) - size[2] / 2,
  );
  return !isPast && awayM < NEAR_M;
}

/** A real hand needs no button. The one that is named works the same thing by ray. */
function openHand(controls: Prompts, onScreen: string, inHeadset: string): Prompt {
  const button = controls.promptFor('hand') ?? undefined;
  const isReal = controls.activeDevice === 'hands' || controls.activeDevice === 'controllers';
  return isReal
    ? { text: `${inHeadset}. Too far? Point at it and ${button?.toLowerCase()}.` }
    : { button, text: onScreen };
}

function palmLesson({ piece, to }: Target, { hero, pieces }: GameState, controls: Prompts): Prompt {
  const jump = controls.promptFor('jumpWhileHelping') ?? controls.promptFor('jump') ?? undefined;
  if (pieces[piece].heldBy === undefined)
    return openHand(controls, 'Put your hand in the ring', 'Hold your open hand in the ring');
  if (hero.piece !== piece) return { button: jump, text: 'Hop onto your hand' };
  if (distance(hero.feet, to) < ARRIVED_M) return { button: jump, text: 'Hop off' };
  return openHand(controls, 'Carry the hero to the other ring', 'Carry the hero to the other ring');
}

/** What to do with the hand just now, in the words of the device in use. */
export function handLesson(
  targets: readonly Target[],
  course: Course,
  state: GameState,
  controls: Prompts,
): Prompt | null {
  const target = targets.find((each) => course.pieces[each.piece]?.track && isNear(each, course, state));
  if (!target) return null;
  if (target.use === 'palm') return palmLesson(target, state, controls);
  if (target.use === 'shield')
    return openHand(
      controls,
      'Keep your hand over the hero as it crosses',
      'Keep your open hand over the hero',
    );
  if (target.use === 'shoot')
    return { button: controls.promptFor('fire') ?? undefined, text: "Hit the bull's-eye" };
  const text = LOOKS[course.pieces[target.piece].kind].asks ?? 'Take the yellow knob';
  return { button: controls.promptFor('hand') ?? undefined, text };
}
