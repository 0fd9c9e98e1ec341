const KB = 1024;
const MB = 1024 * KB;

export const LINK_PATH = '/link/';
export const CODE_DIGITS = 6;
export const PHONE_BUTTONS = ['jump', 'crouch', 'fire', 'pause'] as const;

/** What the server allows. The pages keep well inside it. */
export const LINK_LIMITS = {
  /** Long enough to get a phone past the certificate warning. */
  codeLifeS: 300,
  joinS: 30,
  wrongCodes: { burst: 5, perSecond: 1 / 12 },
  /** From all addresses together, as one machine can take many. */
  allWrongCodes: { burst: 30, perSecond: 1 / 2 },
  messageBytes: 64 * KB,
  messages: { burst: 800, perSecond: 400 },
  bytes: { burst: 16 * MB, perSecond: 8 * MB },
  /** Waiting to be written to one device. */
  backlog: 2000,
  pairs: 8,
  connectionsByAddress: 32,
  connections: 256,
} as const;

export const TRANSFER = {
  /** Small, so that a phone's input never waits long behind one. */
  chunkBytes: 32 * KB,
  chunksInFlight: 4,
  /** Unhurried, so that a game that is being played keeps its share of the processor and the Wi-Fi. */
  bytes: { burst: 128 * KB, perSecond: 2 * MB },
  mostBytes: { room: 128 * MB, scene: 4 * MB, draft: 6 * MB },
  silenceS: 15,
  /** For the other device to read and save what it has got. */
  finishS: 90,
} as const;

/** The most of each that one message lists. */
export const LIST_LIMITS = { rooms: 100, pieces: 120, events: 32, bubbles: 32, toys: 64 } as const;
