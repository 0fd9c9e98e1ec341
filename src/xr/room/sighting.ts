import { poseIn } from '../poses';
import { mayHave } from '../session/request';
import { isMesh, type Detected, type Sighting } from './detected';

const SETS = [
  ['mesh-detection', 'detectedMeshes'],
  ['plane-detection', 'detectedPlanes'],
] as const;
const REFUSALS = ['SecurityError', 'NotAllowedError'];

export interface Detection {
  sighting: Sighting;
  canDetect: boolean;
  isRefused: boolean;
}

/** Reads the meshes and planes of one frame. Without its feature, a set may be missing, be empty or throw. */
export function detect(frame: XRFrame, space: XRReferenceSpace): Detection {
  const { session } = frame;
  const detected = new Set<Detected>();
  let [canDetect, wasDenied] = [false, false];
  for (const [feature, name] of SETS) {
    try {
      const set = mayHave(session, feature) ? frame[name] : undefined;
      for (const each of set ?? []) detected.add(each);
      canDetect ||= !!set;
    } catch (error) {
      wasDenied ||= REFUSALS.includes((error as Error).name);
    }
  }
  // A refusal is not announced. It shows as a browser that knows of such data, and has granted none of it.
  const isWithheld =
    SETS.some(([, name]) => name in frame) && SETS.every(([feature]) => !mayHave(session, feature));
  const poseOf: Sighting['poseOf'] = (each) =>
    poseIn(frame, isMesh(each) ? each.meshSpace : each.planeSpace, space);
  return { sighting: { detected, poseOf }, canDetect, isRefused: !canDetect && (wasDenied || isWithheld) };
}
