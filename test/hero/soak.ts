import type { Course, Motion, Piece, PieceKind } from '../../src/game/course';
import { Game } from '../../src/game/game';
import { makePiece } from '../../src/game/pieces/kinds';
import { copyHero, isGrounded, type Hero } from '../../src/hero/hero';
import { stepHero } from '../../src/hero/step';
import { STEPS_PER_SECOND } from '../../src/hero/tuning';
import { yawDirection } from '../../src/math/pose';
import { add, distance, raise, type Vec3 } from '../../src/math/vector';
import type { World } from '../../src/physics/world';
import type { Room } from '../../src/room/room';
import { solidMeshes } from '../../src/room/solid';
import { surveyRoom } from '../../src/survey/survey';
import { worldOf } from '../support/havok';
import { RawTriangles, REACH_M } from './raw-triangles';
import { startingPlaces, wildInput } from './wild-input';

const EPISODE_STEPS = 10 * STEPS_PER_SECOND;
/** The survey may move a surface by 1 cm. Against what it made, only rounding is allowed. */
const DEEPEST_M = { raw: 0.015, collision: 0.002 };
const SETTLING_STEPS = 20;
const LONGEST_STALL_STEPS = 15;
const LONGEST_FLIGHT_STEPS = 2 * STEPS_PER_SECOND;
const WAYS = [0, 45, 90, 135, 180, 225, 270, 315].map(yawDirection);

type Triangles = Record<keyof typeof DEEPEST_M, RawTriangles>;

export function contactFault(before: Hero, after: Hero, triangles: Triangles): string | undefined {
  // A hero that is put back where a piece is passing steps out of it at once.
  if (!before.isNew && !(distance(before.feet, after.feet) < REACH_M)) return 'teleported';
  for (const [name, judge] of Object.entries(triangles)) {
    if (judge.isCrossed(raise(before.feet, 0.07), raise(after.feet, 0.07)))
      return `passed through ${name} triangles`;
    const [low, high] = [0.05, after.crouching ? 0.09 : 0.2].map((y) =>
      judge.distanceTo(raise(after.feet, y)),
    );
    if (0.05 - Math.min(low, high) > DEEPEST_M[name]) return `sank into ${name} triangles`;
    if (name === 'collision' && after.support === 'room' && low > 0.052) return 'stood on nothing';
  }
}

/** Whether any jump or crawl gets the hero 3 cm from where it is. */
function canMove(stuck: Hero, world: World): boolean {
  return WAYS.some(([x, , z]) =>
    [true, false].some((jump) => {
      const hero = { ...copyHero(stuck), wasJumpDown: false };
      for (let step = 0; step < 30; step++) {
        stepHero(hero, { x, z, jump, crouch: true }, world);
        if (distance(hero.feet, stuck.feet) > 0.03) return true;
      }
      return false;
    }),
  );
}

function* episodeFaults(course: Course, world: World, triangles: Triangles, seed: number, seen: Set<string>) {
  const game = new Game(course, world);
  const input = wildInput(seed);
  let [resting, stalled, unsupported] = [0, 0, 0];
  for (let step = 1; step <= EPISODE_STEPS; step++) {
    const [before, intent] = [copyHero(game.state.hero), input.next().value];
    const events = game.step(intent).map((event) => event.type);
    const { hero } = game.state;
    events.forEach((event) => seen.add(event));
    const isIdle =
      course.pieces.length === 0 && !intent.x && !intent.z && !intent.jump && !events.includes('respawn');
    resting = isIdle && (isGrounded(before) || resting > SETTLING_STEPS) ? resting + 1 : 0;
    stalled = hero.support === 'air' && Math.abs(hero.feet[1] - before.feet[1]) < 0.001 ? stalled + 1 : 0;
    unsupported = isGrounded(hero) ? 0 : unsupported + 1;
    const fault = [
      !events.includes('respawn') && contactFault(before, hero, triangles),
      resting > SETTLING_STEPS && (distance(before.feet, hero.feet) > 0 || !isGrounded(hero)) && 'jittered',
      stalled > LONGEST_STALL_STEPS && 'hung in the air',
      unsupported > LONGEST_FLIGHT_STEPS && 'never landed',
      step % STEPS_PER_SECOND === 0 && course.pieces.length === 0 && !canMove(hero, world) && 'wedged',
    ].find(Boolean);
    if (fault)
      return yield `${fault} at [${hero.feet.map((value) => value.toFixed(3))}], episode ${seed}, step ${step}`;
  }
}

/** Pieces that sweep through the start, heedless of the room, to push the hero at it from every side. */
function bullies(start: Vec3): Piece[] {
  const mover = (kind: PieceKind, offset: Vec3, size: Vec3, motion: Motion) =>
    makePiece(kind, add(start, offset), { size, motion, yaw: 20 });
  return [
    mover('slider', [-1, 0.1, 0], [0.2, 0.3, 1], { type: 'shuttle', by: [2, 0, 0], periodS: 7 }),
    mover('lift', [0.3, -0.2, 0], [0.7, 0.04, 0.7], { type: 'shuttle', by: [0, 1, 0], periodS: 5 }),
    mover('orbiter', [0, 0.15, 0.6], [0.4, 0.1, 0.6], { type: 'orbit', around: start, periodS: 6 }),
  ];
}

/** Plays wild input through the game, ten seconds from each of many places. Gives what went wrong, and what happened. */
export async function soak(room: Room, seconds: number) {
  const survey = await surveyRoom(room);
  const world = worldOf(survey.collision);
  const triangles = {
    collision: new RawTriangles(survey.collision),
    raw: new RawTriangles(solidMeshes(room)),
  };
  const seen = new Set<string>();
  const starts = startingPlaces(survey, (seconds * STEPS_PER_SECOND) / EPISODE_STEPS);
  const faults = starts.flatMap((start, seed) => [
    ...episodeFaults({ start, pieces: seed % 5 === 4 ? bullies(start) : [] }, world, triangles, seed, seen),
  ]);
  world.dispose();
  return { faults, seen };
}
