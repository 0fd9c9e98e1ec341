import { Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import {
  CharacterSupportedState,
  PhysicsCharacterController,
} from '@babylonjs/core/Physics/v2/characterController.js';
import type { Scene } from '@babylonjs/core/scene.js';
import { createHero, isGrounded } from '../../src/hero/hero';
import type { Intent } from '../../src/hero/intent';
import { stepHero } from '../../src/hero/step';
import { BODY, FALL, GRAVITY, JUMP, RUN, STEP_S } from '../../src/hero/tuning';
import { cosDeg } from '../../src/math/trig';
import type { Vec3 } from '../../src/math/vector';
import type { World } from '../../src/physics/world';

/** A controller under test, put down at one place. */
export interface Player {
  /** Says whether it is on the ground. */
  step(intent: Intent): boolean;
  dispose(): void;
}

export type PlayerAt = (feet: Vec3) => Player;

export function ourPlayer(world: World): PlayerAt {
  return (feet) => {
    const hero = createHero(feet);
    const step = (intent: Intent) => {
      stepHero(hero, intent, world);
      return isGrounded(hero);
    };
    return { step, dispose() {} };
  };
}

const DOWN = new Vector3(0, -1, 0);
const PULL = DOWN.scale(GRAVITY);

/**
 * Babylon's controller with the hero's size, speed, jump, step and slope, and its margins brought down to
 * this scale. It runs along the ground's plane and leans on it. It neither crouches nor looks for ledges.
 */
export function stockPlayer(scene: Scene): PlayerAt {
  return ([x, y, z]) => {
    const size = { capsuleHeight: BODY.heightM, capsuleRadius: BODY.radiusM };
    const controller = new PhysicsCharacterController(new Vector3(x, y + BODY.heightM / 2, z), size, scene);
    controller.keepDistance = 0.002;
    controller.keepContactTolerance = 0.004;
    controller.maxStepHeight = BODY.stepM;
    controller.maxSlopeCosine = cosDeg(BODY.slopeDeg);
    const velocity = new Vector3();
    const support = controller.checkSupport(STEP_S, DOWN);
    let wasJumpDown = false;
    const step = (intent: Intent) => {
      controller.checkSupportToRef(STEP_S, DOWN, support);
      const onGround = support.supportedState === CharacterSupportedState.SUPPORTED;
      const speed = onGround && intent.crouch ? RUN.crawlMPerS : RUN.speedMPerS;
      const normal = support.averageSurfaceNormal;
      velocity.set(intent.x * speed, 0, intent.z * speed);
      const rise = onGround
        ? -Vector3.Dot(velocity, normal) / Math.max(0.5, normal.y)
        : controller.getVelocity().y;
      velocity.y = Math.max(-FALL.topSpeedMPerS, rise - GRAVITY * STEP_S);
      if (onGround && intent.jump && !wasJumpDown) velocity.y = Math.sqrt(2 * GRAVITY * JUMP.heightM);
      wasJumpDown = intent.jump;
      controller.setVelocity(velocity);
      controller.integrate(STEP_S, support, PULL);
      return onGround;
    };
    return { step, dispose: () => controller.dispose() };
  };
}
