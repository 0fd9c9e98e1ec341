import { abilityOf } from './inputs/abilities';
import { isMesh, type Detected } from './room/detected';
import type { HeadsetRoom } from './room/headset-room';
import type { Senses } from './senses/senses';
import type { Boundary } from './session/boundary';

/** What a bug report from a headset needs. It holds counts, never geometry. */
export interface Diagnostics {
  /** Null where the browser does not say. */
  features: string[] | null;
  display: { blend: string; handheld: boolean; overlay: string | null; pixels: string | null };
  interruption: string | null;
  frameRate: { asked: number | null; measured: number | null; offered: number[] };
  inputs: string[];
  /** In the last frame. */
  reported: { meshes: number; planes: number };
  kept: { meshes: number; planes: number; boxes: number; triangles: number };
  room: Pick<HeadsetRoom, 'grade' | 'stage' | 'located' | 'replacements'>;
  anchors: number;
  depth: { usage: string; format: string; size: string; shareOfFrames: number } | null;
  probes: number;
  light: boolean;
  bounds: boolean;
}

interface Session {
  room: HeadsetRoom;
  senses: Senses;
  boundary: Boundary;
  isHandheld: boolean;
  interruption: string | null;
}

function describeInput(source: XRInputSource): string {
  const { handedness, profiles, gamepad, hand } = source;
  const pad = gamepad ? `, ${gamepad.buttons.length} buttons, ${gamepad.axes.length} axes` : '';
  return `${handedness} ${profiles.at(0) ?? 'unknown'} (${abilityOf(source)}${pad}${hand ? ', joints' : ''})`;
}

function describeDepth({ source, seen }: Senses): Diagnostics['depth'] {
  const shareOfFrames = Math.round((100 * seen.framesWithDepth) / (seen.frames || 1)) / 100;
  return source && { usage: source.usage, format: source.format, size: seen.depthSize, shareOfFrames };
}

export function diagnose(
  session: XRSession,
  { room, senses, boundary, isHandheld, interruption }: Session,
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
  const layer = session.renderState.baseLayer;
  return {
    features: session.enabledFeatures ? [...session.enabledFeatures] : null,
    display: {
      blend: session.environmentBlendMode,
      handheld: isHandheld,
      overlay: session.domOverlayState?.type ?? null,
      pixels: layer ? `${layer.framebufferWidth} × ${layer.framebufferHeight}` : null,
    },
    interruption,
    frameRate: {
      asked: session.frameRate ?? null,
      measured: measuredHz && Math.round(measuredHz),
      offered: [...(session.supportedFrameRates ?? [])],
    },
    inputs: [...session.inputSources].map(describeInput),
    reported: { meshes, planes: reported.size - meshes },
    kept: { meshes: count('mesh'), planes: count('plane'), boxes: count('box'), triangles },
    room: { grade, stage, located, replacements },
    anchors: session.persistentAnchors?.length ?? 0,
    depth: describeDepth(senses),
    probes: senses.seen.probes,
    light: senses.light.isEstimated,
    bounds: boundary.corners !== null,
  };
}
