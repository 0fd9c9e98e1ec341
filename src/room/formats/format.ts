import type { DecoderModule } from 'draco3dgltf';
import type { Room } from '../room';
import type { PaintedMesh } from './colors/paint';
import type { Unit, UpAxis } from './convention';

export interface ReadOptions {
  /** The file's name. It starts every error message, and has no say in how a room is read. */
  name?: string;
  /** These two override the guess, and glTF's own rule. */
  up?: UpAxis;
  unit?: Unit;
  /** Multiplies every length, for a room that was modelled too small or too large. */
  scale?: number;
  /** False saves the work of reading the scan's colours. */
  colors?: boolean;
  /** Rises from 0 to 1. */
  onProgress?: (fraction: number) => void;
  loadDraco?: () => Promise<DecoderModule>;
  /** Gives a file that the scan names, such as a texture, by its relative path, or nothing if it is not there. */
  loadSibling?: (path: string) => Promise<Uint8Array | undefined>;
}

/**
 * What is certain about a reader's coordinates.
 * - `open`: nothing; `spec`: Y up and metres, or as stated, if the writer kept the rules; `device`: they are ours;
 * - `saved`: we wrote them, and nothing may be changed.
 */
export type Certainty = 'open' | 'spec' | 'device' | 'saved';

export interface Reading {
  /** Its meshes may be `PaintedMesh`es. */
  room: Room;
  /** The meshes that have the colours, if those are not the room's own. */
  painted?: PaintedMesh[];
  /** The format's name, for people. */
  format: string;
  certainty: Certainty;
  /** What the file says of itself, if that is not Y up and metres. `metres` is the length of its unit. */
  stated?: { up: UpAxis; metres: number };
  notes?: string[];
}

export interface Format<Content = Uint8Array> {
  matches: (content: Content) => boolean;
  read: (content: Content, options: ReadOptions) => Reading | Promise<Reading>;
}

export interface LoadedRoom {
  room: Room;
  /** The format's name, for people. */
  format: string;
  /** A sentence for each thing that was guessed or left out. */
  assumed: string[];
}
