// The main job as Babylon's own documentation would have it written: the root import, the default XR
// experience and mesh detector, one PhysicsShapeMesh, PhysicsCharacterController, and a mesh for each piece.
// It is handed a course that Roomhop has fitted and the same packed room, and has no rules, HUD, sound or model for
// its hero.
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
  StandardMaterial,
  Vector3,
  WebXRFeatureName,
} from '@babylonjs/core';
import createHavok from '@babylonjs/havok';
import { isInAct, type Course } from '../../src/game/course';
import { unpackCapture } from '../../src/shell/workers/unpack-capture';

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

/** The room hides what is behind it, and is not seen itself. Made first, it is drawn first. */
const occluder = new StandardMaterial('occluder', scene);
Object.assign(occluder, { disableColorWrite: true, disableLighting: true, backFaceCulling: false });

function addRoom(positions: Float32Array, indices: Uint32Array, placing: Matrix) {
  const mesh = new Mesh('room', scene).setVerticesData('position', positions).setIndices(indices) as Mesh;
  mesh.bakeTransformIntoVertices(placing);
  mesh.material = occluder;
  new PhysicsBody(mesh, PhysicsMotionType.STATIC, false, scene).shape = new PhysicsShapeMesh(mesh, scene);
}

function addPieces(course: Course, act: number): Mesh[] {
  return course.pieces
    .filter((piece) => isInAct(piece, act))
    .map(({ center, size, yaw, solid }) => {
      const box = MeshBuilder.CreateBox('piece', { width: size[0], height: size[1], depth: size[2] }, scene);
      box.position.fromArray(center);
      box.rotation.y = (yaw * Math.PI) / 180;
      if (solid) new PhysicsAggregate(box, PhysicsShapeType.BOX, { mass: 0 }, scene);
      return box;
    });
}

/** One step on each frame, from the first push of the stick. Each act begins at its step in `actSteps`. */
function play(course: Course, actSteps: number[], padOf: (hand: XRHandedness) => Gamepad | undefined) {
  let [pieces, step] = [addPieces(course, 0), 0];
  const hero = MeshBuilder.CreateCapsule('hero', { height: 0.25, radius: 0.05 }, scene);
  const start = Vector3.FromArray(course.start).addInPlaceFromFloats(0, 0.135, 0);
  const controller = new PhysicsCharacterController(
    start,
    { capsuleHeight: 0.25, capsuleRadius: 0.05 },
    scene,
  );
  Object.assign(controller, { keepDistance: 0.002, keepContactTolerance: 0.004 });
  scene.onBeforeRenderObservable.add(() => {
    const [, , x = 0, z = 0] = padOf('left')?.axes ?? [];
    if (step === 0 && x === 0 && z === 0) return;
    const act = actSteps.indexOf(++step);
    if (act > 0) {
      for (const piece of pieces) piece.dispose();
      pieces = addPieces(course, act);
    }
    const support = controller.checkSupport(STEP_S, Vector3.Down());
    const isGrounded = support.supportedState === CharacterSupportedState.SUPPORTED;
    const jump = padOf('right')?.buttons[4].pressed ? JUMP_SPEED : 0;
    controller.setVelocity(
      new Vector3(x, isGrounded ? jump : controller.getVelocity().y + GRAVITY.y * STEP_S, z),
    );
    controller.integrate(STEP_S, support, GRAVITY);
    hero.position.copyFrom(controller.getPosition());
  });
}

async function openSample(name: string) {
  const packed = await fetch(`rooms/${name}.pack`).then((file) => file.blob());
  const capture = JSON.parse(await unpackCapture(packed));
  await hasPhysics;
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

/** Resolves once the headset's room mesh is solid, and the hero can move. */
async function scanRoom(course: Course, actSteps: number[]) {
  await hasPhysics;
  // These switches stop it from fetching models from other hosts.
  const { baseExperience, renderTarget, input } = await scene.createDefaultXRExperienceAsync({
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
  const sourceOf = (hand: XRHandedness) =>
    input.controllers.find((each) => each.inputSource.handedness === hand);
  play(course, actSteps, (hand) => sourceOf(hand)?.inputSource.gamepad);
}

Object.assign(window, {
  baseline: { ready: hasPhysics.then(() => scene.whenReadyAsync()), openSample, scanRoom },
});
