import type { Shot } from '../game/state';
import type { Hero } from '../hero/hero';
import type { Aim, ControlFrame } from '../input/frame';
import { blankPoint, copyPoint, transformInPlace } from '../math/in-place';
import { keepingLast } from '../math/keeping-last';
import {
  composePoses,
  IDENTITY_POSE,
  invertPose,
  rotate,
  transformPoint,
  yawDirection,
  yawRotation,
  type Head,
  type Pose,
} from '../math/pose';
import { addScaled, distance, lerp, normalize, raise, subtract, type Vec3 } from '../math/vector';
import { BODY } from '../survey/body-size';
import type { GameView } from '../view/game-view';
import type { Stage } from '../view/stage';
import type { Diagnostics } from '../xr/diagnostics';
import type { Headset } from '../xr/headset';
import { gazeOf } from '../xr/poses';
import type { HeadsetRoom } from '../xr/room/headset-room';
import type { ActiveRoom } from './rooms/active-room';

const ZOOM_PER_NOTCH = 1.12;
const AIM_RANGE_M = 12;
/** No panel hangs further off than this, even at its corners. */
const PANEL_RANGE_M = 1.5;
const PROBE_RADIUS_M = 0.01;

/** Where the player is and looks, in the open room's coordinates: in a headset, or through the screen's camera. */
export class Player {
  headset: Headset | null = null;
  /** The room of the last XR session, or of this one. */
  headsetRoom: HeadsetRoom | undefined;
  /** That session showed a saved room in place of the real one. */
  wasVisiting = false;
  /** The clipboard is out of reach in a headset, so its diagnostics are kept for afterwards. */
  lastHeadsetReport: Diagnostics | null = null;
  private readonly probe = { from: blankPoint(), to: blankPoint() };
  private readonly composed = keepingLast(composePoses);
  private readonly inverted = keepingLast(invertPose);
  private readonly headPoseIn = keepingLast(composePoses);
  private readonly headOf = keepingLast((pose: Pose): Head => ({
    position: pose.position,
    yaw: gazeOf(pose).yaw,
  }));

  constructor(
    private readonly stage: Stage,
    private readonly view: GameView,
    private readonly activeRoom: ActiveRoom,
  ) {}

  /** The headset cannot show the game just now, or does not know where the room is. */
  get isAway(): boolean {
    return !!this.headset?.interruption || !!this.headset?.visit?.isMoving;
  }

  /** The game is drawn over the real room, so the room itself is not. */
  get seesRealRoom(): boolean {
    return !!this.headset && !this.headset.visit;
  }

  /** Menus are panels in the room, because the page cannot be seen. */
  get needsPanels(): boolean {
    return !!this.headset && !this.headset.hasOverlay;
  }

  /** The open room was scanned or visited in a headset that the player has since taken off. */
  get canReturnToHeadset(): boolean {
    if (this.headset || !this.headsetRoom) return false;
    return this.wasVisiting || this.activeRoom.now?.feed?.source === this.headsetRoom;
  }

  /** From the open room's coordinates to the headset's `local-floor`. */
  get roomPose(): Pose {
    if (!this.headset) return IDENTITY_POSE;
    if (this.headset.visit) return this.headset.visit.pose;
    return this.composed(this.headset.room.pose, this.activeRoom.now?.feed?.pose ?? IDENTITY_POSE);
  }

  /** A real head, if there is one. */
  get head(): Head | undefined {
    const pose = this.headset && this.ears;
    return pose ? this.headOf(pose) : undefined;
  }

  /** The floor on which the device lets the player walk, if it says. */
  get bounds(): [x: number, z: number][] | undefined {
    const { toRoom } = this;
    return this.headset?.boundary.corners
      ?.map((corner) => transformPoint(toRoom, corner))
      .map(([x, , z]) => [x, z]);
  }

  /** Where the stick's "forward" points. */
  get viewYaw(): number {
    return this.head?.yaw ?? this.view.follow.yaw;
  }

  get ears(): Pose | null {
    if (!this.headset) {
      return {
        position: this.stage.camera.globalPosition.asArray(),
        rotation: yawRotation(this.viewYaw),
      };
    }
    return this.headset.headPose && this.headPoseIn(this.toRoom, this.headset.headPose);
  }

  turnCamera({ look, zoom }: ControlFrame): void {
    const head = look[0] !== 0 && this.headset?.head;
    if (head) this.headset?.visit?.turn(-look[0], head);
    if (this.headset) return;
    this.view.follow.turn(-look[0], look[1]);
    if (zoom) this.view.follow.zoom(ZOOM_PER_NOTCH ** zoom);
  }

  /** A hand fires along its own ray. On a screen the hero fires, at the pointer or straight ahead. */
  shotOf(aim: Aim | null, hero: Hero): Shot {
    if (aim && 'ray' in aim) return this.intoRoom(aim.ray.origin, aim.ray.direction);
    const from = raise(hero.feet, BODY.crouchedHeightM);
    if (!aim) return { from, direction: yawDirection(hero.facing) };
    return { from, direction: normalize(subtract(this.pointedAt(aim.screen, hero), from)) };
  }

  rayOf(aim: Aim): Shot {
    return 'ray' in aim ? this.intoRoom(aim.ray.origin, aim.ray.direction) : this.view.rayAt(...aim.screen);
  }

  /** From a headset's `local-floor` space. */
  pointInRoom(point: Vec3): Vec3 {
    return transformPoint(this.toRoom, point);
  }

  /** How far the room is along a ray in `local-floor` space, if it is near enough to be in a panel's way. */
  clearance(origin: Vec3, towards: Vec3): number {
    const { from, to } = this.probe;
    for (let axis = 0; axis < 3; axis++) to[axis] = origin[axis] + PANEL_RANGE_M * towards[axis];
    transformInPlace(this.toRoom, copyPoint(from, origin));
    transformInPlace(this.toRoom, to);
    const hit = this.activeRoom.world?.castSphere(from, to, PROBE_RADIUS_M);
    return hit ? hit.fraction * PANEL_RANGE_M : Infinity;
  }

  /** The search starts near the hero, to pass the walls that the doll's house cuts away. */
  private pointedAt(screen: [number, number], hero: Hero): Vec3 {
    const ray = this.view.rayAt(...screen);
    const from = addScaled(ray.from, ray.direction, 0.6 * distance(ray.from, hero.feet));
    const to = addScaled(from, ray.direction, AIM_RANGE_M);
    return lerp(from, to, this.activeRoom.world?.castSphere(from, to, PROBE_RADIUS_M)?.fraction ?? 1);
  }

  private get toRoom(): Pose {
    return this.inverted(this.roomPose);
  }

  private intoRoom(origin: Vec3, direction: Vec3): Shot {
    const { toRoom } = this;
    return { from: transformPoint(toRoom, origin), direction: rotate(direction, toRoom.rotation) };
  }
}
