import type { LandedPlace } from '../../level/fit-result';
import type { Mutation } from './text';

/** A group as a whole is a place, as it is for a route. */
export type Selection =
  | { type: 'place'; name: string }
  | { type: 'act'; index: number }
  | { type: 'route'; index: number }
  | { type: 'picture'; index: number }
  | { type: 'piece'; group: string; index: number };

/** Where a place lies in the room being edited in. The file holds only its rule. */
export interface Pin extends Pick<LandedPlace, 'position' | 'yaw' | 'at'> {
  /** The fitter chose it, not the designer. */
  isLoose?: boolean;
}

export type Pins = ReadonlyMap<string, Pin>;

/** One step of undo. Every way of editing makes these. */
export interface Change {
  mutate: Mutation;
  /** With null, the place goes where its rule takes it. */
  pins?: [name: string, pin: Pin | null][];
  select?: Selection | null;
  /** Changes in a row that have the same key are undone together. */
  merge?: string;
}

export const isSame = (a: Selection | null, b: Selection | null): boolean =>
  JSON.stringify(a) === JSON.stringify(b);
