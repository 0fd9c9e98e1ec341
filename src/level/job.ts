import type { Act, Course } from '../game/course';
import type { World } from '../physics/world';
import { openAirOf } from '../survey/queries/open-air';
import type { Survey } from '../survey/types';
import type { Player } from './acts/player';
import type { Fit } from './fit-result';
import type { Level } from './format/schema';
import type { Pins } from './pinned/pin';
import { piecesOf, type Plan } from './plan/plan';
import { siteOf, type Site } from './site/site';

/** What a fit is made from. */
export interface Job {
  level: Level;
  seed: number;
  site: Site;
  world: World;
  player: Player;
  /** Real ground below this is lava; minus infinity if none is. */
  lavaY: number;
  /** The fit that is being mended. */
  old?: Fit;
  pins?: Pins;
  onProgress?: (fraction: number) => void;
}

/** The job that a fit came from, for playing it again. `world` must hold `survey.collision`. */
export function jobOf({ basis, course }: Fit, survey: Survey, world: World): Job {
  const { level, seed, start, eyeY, player } = basis;
  return {
    level,
    seed,
    player,
    world,
    site: siteOf(survey, start, eyeY),
    lavaY: course.rules?.lavaY ?? -Infinity,
  };
}

/** Runs work in which the bot or the stand-in plays a great deal. */
export const searching = <Result>({ site, world }: Pick<Job, 'site' | 'world'>, work: () => Result): Result =>
  world.searching(openAirOf(site.survey), work);

/** The pieces that the bot needs, with the rules that can stop it. `unfinished` stands in for the acts still being laid. */
export function bareCourse({ level, site, lavaY }: Job, plan: Plan, unfinished: Act[] = []): Course {
  return {
    start: plan.start.at,
    pieces: piecesOf(plan),
    rules: { dropY: site.dropY, ...(lavaY > -Infinity && { lavaY }) },
    acts: [...plan.acts, ...unfinished],
    ...(level.theme && { theme: level.theme }),
  };
}
