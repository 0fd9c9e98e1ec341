import type { Course } from '../../../game/course';
import type { HandPlace } from '../../../game/hands/places';
import type { GameState } from '../../../game/state';
import type { Controls } from '../../../input/controls';
import { distance } from '../../../math/vector';
import type { Prompt } from '../../../view/gui/hud';
import { placeAtHand } from '../../../view/hands/place-at-hand';
import { LOOKS } from '../../../view/pieces/looks';

const ARRIVED_M = 0.15;

type Prompts = Pick<Controls, 'promptFor' | 'activeDevice'>;

/** A real hand needs no button. The one that is named works the same thing by ray. */
function openHand(controls: Prompts, onScreen: string, inHeadset: string): Prompt {
  const button = controls.promptFor('hand') ?? undefined;
  const isReal = controls.activeDevice === 'hands' || controls.activeDevice === 'controllers';
  return isReal
    ? { text: `${inHeadset}. Too far? Point at it and ${button?.toLowerCase()}.` }
    : { button, text: onScreen };
}

function palmLesson({ piece, to }: HandPlace, { hero, pieces }: GameState, controls: Prompts): Prompt {
  const jump = controls.promptFor('jumpWhileHelping') ?? controls.promptFor('jump') ?? undefined;
  if (pieces[piece].heldBy === undefined)
    return openHand(controls, 'Put your hand in the ring', 'Hold your open hand in the ring');
  if (hero.piece !== piece) return { button: jump, text: 'Hop onto your hand' };
  if (distance(hero.feet, to) < ARRIVED_M) return { button: jump, text: 'Hop off' };
  return openHand(controls, 'Carry the hero to the other ring', 'Carry the hero to the other ring');
}

/** A pinch shoots at what it is aimed at even where fingers are not tracked, and so cannot point. */
function targetLesson(controls: Prompts): Prompt {
  const fire = controls.activeDevice === 'hands' ? null : controls.promptFor('fire');
  return fire
    ? { button: fire, text: "Hit the bull's-eye" }
    : { button: controls.promptFor('hand') ?? undefined, text: "Aim at the bull's-eye" };
}

/** What to do with the hand just now, in the words of the device in use. */
export function handLesson(course: Course, state: GameState, controls: Prompts): Prompt | null {
  const target = placeAtHand(course, state);
  if (!target) return null;
  if (target.use === 'palm') return palmLesson(target, state, controls);
  if (target.use === 'shield')
    return openHand(
      controls,
      'Keep your hand over the hero as it crosses',
      'Keep your open hand over the hero',
    );
  if (target.use === 'shoot') return targetLesson(controls);
  const text = LOOKS[course.pieces[target.piece].kind].asks ?? 'Take the yellow knob';
  return { button: controls.promptFor('hand') ?? undefined, text };
}
