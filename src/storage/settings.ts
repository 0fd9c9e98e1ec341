import * as z from 'zod/mini';
import type { Assists } from '../game/course';
import { assistsSchema } from '../game/run-schema';
import { DEFAULT_BINDINGS, readBindings, type Bindings } from '../input/bindings';
import { InputError } from '../room/input-error';
import type { ScanSettings } from '../survey/scan';
import { HAT_NAMES, type HatName } from '../view/hero/hat-names';
import type { RoomStyle } from '../view/room/styles';
import { slot, type Migration, type Slot, type Table, type Tables } from './table';

export interface Settings {
  /** Of everything, 0 to 1. */
  volume: number;
  /** Of the music, 0 to 1. */
  music: number;
  /** Null follows the system's preference. */
  reducedMotion: boolean | null;
  leftHanded: boolean;
  /** Courses are fitted so that every act is played from the one spot. */
  seated: boolean;
  hat: HatName | null;
  /** The ids of the worlds, hats and so on that the player has opened. Null until they first enter a room. */
  opened: string[] | null;
  assists: Assists;
  roomStyle: RoomStyle;
  performanceOverlay: boolean;
  /** The thresholds that the player has changed. */
  scan: Partial<ScanSettings>;
  bindings: Bindings;
}

export const DEFAULT_SETTINGS: Settings = {
  volume: 0.8,
  music: 0.5,
  reducedMotion: null,
  leftHanded: false,
  seated: false,
  hat: null,
  opened: null,
  assists: { noHazards: false, timeScale: 1 },
  roomStyle: 'colours',
  performanceOverlay: false,
  scan: {},
  bindings: DEFAULT_BINDINGS,
};

const share = z.number().check(z.gte(0), z.lte(1));

const bindings = z.transform((value, context): Bindings => {
  try {
    return readBindings(value);
  } catch {
    context.issues.push({ code: 'custom', input: value });
    return z.NEVER;
  }
});

const SCHEMAS: { [Name in keyof Settings]: z.ZodMiniType<Settings[Name]> } = {
  volume: share,
  music: share,
  reducedMotion: z.nullable(z.boolean()),
  leftHanded: z.boolean(),
  seated: z.boolean(),
  hat: z.nullable(z.enum(HAT_NAMES)),
  opened: z.nullable(z.array(z.string())),
  assists: assistsSchema,
  roomStyle: z.enum(['colours', 'clay', 'occlusion', 'wireframe', 'lines']),
  performanceOverlay: z.boolean(),
  scan: z.record(z.string(), z.number().check(z.gte(0))),
  bindings,
};

/** Each setting has a version of its own. One that is not listed is at version 1. */
const MIGRATIONS: Partial<Record<keyof Settings, Migration[]>> = {};

const NAMES = Object.keys(SCHEMAS) as (keyof Settings)[];

/** Each setting is an entry of its own, so that a damaged one, or another tab, resets no other. */
export function settingTable(name: string): Table<unknown> | undefined {
  const known = NAMES.find((each) => each === name);
  return (
    known && {
      name: 'settings',
      schema: SCHEMAS[known],
      migrations: MIGRATIONS[known] ?? [],
      describe: () => `the setting "${name}"`,
    }
  );
}

const slotOf = (name: keyof Settings): Slot<unknown> => slot(settingTable(name)!, name);

export class SettingsStore {
  constructor(private readonly tables: Tables) {}

  async load(): Promise<Settings> {
    const values = await Promise.all(NAMES.map((name) => this.tables.read(slotOf(name))));
    const entries = NAMES.map((name, index) => [name, values[index] ?? DEFAULT_SETTINGS[name]]);
    return Object.fromEntries(entries) as Settings;
  }

  /** Saves only the settings given. */
  async save(changes: Partial<Settings>): Promise<void> {
    const names = NAMES.filter((name) => changes[name] !== undefined);
    const wrong = names.find((name) => !SCHEMAS[name].safeParse(changes[name]).success);
    if (wrong)
      throw new InputError(
        `The setting "${wrong}" cannot be ${JSON.stringify(changes[wrong])}. Choose another value.`,
      );
    await this.tables.edit('your settings', names.map(slotOf), (edit) => {
      for (const name of names) edit.set(slotOf(name), changes[name]);
    });
  }
}
