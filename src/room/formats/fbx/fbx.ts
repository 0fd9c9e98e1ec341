import { headOf } from '../bytes';
import type { Format } from '../format';

/** The reader is fetched only for an FBX file. */
const read: Format['read'] = async (bytes, options) => (await import('./scene')).readScene(bytes, options);

export const binaryFbx: Format = { matches: (bytes) => headOf(bytes, 18) === 'Kaydara FBX Binary', read };
export const textFbx: Format = {
  matches: (text) => /^\s*(; FBX \d|(;.*[\r\n]\s*)*FBXHeaderExtension:)/.test(headOf(text)),
  read,
};
