// Stock Babylon's way to make a room solid, which several benchmarks are measured against.
import { NullEngine } from '@babylonjs/core/Engines/nullEngine.js';
import { Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import { Mesh } from '@babylonjs/core/Meshes/mesh.js';
import '@babylonjs/core/Physics/joinedPhysicsEngineComponent.js';
import { PhysicsMotionType } from '@babylonjs/core/Physics/v2/IPhysicsEnginePlugin.js';
import { PhysicsBody } from '@babylonjs/core/Physics/v2/physicsBody.js';
import { PhysicsShapeMesh } from '@babylonjs/core/Physics/v2/physicsShape.js';
import { HavokPlugin } from '@babylonjs/core/Physics/v2/Plugins/havokPlugin.js';
import { Logger } from '@babylonjs/core/Misc/logger.js';
import { Scene } from '@babylonjs/core/scene.js';
import type { Havok } from '../src/physics/havok';
import { mergeMeshes } from '../src/room/geometry';
import type { RoomMesh } from '../src/room/room';
import { stopwatch } from './stopwatch';

Logger.LogLevels = Logger.WarningLogLevel | Logger.ErrorLogLevel;

/** A scene whose room is one `PhysicsShapeMesh`, and how long that shape took to build. */
export function stockRoom(havok: Havok, meshes: readonly RoomMesh[]) {
  const engine = new NullEngine();
  const scene = new Scene(engine);
  scene.useRightHandedSystem = true;
  scene.enablePhysics(Vector3.Zero(), new HavokPlugin(true, havok));
  const { positions, indices } = mergeMeshes(meshes);
  const mesh = new Mesh('room', scene).setVerticesData('position', positions).setIndices(indices) as Mesh;
  const building = stopwatch();
  const shape = new PhysicsShapeMesh(mesh, scene);
  const buildMs = building();
  const body = new PhysicsBody(mesh, PhysicsMotionType.STATIC, false, scene);
  body.shape = shape;
  const dispose = () => {
    body.dispose();
    shape.dispose();
    engine.dispose();
  };
  return { scene, buildMs, dispose };
}

/** The time to build one `PhysicsShapeMesh` of these meshes. */
export function oneMeshShapeMs(havok: Havok, meshes: readonly RoomMesh[]): number {
  const { buildMs, dispose } = stockRoom(havok, meshes);
  dispose();
  return buildMs;
}
