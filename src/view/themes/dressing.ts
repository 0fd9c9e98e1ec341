import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import type { Course } from '../../game/course';
import type { Random } from '../../math/random';
import type { Uniforms } from '../draw/material';
import type { Moment } from '../frame';
import type { FringeSpot } from '../modelling/fringe';
import type { Rgb } from '../palette';
import type { Outdoors } from '../room/backdrop';
import type { RoomModel } from '../room/model';
import type { Sprigs } from './sprigs';

/** Specks that drift through the room's air. */
export interface Motes {
  colors: Rgb[];
  perM2: number;
  acrossM: number;
  /** Negative falls. */
  riseMPerS: number;
  wanderM: number;
  /** They stay within this height of the floor. */
  heightM: number;
  /** How far each shrinks and swells, 0 to 1. */
  twinkle: number;
}

/** What a dressing is told on each frame. */
export interface Setting {
  course: Course;
  model: RoomModel;
  isHeadset: boolean;
}

/** One way of dressing the room: a theme, or the mist, the ice or the water of an act. */
export interface Dressing {
  /**
   * GLSL with a function of the dressing's name, `vec4 name(vec4 color, Place place)`, which paints over the
   * room. Colours are premultiplied. `Place` and the helpers are in `paint.ts`.
   */
  paint: string;
  /** Over passthrough its paint lies only on what faces up, so the room's sides need no shading for it. */
  leavesSidesBare?: boolean;
  uniforms?: Uniforms;
  outdoors?: Outdoors;
  motes?: Motes;
  /** Adds whatever grows at one place on a real edge. */
  grow?(sprigs: Sprigs, spot: FringeSpot, random: Random): void;
  /** For one that only some acts wear: whether it paints nothing at the moment. */
  isIdle?(): boolean;
  /** Null puts away anything that it draws itself. */
  draw?(moment: Moment, setting: Setting | null): void;
}

/** `shared` are the uniforms of the room's own shader. */
export type MakeDressing = (root: TransformNode, shared: Uniforms) => Dressing;
