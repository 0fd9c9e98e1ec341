import * as z from 'zod/mini';
import type { PieceKind } from '../../game/course';
import { kindsWithRole, roleOf } from '../../game/pieces/kinds';
import { THEMES } from '../../game/theme';
import { LEVEL_FORMAT, LIMITS } from './limits';

const described = <Schema extends z.ZodMiniType>(description: string, schema: Schema): Schema =>
  schema.check(z.describe(description));
const optional = <Schema extends z.ZodMiniType>(
  description: string,
  schema: Schema,
): z.ZodMiniOptional<Schema> => described(description, z.optional(schema));
const between = (min: number, max: number): z.ZodMiniNumber<number> =>
  z.number().check(z.gte(min), z.lte(max));
const whole = (min: number, max: number): z.ZodMiniNumberFormat => z.int().check(z.gte(min), z.lte(max));
const list = <Item extends z.ZodMiniType>(item: Item, min: number, max: number): z.ZodMiniArray<Item> =>
  z.array(item).check(z.minLength(min), z.maxLength(max));
const triple = (min: number, max: number): z.ZodMiniTuple<[Axis, Axis, Axis], null> =>
  z.tuple([between(min, max), between(min, max), between(min, max)]);
type Axis = z.ZodMiniNumber<number>;
const count = (min: number, max: number): z.ZodMiniType<Count> =>
  z.union([whole(min, max), z.tuple([whole(min, max), whole(min, max)])]);
const kindOf = (...roles: Parameters<typeof kindsWithRole>): z.ZodMiniEnum<{ [Kind in PieceKind]: Kind }> =>
  z.enum(kindsWithRole(...roles));

/** A number, or the least and the most that will do. */
export type Count = number | [least: number, most: number];

const name = z.string().check(z.minLength(1), z.maxLength(LIMITS.nameLength));
const text = z.string().check(z.maxLength(LIMITS.textLength));
const height = between(0, 2);
const difficulty = whole(1, 5);
const offset = triple(-5, 5);

const placeOption = z.strictObject({
  at: described(
    'The kind of place. "furniture" is the top of any real thing. "wall", "window" and "air" bring their own ledge or platform. An "opening" is a hole in a real wall, with a small other world behind it.',
    z.enum([
      'floor',
      'table',
      'seat',
      'bed',
      'shelf',
      'furniture',
      'under-furniture',
      'behind-furniture',
      'hiding-place',
      'door',
      'window',
      'opening',
      'wall',
      'air',
    ]),
  ),
  height: optional('About this many metres above the floor. A wish, not a need.', height),
  minHeight: optional('At least this many metres above the floor.', height),
  maxHeight: optional('At most this many metres above the floor.', height),
  prefer: optional('Which to try first when there are several.', z.enum(['highest', 'lowest', 'largest'])),
  near: optional('Close to "start" or to a place that is reached earlier.', name),
  farFrom: optional('Far from "start" or from a place that is reached earlier.', name),
});

const place = described(
  'Kinds of place in order of preference. End with "air" or "floor", which every room has.',
  list(placeOption, 1, LIMITS.optionsInPlace),
);

const phase = optional('How far through its period it starts, from 0 to 1.', between(0, 1));

const motion = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('shuttle'),
    by: described('How far it travels before it comes back, in metres.', offset),
    periodS: described('Seconds there and back.', between(1, 30)),
    phase,
  }),
  z.strictObject({
    type: z.literal('orbit'),
    around: described('A point on the upright axis that it circles.', offset),
    periodS: described('Seconds for one turn; negative goes clockwise.', between(-30, 30)),
    phase,
  }),
]);

/** Links and openings are shaped to the real room, and flags and the goal follow from the routes. */
const BUILT_KINDS: PieceKind[] = [
  ...kindsWithRole('stone', 'toy', 'hazard', 'barrier'),
  'coin',
  'checkpoint',
  'switch',
];

const groupPiece = z.strictObject({
  kind: z.enum(BUILT_KINDS),
  center: described("The middle of its box, in metres from the group's origin. Y is up.", offset),
  size: optional('Width, height and depth in metres. Each kind has a default.', triple(0.01, 3)),
  yaw: optional('Degrees about its centre; positive turns left.', between(-360, 360)),
  motion: z.optional(motion),
  bounceM: optional('How high a spring throws the hero, in metres.', between(0.1, 1.5)),
  channel: optional('A switch opens the gates that have the same name.', name),
});

const group = z.strictObject({
  where: z.optional(place),
  pieces: described(
    'Laid out exactly, and turned as a whole to fit. The hero visits them in this order.',
    list(groupPiece, 1, LIMITS.piecesInGroup),
  ),
});

const hint = z.strictObject({
  action: optional(
    'Shown with its button, where the route first needs it.',
    z.enum(['move', 'jump', 'crouch']),
  ),
  text: described('A few words for the player.', text),
});

const act = z.strictObject({
  name: optional('Shown to the player as it begins.', name),
  defeatAll: optional('Its flag opens only once all its enemies are beaten.', z.boolean()),
  flood: optional('Water rises through it, as slowly as the way through it needs.', z.boolean()),
  ice: optional('The real tops that it crosses are slippery.', z.boolean()),
});

const route = z.strictObject({
  act: optional('Begins a new act with this route. The route before it ends at a flag.', act),
  from: optional('"start", or a place reached earlier. Left out, it is where the last route ended.', name),
  to: described('A place or a group, or "start" to go back.', name),
  use: optional(
    'How it uses real things: "up" the side of its place, "along" an edge of it, "across" to it from another thing, "under" a thing on the way, or "round" it on platforms.',
    z.enum(['up', 'along', 'across', 'under', 'round']),
  ),
  by: optional(
    'The kind of piece that it must use to get from one real thing to the next. Any one in the list will do.',
    list(kindOf('stone', 'link', 'worked'), 1, LIMITS.kindsInRoute),
  ),
  optional: optional(
    'A side trip to a gem. The next route goes on from where the one before this ended.',
    z.boolean(),
  ),
  shape: optional(
    '"direct" walks and climbs the real room and adds pieces only where they are needed. The others draw a figure in the air.',
    z.enum(['direct', 'arc', 'spiral', 'zigzag', 'wave']),
  ),
  jumps: optional(
    'How many jumps the figure should have. A small room may get fewer.',
    count(2, LIMITS.jumpsInRoute),
  ),
  peak: optional('How high the figure should climb on its way, in metres above the floor.', height),
  pieces: optional(
    'The kinds to step on, repeated in this order.',
    list(kindOf('stone'), 1, LIMITS.jumpsInRoute),
  ),
  difficulty: optional("This route's own difficulty, from 1 to 5.", difficulty),
  coins: optional('Coins along the way.', count(0, LIMITS.coinsInRoute)),
  spikes: optional('Rows of spikes, where there is room.', count(0, LIMITS.hazardsInRoute)),
  enemies: optional('Patrolling enemies, where there is room.', count(0, LIMITS.hazardsInRoute)),
  hazards: optional(
    'How many there are of any other kind of hazard, by its name.',
    z.partialRecord(kindOf('hazard'), count(0, LIMITS.hazardsInRoute)),
  ),
  toys: optional('Loose blocks and balls to kick, on real surfaces.', count(0, LIMITS.toysInRoute)),
  checkpoint: optional('Puts a checkpoint at its end.', z.boolean()),
  switch: optional('Puts a switch of this name at its end.', name),
  timed: optional('Its switch comes up again unless the hero gets to the gate soon.', z.boolean()),
  gate: optional('Shuts its end in a cage that the switch of this name opens.', name),
  hints: optional('Prompts that teach.', list(hint, 0, LIMITS.hintsInRoute)),
});

const clock = z.strictObject({
  botTimes: optional("The limit as a multiple of the bot's time in this room.", between(1.1, 10)),
  seconds: optional('A fixed limit, the same in every room.', between(1, 3600)),
});

const rules = z.strictObject({
  collectAll: optional('The goal opens only once every coin is taken.', z.boolean()),
  clock: optional('Beat the clock.', clock),
  lava: optional('The floor is lava.', z.boolean()),
  noKeys: optional('Lays no keys on the routes, so a player may take any short cut.', z.boolean()),
});

export const picture = z.strictObject({
  as: optional(
    'A "sign" is always on show. A "reward" is wrapped until the hero reaches its place.',
    z.enum(['sign', 'reward']),
  ),
  near: optional('The place that it hangs near. By default the start, and for a reward the goal.', name),
  width: optional('In metres. A cramped wall gets a smaller picture.', between(0.1, 2)),
  height: optional('Its middle is about this many metres above the floor.', height),
  stereo: optional(
    'The image holds one half for each eye, the left or the upper one for the left eye.',
    z.enum(['side-by-side', 'over-under']),
  ),
  image: described('A PNG, JPEG or WebP as a data: URI in base64.', z.string()),
});

const roomPoint = triple(-1e6, 1e6);

export const pin = z.strictObject({
  at: placeOption.shape.at,
  position: described("Where the hero stands there, or a group's origin.", roomPoint),
  yaw: optional('How a group is turned, in degrees.', between(-360, 360)),
});

const pinned = z.strictObject({
  room: described("The room's name, for messages.", name),
  start: described("Where the hero appears, in the room's coordinates.", roomPoint),
  eyeHeight: described('The course stays below this many metres.', between(1, 2)),
  seed: described('Lays out the routes.', whole(0, 2 ** 31 - 1)),
  places: optional('Places and groups by name. Any other is placed by its rule.', z.record(name, pin)),
  landmarks: described('Points on the room, by which it is known.', list(roomPoint, 0, LIMITS.landmarks)),
});

export const levelSchema = z.strictObject({
  format: described('The version of the level format.', z.literal([1, LEVEL_FORMAT])),
  name: described('The title that players see.', name),
  $schema: optional('Lets a text editor complete and check this file.', text),
  description: optional('One sentence for the level menu.', text),
  difficulty: optional(
    'From 1 (wide platforms, short gaps, wide margins) to 5. The default is 2.',
    difficulty,
  ),
  theme: optional('How the room and the pieces are dressed, and the music.', z.enum(THEMES)),
  rules: optional('Reaching the goal always wins; these add to that.', rules),
  places: optional('Places by name. "start" is always there.', z.record(name, place)),
  groups: optional('Hand-built groups of pieces by name.', z.record(name, group)),
  routes: described(
    'Played in order. The goal stands at the end of the last.',
    list(route, 1, LIMITS.routes),
  ),
  pinned: optional('Holds the level in one place in one room. The editor writes this.', pinned),
  pictures: optional('Hung on real walls.', list(picture, 0, LIMITS.pictures)),
});

/** Exactly what the file says: defaults are applied when it is fitted, so a level saves as it was read. */
export type Level = z.infer<typeof levelSchema>;
export type Route = z.infer<typeof route>;
export type PlaceOption = z.infer<typeof placeOption>;
export type Group = z.infer<typeof group>;
export type GroupPiece = z.infer<typeof groupPiece>;
export type Picture = z.infer<typeof picture>;
export type Pinned = z.infer<typeof pinned>;
export type Pin = z.infer<typeof pin>;
export type Hint = z.infer<typeof hint>;
export type ActWishes = z.infer<typeof act>;
export type Use = NonNullable<Route['use']>;
export type Shape = NonNullable<Route['shape']>;

/** The place where the hero appears. */
export const START = 'start';

export const isSteppingKind = (kind: PieceKind): boolean => roleOf({ kind }) === 'stone';
