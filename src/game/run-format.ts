import type { Vec3 } from '../math/vector';
import { FIRST_RULES_VERSION } from '../room/rules-version';
import type { Assists, Course } from './course';

/** The format of new runs. Format 2 adds acts, hands and the version of the rules. */
export const RUN_FORMAT = 2;

export const RUN_LIMITS = {
  bytes: 32 * 1024 * 1024,
  pieces: 2000,
  pits: 2000,
  acts: 2000,
  hours: 3,
  coordinateM: 1_000_000,
  sizeM: 1000,
  nameLength: 200,
} as const;

/** A stick direction in room space, held for that many steps. */
export type RunInput = [steps: number, x: number, z: number, buttons: number];

/** A shot fired after `step` steps, from a point along a direction. */
export type RunShot = [step: number, ...from: Vec3, ...direction: Vec3];

/**
 * From after `step` steps, a hand is at a point, or with no point is gone. After the point comes 1 for a closed
 * hand or 0, and after that the point at which it works, if it does so by ray.
 */
export type RunHand = [step: number, side: 0 | 1, ...numbers: number[]];

/** What a run says about itself. Only `rulesVersion` and `assists` change how it plays. */
export interface RunDetails {
  /** Read it with `rulesVersionOf`. */
  rulesVersion?: number;
  level?: string;
  seed?: number;
  room?: { name?: string; fingerprint?: string };
  assists?: Assists;
}

/** A course plus the inputs of every step. */
export interface Run extends RunDetails {
  format: 1 | 2;
  /** The time that it claims. Only a replay shows whether that is true. */
  seconds?: number;
  course: Course;
  inputs: RunInput[];
  shots?: RunShot[];
  hands?: RunHand[];
}

export const rulesVersionOf = (run: RunDetails): number => run.rulesVersion ?? FIRST_RULES_VERSION;
