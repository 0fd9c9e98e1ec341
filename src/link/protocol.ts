import * as z from 'zod/mini';
import { CODE_DIGITS } from './limits';
import { messageSchema, type Message } from './messages';

const role = z.enum(['headset', 'desktop', 'phone']);
const key = z.string().check(z.regex(/^[0-9a-f]{32}$/));
const side = z.literal([0, 1]);

/** All that a device can ask of the server. */
export const requestSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('invite'), role }),
  z.object({
    type: z.literal('join'),
    role,
    code: z.string().check(z.regex(new RegExp(`^\\d{${CODE_DIGITS}}$`))),
  }),
  /** It repeats the words, so that a late answer cannot let in whoever asks next. */
  z.object({ type: z.literal('answer'), words: z.string().check(z.maxLength(40)), isAllowed: z.boolean() }),
  z.object({ type: z.literal('cancel') }),
  z.object({ type: z.literal('resume'), key, side }),
  z.object({ type: z.literal('unlink'), key }),
  z.object({ type: z.literal('send'), key, message: messageSchema }),
]);

export type Request = z.infer<typeof requestSchema>;
export type Role = z.infer<typeof role>;
export type Side = z.infer<typeof side>;

export type Failure =
  'wrong-code' | 'too-many-guesses' | 'expired' | 'refused' | 'unanswered' | 'gone' | 'full';

/** One device's half of a pair. The key is a secret of those two devices, and all that they need to meet again. */
export interface Ticket {
  key: string;
  side: Side;
  peer: Role;
}

/** All that the server tells a device. */
export type News =
  /** `origin` is where other devices reach the server, if they can. */
  | { type: 'code'; code: string; origin: string | null }
  /** Both devices show the same words, so that the first knows whom it lets in. */
  | { type: 'asked'; role: Role; address: string; words: string }
  | { type: 'waiting'; role: Role; words: string }
  | { type: 'failed'; failure: Failure }
  | { type: 'paired'; ticket: Ticket }
  | { type: 'presence'; key: string; isHere: boolean }
  | { type: 'unlinked'; key: string }
  | { type: 'message'; key: string; message: Message };
