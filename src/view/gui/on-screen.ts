import type { Camera } from '@babylonjs/core/Cameras/camera';
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { clamp, normalize, subtract, type Vec3 } from '../../math/vector';
import type { Stage } from '../stage';
import type { Gui, GuiContent } from './gui';
import type { FreeSpace } from './spare-hero';

const EDGE_PX = 14;
/** The score leaves the top corners to the touch controls' pause button. */
const CORNER_PX = 70;
/** On a narrow screen the prompt sits under the score, clear of thumbs, and not at the bottom. */
const NARROW_PX = 900;
const STATS = { liftPx: 50, zoom: 0.36 };
/** `fill` is the share of the free space that it takes. */
const GLOBE = { fill: 0.78, distanceM: 1 };

/** The page's own, or a phone's in an XR session. */
const cameraOf = ({ scene, camera }: Stage): Camera => scene.activeCamera ?? camera;

/** A point in front of the camera, given in heights of the screen from its middle. */
function inFront(stage: Stage, right: number, up: number): Vec3 {
  const camera = cameraOf(stage);
  const height = 2 * GLOBE.distanceM * Math.tan(camera.fov / 2);
  const seen = new Vector3(right * height, up * height, -GLOBE.distanceM);
  return Vector3.TransformCoordinates(seen, camera.getViewMatrix().clone().invert()).asArray();
}

/** Lays the HUD and the globe out on a flat screen. Its menus are HTML, and the globe takes the `space` that they leave. */
export function showOnScreen(gui: Gui, stage: Stage, content: GuiContent, space: FreeSpace | null): void {
  gui.fill(content);
  const { width, height } = stage.engine.getRenderingCanvasClientRect()!;
  const zoom = clamp(Math.min(width / 960, height / 1150), 0.38, 0.8);
  const scoreZoom = Math.min(zoom, (width - 2 * CORNER_PX) / gui.score.sheet.width);
  const underScore = EDGE_PX + (gui.score.sheet.height + 4) * scoreZoom;
  if (content.score) gui.score.sheet.showOnScreen(EDGE_PX, scoreZoom);
  if (gui.objective.height > 0) gui.objective.sheet.showOnScreen(underScore, zoom);
  if (content.prompt) {
    const { sheet } = gui.prompt;
    const promptZoom = Math.min(zoom * 0.9, width / sheet.width);
    const top =
      width < NARROW_PX ? underScore + gui.objective.height * zoom + 4 : height - sheet.height * promptZoom;
    sheet.showOnScreen(top, promptZoom);
  }
  if (content.stats) gui.stats.sheet.showOnScreen(height - STATS.liftPx, STATS.zoom);
  if (!content.menu?.globe || !space) return;
  const inHeights = Math.min(width, height) / height / 2;
  const center = inFront(stage, space.middle[0] * inHeights, space.middle[1] * inHeights);
  const radius = 2 * Math.tan(cameraOf(stage).fov / 2) * GLOBE.fill * space.radius * inHeights;
  const seconds = content.reducedMotion ? Infinity : content.seconds;
  const { globalPosition, absoluteRotation } = cameraOf(stage);
  const eye = { position: globalPosition.asArray(), rotation: absoluteRotation.asArray() };
  gui.globe.show(content.menu.globe, center, radius * GLOBE.distanceM, eye, seconds);
}

/** The stop of the globe under a point of the canvas, given in CSS pixels. */
export function stopOnScreen(gui: Gui, stage: Stage, x: number, y: number): number | undefined {
  const { width, height } = stage.engine.getRenderingCanvasClientRect()!;
  const from = cameraOf(stage).globalPosition.asArray();
  const towards = inFront(stage, (x - width / 2) / height, 0.5 - y / height);
  return gui.globe.hit({ from, direction: normalize(subtract(towards, from)) })?.stop;
}
