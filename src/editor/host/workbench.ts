import * as z from 'zod/mini';
import { pin } from '../../level/format/schema';
import type { History, Step } from '../document/document';

const VERSION = 1;
/** Browsers give a tab about 5 MB, and a level with pictures is up to 1 MB at every step of undo. */
const UNDO = { steps: 50, characters: 1_000_000 };

const point = z.tuple([z.number(), z.number(), z.number()]);
const index = z.int().check(z.gte(0));

const step = z.object({
  text: z.string(),
  lastGood: z.optional(z.string()),
  pins: z.array(
    z.tuple([
      z.string(),
      z.object({ position: point, yaw: z.number(), at: pin.shape.at, isLoose: z.optional(z.boolean()) }),
    ]),
  ),
  selection: z.nullable(
    z.union([
      z.object({ type: z.literal('place'), name: z.string() }),
      z.object({ type: z.enum(['act', 'route', 'picture']), index }),
      z.object({ type: z.literal('piece'), group: z.string(), index }),
    ]),
  ),
});

const desk = z.object({
  camera: z.object({
    focus: point,
    yaw: z.number(),
    pitch: z.number(),
    awayM: z.number(),
    fov: z.optional(z.number()),
  }),
  tab: z.enum(['properties', 'json']),
  shows: z.record(z.string(), z.boolean()),
});

const workbench = z.object({
  version: z.literal(VERSION),
  session: z.object({
    history: z.object({ past: z.array(step), now: step, future: z.array(step) }),
    seed: index,
    act: z.optional(index),
    tool: z.string(),
    isSnapping: z.boolean(),
  }),
  /** The head that the level was laid out for, if it was a real one. */
  head: z.optional(z.object({ position: point, yaw: z.number() })),
  draft: z.optional(z.string()),
  ownName: z.optional(z.string()),
  desk: z.optional(desk),
});

/** An editor exactly as it was left: all that a draft, which is only text, does not hold. */
export type Workbench = Omit<z.infer<typeof workbench>, 'version'>;
export type DeskState = z.infer<typeof desk>;

/** Keeps the steps of undo and redo that are nearest to now. */
function trimmed({ past, now, future }: History): History {
  let room = UNDO.characters;
  const nearest = (steps: Step[]): Step[] =>
    steps
      .slice(-UNDO.steps)
      .reverse()
      .filter(({ text, lastGood = '' }) => (room -= text.length + lastGood.length) >= 0)
      .reverse();
  return { past: nearest(past), now, future: nearest(future) };
}

export function writeWorkbench({ session, ...rest }: Workbench): string {
  return JSON.stringify({
    version: VERSION,
    session: { ...session, history: trimmed(session.history) },
    ...rest,
  });
}

/** Undefined if it is damaged, or of a version that this code does not know. */
export function readWorkbench(text: string): Workbench | undefined {
  try {
    return workbench.safeParse(JSON.parse(text)).data;
  } catch {
    return undefined;
  }
}
