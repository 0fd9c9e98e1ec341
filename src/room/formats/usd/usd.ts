import { headOf } from '../bytes';
import type { Format } from '../format';

/** The reader is fetched only for a USD file. A USDZ is a zip of such files, and is unpacked before it gets here. */
const read: Format['read'] = async (bytes, options) => (await import('./scene')).readScene(bytes, options);

export const binaryUsd: Format = { matches: (bytes) => headOf(bytes, 8) === 'PXR-USDC', read };
export const textUsd: Format = { matches: (text) => /^\s*#usda\s/.test(headOf(text)), read };
