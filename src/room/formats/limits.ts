import { InputError } from '../input-error';

const MEGABYTE = 1_000_000;

export const LIMITS = {
  fileBytes: 500 * MEGABYTE,
  /** JSON, and USD and FBX as text, are parsed whole, which takes several times their size. */
  wholeTextBytes: 150 * MEGABYTE,
  /** Of everything in a zip, or packed inside a USD or an FBX. */
  unpackedBytes: 1000 * MEGABYTE,
  files: 20_000,
  objects: 200_000,
  'objects and properties': 1_000_000,
  texturePixels: 16_384 * 16_384,
  triangles: 5_000_000,
  vertices: 15_000_000,
  /** Planes and boxes are compared with one another. */
  'planes and boxes': 5000,
  'corners in one polygon': 5000,
} as const;

const CURE = 'Export the scan at a lower detail, or simplify it in Blender or MeshLab.';

export const formatCount = (count: number): string => count.toLocaleString('en-US');

/** Call it with the size on disk, before reading the file. */
export function checkFileSize(bytes: number, limit: number = LIMITS.fileBytes): void {
  if (bytes <= limit) return;
  throw new InputError(
    `The file is too large: ${formatCount(Math.ceil(bytes / MEGABYTE))} MB, and the limit is ${limit / MEGABYTE} MB. ${CURE}`,
  );
}

export function checkUnpackedSize(bytes: number): void {
  if (bytes <= LIMITS.unpackedBytes) return;
  throw new InputError(
    `The file is too large: it unpacks to ${formatCount(Math.ceil(bytes / MEGABYTE))} MB or more, and the limit is ${formatCount(LIMITS.unpackedBytes / MEGABYTE)} MB. ${CURE}`,
  );
}

export function checkCount(
  count: number,
  what: Exclude<keyof typeof LIMITS, `${string}${'Bytes' | 'Pixels'}`>,
): void {
  if (count <= LIMITS[what]) return;
  throw new InputError(
    `The scan is too large: it has ${formatCount(count)} ${what} or more, and the limit is ${formatCount(LIMITS[what])}. ${CURE}`,
  );
}
