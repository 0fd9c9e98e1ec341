import { LINK_LIMITS } from './limits';
import type { Failure, News, Role } from './protocol';

/** How far this device is in meeting another. */
export type Pairing =
  | { type: 'idle' }
  | { type: 'connecting' }
  | Extract<News, { type: 'code' | 'asked' | 'waiting' }>
  | { type: 'paired'; role: Role }
  | { type: 'failed'; reason: string };

export const REASONS: Record<Failure | 'unreachable', string> = {
  'wrong-code': 'That code is wrong, used or expired. Check it on the other device.',
  'too-many-guesses': 'There were too many wrong codes. Wait a minute, then try again.',
  expired: `The code was not used within ${LINK_LIMITS.codeLifeS / 60} minutes. Show a new one.`,
  refused: 'The other device said no.',
  unanswered: `The device with the code did not confirm within ${LINK_LIMITS.joinS} seconds. Try again with a new code.`,
  gone: 'The other device gave up, or lost its connection. Try again with a new code.',
  full: `This device is already linked to ${LINK_LIMITS.pairs} others. Unlink one first.`,
  unreachable:
    'The server does not answer. Check that "roomhop serve" is running, and that you are on its network.',
};

/** In two halves, to be read out or copied. */
export const spacedCode = (code: string): string =>
  `${code.slice(0, code.length / 2)} ${code.slice(code.length / 2)}`;
