import { InputError } from '../room/input-error';

/** What the page's address asks for. */
export interface Address {
  room?: string;
  level?: string;
  seed?: number;
  demo: boolean;
  edit: boolean;
  /** The device check. */
  check?: boolean;
}

const LARGEST_SEED = 2 ** 31 - 1;

export function readAddress(search: string): Address {
  const query = new URLSearchParams(search);
  const [room, level, seed] = ['room', 'level', 'seed'].map((name) => query.get(name)?.trim() || undefined);
  if (seed !== undefined && !(/^\d+$/.test(seed) && Number(seed) <= LARGEST_SEED)) {
    throw new InputError(
      `The seed in this address, "${seed}", must be a whole number from 0 to ${LARGEST_SEED}.`,
    );
  }
  return {
    room,
    level,
    seed: seed ? Number(seed) : undefined,
    demo: query.has('demo'),
    edit: query.has('edit'),
    ...(query.has('check') && { check: true }),
  };
}
