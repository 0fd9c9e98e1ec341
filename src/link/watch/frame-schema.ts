import * as z from 'zod/mini';
import { PIECE_EVENTS } from '../../game/state';
import { LIST_LIMITS } from '../limits';
import { between, count, listOf, measure, point, pose } from '../schema-parts';

/** What the view draws of the hero. */
const hero = z.object({
  feet: point,
  velocity: point,
  facing: measure,
  support: z.enum(['room', 'piece', 'ledge', 'climb', 'line', 'air']),
  piece: z.nullable(count),
  crouching: z.boolean(),
  groundY: measure,
  ledge: z.nullable(z.object({ to: point, lipM: measure, hangSteps: measure })),
  flight: z.enum(['held', 'thrown', 'free']),
});

const piece = z.object({
  center: point,
  yaw: z.number(),
  status: z.enum(['idle', 'active', 'gone', 'locked', 'away']),
  since: z.number(),
  count: z.optional(count),
  heldBy: z.optional(z.literal([0, 1])),
  travel: z.optional(between(0, 1)),
  isFirm: z.optional(z.boolean()),
});

const hand = z.nullable(z.object({ at: point, isClosed: z.boolean() }));

export const eventSchema = z.union([
  z.object({ type: z.literal('jump'), high: z.boolean() }),
  z.object({ type: z.literal('land'), speed: measure }),
  z.object({ type: z.enum(PIECE_EVENTS), piece: count }),
  z.object({ type: z.enum(['shot', 'bounce', 'pop', 'kick']), at: point }),
  z.object({
    type: z.literal('respawn'),
    cause: z.enum(['fall', 'pit', 'spikes', 'enemy', 'lava', 'flood', 'hail', 'crushed']),
    from: point,
  }),
]);

const game = z.object({
  /** Which scene's course it is played on. */
  scene: count,
  step: count,
  coins: count,
  // Release 0.1 had no acts, gems or hands, and sends none of these.
  gems: z._default(count, 0),
  act: z._default(count, 0),
  actSince: z._default(count, 0),
  floodSince: z._default(count, 0),
  foothold: z._default(z.int().check(z.gte(-1)), 0),
  outcome: z.enum(['playing', 'finished', 'out-of-time']),
  checkpoint: z.nullable(count),
  hero,
  hands: z._default(z.tuple([hand, hand]), [null, null]),
  /** Only those that have changed, each after its index. */
  pieces: listOf(z.tuple([count, piece]), LIST_LIMITS.pieces),
  bubbles: listOf(
    z.object({ firedAt: count, center: point, velocity: point, bounces: count }),
    LIST_LIMITS.bubbles,
  ),
  toys: listOf(z.extend(pose, { piece: count }), LIST_LIMITS.toys),
  events: listOf(eventSchema, LIST_LIMITS.events),
});

/** One moment of a game that is being watched, in the room's coordinates. */
export const watchedFrameSchema = z.object({
  type: z.literal('frame'),
  phase: z.enum(['title', 'scanning', 'fitting', 'playing', 'paused', 'finished', 'editing']),
  /** The worst of each since the last message. */
  load: z.object({ frameMs: between(0, 1e9), drawCalls: count, colliders: count }),
  head: z.nullable(pose),
  game: z.nullable(game),
});

export type WatchedFrame = z.infer<typeof watchedFrameSchema>;
export type WatchedGame = z.infer<typeof game>;
