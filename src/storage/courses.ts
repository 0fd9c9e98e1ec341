import * as z from 'zod/mini';
import { courseSchema } from '../game/course-schema';
import { runSchema } from '../game/run-schema';
import type { Fit } from '../level/fit-result';
import { slot, type Slot, type Table, type Tables } from './table';

export interface CourseKey {
  /** A saved room's id, or a sample's name. */
  room: string;
  level: string;
  seed: number;
}

interface KeptCourse {
  fit: Fit;
  levelText: string;
}

const objects = z.array(z.looseObject({}));

const fitShape = z.looseObject({
  ok: z.literal(true),
  course: courseSchema,
  proof: runSchema,
  seconds: z.number(),
  medals: z.object({ gold: z.number(), silver: z.number(), bronze: z.number() }),
  path: z.array(z.tuple([z.number(), z.number(), z.number()])),
  hints: objects,
  places: objects,
  sources: objects,
  jumps: objects,
  notes: z.array(z.string()),
});

export const COURSES: Table<KeptCourse> = {
  name: 'courses',
  schema: z.object({ fit: z.custom<Fit>((fit) => fitShape.safeParse(fit).success), levelText: z.string() }),
  describe: ([, level]) => `a course of "${level}"`,
};

const slotOf = ({ room, level, seed }: CourseKey): Slot<KeptCourse> =>
  slot(COURSES, room, level, String(seed));

/** Keeps fitted courses, so that a known room has the same ones on every visit. */
export class Courses {
  constructor(private readonly tables: Tables) {}

  /** Null if there is none, or if the level's text has changed since it was fitted. */
  async load(key: CourseKey, levelText: string): Promise<Fit | null> {
    const kept = await this.tables.read(slotOf(key));
    return kept?.levelText === levelText ? kept.fit : null;
  }

  save(key: CourseKey, levelText: string, fit: Fit): Promise<void> {
    return this.tables.write(slotOf(key), { fit, levelText });
  }
}
