/**
 * What an input source is good for. Names of makers and models are never read.
 * - `controller`: it has a stick or a touchpad, and buttons.
 * - `pointer`: it can only be moved and pressed, as a bare hand or a clicker can.
 * - `pinch`: it exists only while it is pressed, and its ray starts along the gaze.
 * - `gaze`: its ray follows the head or the eyes.
 * - `tap`: a finger on a screen.
 */
export type Ability = 'controller' | 'pointer' | 'pinch' | 'gaze' | 'tap';

const HAND = /\bhand\b/;
const namesHand = (profile: string): boolean => profile.includes('hand') && HAND.test(profile);

export function abilityOf({ targetRayMode, hand, profiles, gamepad }: XRInputSource): Ability {
  // A finger's source has a gamepad too, whose axes are its place on the screen.
  if (targetRayMode === 'screen') return 'tap';
  if (targetRayMode === 'transient-pointer') return 'pinch';
  // A bare hand may have one as well, with its gestures as buttons.
  const isHand = !!hand || !!profiles?.some(namesHand);
  if (!isHand && (gamepad?.axes?.length ?? 0) >= 2 && (gamepad?.buttons?.length ?? 0) > 1)
    return 'controller';
  return targetRayMode === 'gaze' ? 'gaze' : 'pointer';
}
