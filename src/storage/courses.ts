import * as z from 'zod/mini';
import { courseSchema } from '../game/course-schema';
import { tooNewReason } from '../game/run-file';
import { runSchema } from '../game/run-schema';
import type { Fit } from '../level/fit-result';
import { medalsSchema } from './record-tables';
import { describe, slot, type Migration, type Slot, type Table, type Tables } from './table';

export interface CourseKey {
  /** A saved room's id, or a sample's name. */
  room: string;
  level: string;
  seed: number;
}

/** What an earlier fitter made. It can be played while its proof holds, but cannot be mended. */
export type OldFit = Pick<Fit, 'course' | 'proof' | 'seconds' | 'medals' | 'hints' | 'pictures'>;

export const isMendable = (fit: Fit | OldFit): fit is Fit => 'basis' in fit;

interface KeptCourse {
  fit: Fit | OldFit;
  levelText: string;
}

const fitShape = z.looseObject({
  course: courseSchema,
  proof: runSchema,
  seconds: z.number(),
  medals: medalsSchema,
  hints: z.array(z.looseObject({})),
});

/** A fit's `basis` is the fitter's own notes. Add this migration again whenever a release changes them. */
const dropBasis: Migration = ({ fit, levelText }) => {
  const kept = Object.entries(fit as object).filter(([field]) => field !== 'basis');
  return { fit: Object.fromEntries(kept), levelText };
};

export const COURSES: Table<KeptCourse> = {
  name: 'courses',
  // A fit is checked but not copied, because its parts share their pieces.
  schema: z.object({
    fit: z.custom<OldFit>((fit) => fitShape.safeParse(fit).success),
    levelText: z.string(),
  }),
  migrations: [dropBasis],
  isTooNew: (data) => tooNewReason((data as Partial<KeptCourse> | null)?.fit?.proof) !== undefined,
  describe: ([, level]) => `a course of "${level}"`,
};

const slotOf = ({ room, level, seed }: CourseKey): Slot<KeptCourse> =>
  slot(COURSES, room, level, String(seed));

/** Keeps fitted courses, so that a known room has the same ones on every visit. */
export class Courses {
  constructor(private readonly tables: Tables) {}

  /** Null if there is none, or if the level's text has changed since it was fitted. */
  async load(key: CourseKey, levelText: string): Promise<Fit | OldFit | null> {
    const kept = await this.tables.read(slotOf(key));
    return kept?.levelText === levelText ? kept.fit : null;
  }

  save(key: CourseKey, levelText: string, fit: Fit): Promise<void> {
    const at = slotOf(key);
    // A course that was fitted only because the database had not opened yet must not replace the one in it.
    const isStopgap = this.tables.shelf.isOpening;
    return this.tables.edit(describe(at), [at], (edit) => {
      if (!isStopgap || edit.get(at)?.levelText !== levelText) edit.set(at, { fit, levelText });
    });
  }
}
