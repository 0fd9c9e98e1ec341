import type { Triangles } from '../../geometry';
import type { Frame } from '../frame';
import { probeMeshes } from './probe';
import { frontShare } from './winding';

export function guessFrame(meshes: Triangles[], known: Partial<Frame>): Frame & { insideOut: boolean } {
  return { up: known.up ?? 'y', unit: known.unit ?? 'm', insideOut: frontShare(probeMeshes(meshes)) < -0.2 };
}
