import { isMesh, type Detected } from './room/detected';
import type { HeadsetRoom } from './room/headset-room';

/** What a bug report from a headset needs. It holds counts, never geometry. */
export interface Diagnostics {
  features: string[];
  interruption: string | null;
  frameRate: { asked: number | null; measured: number | null; offered: number[] };
  inputs: string[];
  /** In the last frame. */
  reported: { meshes: number; planes: number };
  kept: { meshes: number; planes: number; boxes: number; triangles: number };
  room: Pick<HeadsetRoom, 'grade' | 'stage' | 'located' | 'replacements'>;
  anchors: number;
}

export function diagnose(
  session: XRSession,
  { room, interruption }: { room: HeadsetRoom; interruption: string | null },
  reported: ReadonlySet<Detected>,
  measuredHz: number | null,
): Diagnostics {
  const { parts, grade, stage, located, replacements } = room;
  const count = (type: string): number => parts.filter((part) => part.type === type).length;
  const triangles = parts.reduce(
    (sum, part) => sum + (part.type === 'mesh' ? part.indices.length / 3 : 0),
    0,
  );
  const meshes = [...reported].filter(isMesh).length;
  return {
    features: [...(session.enabledFeatures ?? [])],
    interruption,
    frameRate: {
      asked: session.frameRate ?? null,
      measured: measuredHz && Math.round(measuredHz),
      offered: [...(session.supportedFrameRates ?? [])],
    },
    inputs: [...session.inputSources].map(
      (source) => `${source.handedness} ${source.profiles.at(0) ?? 'unknown'}`,
    ),
    reported: { meshes, planes: reported.size - meshes },
    kept: { meshes: count('mesh'), planes: count('plane'), boxes: count('box'), triangles },
    room: { grade, stage, located, replacements },
    anchors: session.persistentAnchors?.length ?? 0,
  };
}
