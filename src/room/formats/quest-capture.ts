import { transformPoint, type Pose } from '../../math/pose';
import type { Vec3 } from '../../math/vector';
import type { Room, RoomPart } from '../room';
import { transformPositions } from '../transform';

/* eslint-disable */
const bytesOf = (base64: string): ArrayBuffer => Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)).buffer;

export function readQuestCapture(json: any): Room {
  const parts: RoomPart[] = [];
  for (const entity of json.spatialEntities) {
    if (!entity.locatable_META) continue;
    const { position: p, orientation: q } = entity.locatable_META;
    const pose: Pose = { position: [p.x, p.y, p.z], rotation: [q.x, q.y, q.z, q.w] };
    const label = entity.semanticLabel_META?.toLowerCase().replace('_face', '').replaceAll('_', ' ');
    const common = { id: entity.uuid, label };
    if (entity.triangleMesh_META) {
      const positions = transformPositions(
        new Float32Array(bytesOf(entity.triangleMesh_META.vertices)),
        pose,
      );
      parts.push({
        ...common,
        type: 'mesh',
        positions,
        indices: new Uint32Array(bytesOf(entity.triangleMesh_META.indices)),
      });
    } else if (entity.bounded3D_META) {
      const { offset: o, extent: e } = entity.bounded3D_META;
      const position = transformPoint(pose, [o.x + e.width / 2, o.y + e.height / 2, o.z + e.depth / 2]);
      parts.push({ ...common, type: 'box', pose: { ...pose, position }, size: [e.width, e.height, e.depth] });
    } else if (entity.bounded2D_META) {
      const { offset: o, extent: e } = entity.bounded2D_META;
      const corners: Vec3[] = [
        [o.x, o.y, 0],
        [o.x + e.width, o.y, 0],
        [o.x + e.width, o.y + e.height, 0],
        [o.x, o.y + e.height, 0],
      ];
      parts.push({
        ...common,
        type: 'plane',
        polygon: corners.map((corner) => transformPoint(pose, corner)),
      });
    }
  }
  return { parts };
}
