// The least page that uses every device: a square in the room, a button to enter, and a log of frames.
import { DEFAULT_BINDINGS } from '../../../src/input/bindings';
import { Controls } from '../../../src/input/controls';
import type { ControlFrame } from '../../../src/input/frame';
import { addPageDevices } from '../../../src/input/page-devices';
import { TouchControls } from '../../../src/input/touch/touch-controls';
import { LiveRoom } from '../../../src/room/live-room';
import { LENS } from '../../../src/view/draw/glsl';
import { createMesh, QUAD } from '../../../src/view/draw/layer';
import { createMaterial } from '../../../src/view/draw/material';
import { createStage } from '../../../src/view/stage';
import { enterHeadset } from '../../../src/xr/enter';
import { checkHeadset } from '../../../src/xr/support';

document.head.insertAdjacentHTML('beforeend', '<meta name="viewport" content="width=device-width">');
document.body.innerHTML = `
  <div><canvas style="position: fixed; inset: 0; width: 100%; height: 100%"></canvas></div>
  <div id="touch"></div>
  <div style="position: fixed"><button>Enter</button><button id="other">Other</button><input></div>`;

const canvas = document.querySelector('canvas');
const stage = createStage(canvas);
stage.camera.position.set(3, 4, 5);
const RED_SQUARE = {
  vertex: `${LENS}attribute vec3 position;\nvoid main() {\ngl_Position = project(0.15 * position + vec3(0.0, 1.6, -0.85));\n}`,
  fragment: 'void main() {\ngl_FragColor = vec4(1.0, 0.0, 0.0, 1.0);\n}',
};
createMesh(stage.roomRoot, 'toys', createMaterial(stage.scene, RED_SQUARE), QUAD);

const controls = new Controls();
addPageDevices(controls, canvas);
controls.addDevice(new TouchControls(document.querySelector('#touch')));

const fresh = () => ({
  headset: null,
  refusal: null,
  room: new LiveRoom(),
  events: [],
  interruptions: [],
  frames: [] as ControlFrame[],
  clicks: 0,
});
const app = { stage, controls, checkHeadset, ...fresh(), reset };

function reset() {
  Object.assign(app, fresh());
  controls.inMenu = false;
  controls.configure({ bindings: DEFAULT_BINDINGS });
}
Object.assign(globalThis, { app });

document.querySelector<HTMLElement>('#other').onclick = () => app.clicks++;
document.querySelector('button').onclick = async () => {
  const entered = await enterHeadset({
    scene: stage.scene,
    controls,
    room: app.headset?.room,
    onInterrupt: (why) => app.interruptions.push(why),
  });
  if (entered.ok) app.headset = entered.headset;
  else app.refusal = entered.reason;
};

stage.engine.runRenderLoop(() => {
  app.frames.push(controls.poll(stage.engine.getDeltaTime() / 1000));
  const room = app.headset?.room;
  if (room) {
    const events = room.poll();
    app.room.apply(events);
    app.events.push(...events.map((event) => event.type));
    stage.roomRoot.position.fromArray(room.pose.position);
    stage.roomRoot.rotationQuaternion.fromArray(room.pose.rotation);
  }
  stage.scene.render();
});
