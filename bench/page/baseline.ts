// The main job as Babylon's own documentation would have it written: the root import, the default XR
// experience and mesh detector, one PhysicsShapeMesh, PhysicsCharacterController, and a mesh for each piece.
// It is handed a course that Roomhop has fitted, and has no rules, HUD, sound or model for its hero.
import {
  ArcRotateCamera,
  CharacterSupportedState,
  Engine,
  HavokPlugin,
  HemisphericLight,
  Matrix,
  Mesh,
  MeshBuilder,
  PhysicsAggregate,
  PhysicsBody,
  PhysicsCharacterController,
  PhysicsMotionType,
  PhysicsShapeMesh,
  PhysicsShapeType,
  Quaternion,
  Scene,
  Vector3,
  WebXRFeatureName,
} from '@babylonjs/core';
import createHavok from '@babylonjs/havok';
import type { Run } from '../../src/game/run';

const STEP_S = 1 / 90;
const GRAVITY = new Vector3(0, -7.1, 0);
const JUMP_SPEED = 2.13;

const canvas = document.body.appendChild(document.createElement('canvas'));
const engine = new Engine(canvas, true);
const scene = new Scene(engine);
scene.useRightHandedSystem = true;
new ArcRotateCamera('camera', 0, 1, 4, Vector3.Zero(), scene);
new HemisphericLight('light', Vector3.Up(), scene);
const hasPhysics = createHavok().then((havok) => scene.enablePhysics(GRAVITY, new HavokPlugin(true, havok)));
engine.runRenderLoop(() => scene.render());

function addRoom(positions: Float32Array, indices: Uint32Array, placing: Matrix) {
  const mesh = new Mesh('room', scene).setVerticesData('position', positions).setIndices(indices) as Mesh;
  mesh.bakeTransformIntoVertices(placing);
  new PhysicsBody(mesh, PhysicsMotionType.STATIC, false, scene).shape = new PhysicsShapeMesh(mesh, scene);
}

/** One input on each frame. Resolves after the last. */
function play({ course, inputs }: Run) {
  for (const { center, size, yaw, solid } of course.pieces) {
    const box = MeshBuilder.CreateBox('piece', { width: size[0], height: size[1], depth: size[2] }, scene);
    box.position.fromArray(center);
    box.rotation.y = (yaw * Math.PI) / 180;
    if (solid) new PhysicsAggregate(box, PhysicsShapeType.BOX, { mass: 0 }, scene);
  }
  const hero = MeshBuilder.CreateCapsule('hero', { height: 0.25, radius: 0.05 }, scene);
  const start = Vector3.FromArray(course.start).addInPlaceFromFloats(0, 0.135, 0);
  const controller = new PhysicsCharacterController(
    start,
    { capsuleHeight: 0.25, capsuleRadius: 0.05 },
    scene,
  );
  Object.assign(controller, { keepDistance: 0.002, keepContactTolerance: 0.004 });
  const steps = inputs.flatMap((input) => Array(input[0]).fill(input));
  return new Promise<void>((resolve) =>
    scene.onBeforeRenderObservable.add(() => {
      if (steps.length === 0) return resolve();
      const [, x, z, buttons] = steps.shift();
      const support = controller.checkSupport(STEP_S, Vector3.Down());
      const isGrounded = support.supportedState === CharacterSupportedState.SUPPORTED;
      const rise = isGrounded ? (buttons & 1) * JUMP_SPEED : controller.getVelocity().y + GRAVITY.y * STEP_S;
      controller.setVelocity(new Vector3(x, rise, z));
      controller.integrate(STEP_S, support, GRAVITY);
      hero.position.copyFrom(controller.getPosition());
    }),
  );
}

async function openSample(name: string) {
  const [capture] = await Promise.all([fetch(`rooms/${name}.json`).then((file) => file.json()), hasPhysics]);
  const { triangleMesh_META: mesh, locatable_META: pose } = capture.spatialEntities.find(
    (each) => each.triangleMesh_META,
  );
  const bytesOf = (base64: string) => Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)).buffer;
  const placing = Matrix.Compose(
    Vector3.One(),
    Object.assign(new Quaternion(), pose.orientation),
    Object.assign(new Vector3(), pose.position),
  );
  addRoom(new Float32Array(bytesOf(mesh.vertices)), new Uint32Array(bytesOf(mesh.indices)), placing);
}

/** Resolves once the headset's room mesh is solid. */
async function scanRoom() {
  await hasPhysics;
  // These switches stop it from fetching models from other hosts.
  const { baseExperience, renderTarget } = await scene.createDefaultXRExperienceAsync({
    disableDefaultUI: true,
    disableNearInteraction: true,
    inputOptions: { disableOnlineControllerRepository: true, doNotLoadControllerMeshes: true },
    handSupportOptions: { handMeshes: { disableDefaultMeshes: true } },
  });
  const detector = baseExperience.featuresManager.enableFeature(WebXRFeatureName.MESH_DETECTION, 'latest', {
    convertCoordinateSystems: true,
  });
  await baseExperience.enterXRAsync('immersive-ar', 'local-floor', renderTarget);
  await new Promise<void>((resolve) =>
    detector.onMeshAddedObservable.add(({ xrMesh, positions, indices, transformationMatrix }) => {
      if (xrMesh.semanticLabel !== 'global mesh') return;
      addRoom(positions, indices, transformationMatrix);
      resolve();
    }),
  );
}

Object.assign(window, { baseline: { openSample, scanRoom, play } });
