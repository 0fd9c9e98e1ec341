import type { Convention } from '../room/formats/convention';
import type { Address } from './address';
import type { Bookmark } from './bookmark';
import type { LevelChoice } from './levels';
import type { Challenge } from './play/challenge';

/** Everywhere that a part can send the player. It names the place, and never the activity that is there. */
export interface Go {
  title(): void;
  /** The choice of a level in the open room. */
  lobby(): void;
  /** Wherever an address of the page leads. */
  address(address: Address): void;
  /** A sample or a saved room. */
  room(id: string): void;
  /** A room, a level or a run, whichever the files hold. */
  files(files: File[], overrides?: Partial<Convention>): void;
  /** `fragment` is the part of a share link from its `#` on. */
  sharedLevel(fragment: string): void;
  level(level: LevelChoice): void;
  challenge(challenge: Challenge): void;
  /** A challenge that takes a while to prepare. The player waits under `title`. */
  prepared(title: string, prepare: () => Promise<Challenge>): void;
  /** With no level, the last draft or a new level. With no room, the open one. */
  editor(what?: { room?: string; level?: LevelChoice }): void;
  /** An editor as it was left, on the device that is now in use. */
  bookmark(bookmark: Bookmark): void;
  simulatedScan(room: string): void;
  /** Call it straight from a click. */
  headset(): void;
  /** A sample or a saved room at life size, in VR. Call it straight from a click. */
  visit(room: string): void;
  scanInHeadset(): void;
  /** As the player asks for it, which on some headsets needs the system's own scan. */
  scanAgain(): void;
  captureRoom(): void;
  deviceCheck(): void;
}
