import type { Course } from '../game/course';
import type { GameEvent, Shot } from '../game/state';
import { THEMES, type Theme } from '../game/theme';
import { IDENTITY_POSE, invertPose, rotate, transformPoint, type Pose } from '../math/pose';
import { clamp, normalize, type Vec3 } from '../math/vector';
import type { SurfaceEvent } from '../room/room';
import { adoptIndex } from '../survey/queries/triangle-index';
import type { Survey } from '../survey/types';
import { Cameras, type CameraName } from './cameras/cameras';
import { aimSight, eyePose, viewSpan } from './cameras/lens';
import { Brush } from './draw/brush';
import { Glows } from './draw/glows';
import { OtherWorlds } from './draw/other-worlds';

import { Shadows } from './draw/shadows';
import { Effects } from './effects/effects';
import type { Frame, Moment } from './frame';
import { Guides } from './guides/guides';
import { HandsView } from './hands/hands-view';
import type { Caress } from './hero/fondness';
import { Footing } from './hero/footing';
import type { HatName } from './hero/hat-names';
import { HeroView } from './hero/hero-view';
import { courseBounds, CourseView } from './pieces/course-view';
import { Pictures } from './pictures/pictures';
import { QUALITIES, type Quality } from './quality';
import { rehearsal } from './rehearsal';
import type { RoomModel } from './room/model';
import { RoomView } from './room/room-view';
import { isSolidStyle, type RoomStyle } from './room/styles';
import type { Stage } from './stage';

/** After a longer gap, animations go on from where they were. */
const LONGEST_FRAME_S = 0.25;

/** Everything seen in 3D but the menus and the HUD. Call `draw` once a frame, before the scene renders. */
export class GameView {
  /** Settles when the hero's model has loaded. */
  readonly ready: Promise<void>;
  readonly follow: Cameras['follow'];
  readonly aside: Cameras['aside'];
  readonly walk: Cameras['walk'];
  readonly orbit: Cameras['orbit'];
  /** `set` them after `setCourse(course)`; `setCourse(null)` takes them down. */
  readonly pictures: Pictures;
  private readonly footing = new Footing();
  private readonly brush: Brush;
  private readonly glows: Glows;
  private readonly worlds: OtherWorlds;
  private readonly shadows: Shadows;
  private readonly guides: Guides;
  private readonly effects: Effects;
  private readonly room: RoomView;
  private readonly pieces: CourseView;
  private readonly hero: HeroView;
  private readonly hands: HandsView;
  private readonly cameras: Cameras;
  private survey: Survey | null = null;
  private course: Course | null = null;
  private roomPose: Pose | null = null;
  private quality: Quality = 'high';
  private isMotionReduced = false;
  private hasArrows = true;
  private isInHeadset = false;
  private lastSeconds: number | null = null;
  private lastStep = Infinity;

  constructor(private readonly stage: Stage) {
    const root = stage.roomRoot;
    const shared = this.footing.uniforms;
    this.worlds = new OtherWorlds(root);
    this.brush = new Brush(root, { ...shared, ...this.worlds.uniforms });
    this.glows = new Glows(root, this.worlds.uniforms);
    this.shadows = new Shadows(root);
    this.guides = new Guides(root, this.glows);
    this.effects = new Effects(this.brush, this.glows);
    this.room = new RoomView(root, this.brush, { ...shared, ...this.shadows.uniforms }, this.shadows.map);
    this.pieces = new CourseView({ brush: this.brush, glows: this.glows, worlds: this.worlds }, this.shadows);
    this.pictures = new Pictures(root, this.brush);
    this.hero = new HeroView(root, this.brush, this.glows);
    this.hands = new HandsView(this.brush, this.glows, this.shadows);
    this.ready = this.hero.ready;
    this.cameras = new Cameras(stage);
    ({ follow: this.follow, aside: this.aside, walk: this.walk, orbit: this.orbit } = this.cameras);
  }

  /** Settles when the room wears its course's theme, ice and water, and its own textures. */
  get dressed(): Promise<unknown> {
    return this.room.dressed;
  }

  /** The pat or the high five that began in the last frame, if one did. */
  get caress(): Caress | null {
    return this.hero.fondness.caress;
  }

  /** Whether the room's scan has colours of its own. */
  get hasColours(): boolean {
    return this.room.hasColours;
  }

  /** The model is `modelRoom`'s of that survey. Without one the room is not drawn. */
  setRoom(survey: Survey | null, model: RoomModel | null = null): void {
    this.survey = this.pieces.survey = survey;
    if (survey && model) adoptIndex(survey, model.index);
    this.room.setRoom(survey && model && { survey, model });
    this.cameras.setRoom(survey, model);
  }

  /** Adds to the scan's wireframe. The room is hidden from now until the wave or `clearScan`. */
  setScan(events: readonly SurfaceEvent[]): void {
    this.room.setScan(events);
  }

  clearScan(): void {
    this.room.clearScan();
  }

  /** Sweeps out from a point, leaving the room where the scan was. */
  playScanWave(origin: Vec3): void {
    this.room.playWave(origin);
  }

  setRoomStyle(style: RoomStyle): void {
    this.room.style = style;
  }

  /** A headset that is opaque does not show the real room, so the room is drawn, whole and from inside. */
  setHeadset(on: boolean, isOpaque = false): void {
    this.isInHeadset = on;
    this.room.isHeadset = on && !isOpaque;
  }

  /** Places the room in the scene: in a headset, in `local-floor`. */
  setRoomPose(pose: Pose): void {
    if (pose === this.roomPose) return;
    this.roomPose = pose;
    const { position, rotation } = pose;
    const { roomRoot } = this.stage;
    roomRoot.position.fromArray(position);
    roomRoot.rotationQuaternion?.fromArray(rotation);
    roomRoot.computeWorldMatrix(true);
  }

  /** Cheap enough for every edit. A game that goes on from the same step, as after a mend, shows no break. */
  setCourse(course: Course | null): void {
    this.course = course;
    if (!course) void this.pictures.set([]);
    this.pieces.setPieces(course?.pieces ?? [], course?.theme);
    this.cameras.setCourse(course);
    this.room.setCourse(course);
    this.coverWithShadows();
  }

  /** Gets a theme ready while its course is being fitted, which spares the first frames of play. */
  expectTheme(theme: Theme, near: Vec3): void {
    this.room.expectTheme(theme, near);
  }

  setQuality(quality: Quality): void {
    const { particles, resolution } = QUALITIES[quality];
    this.quality = quality;
    this.effects.particles.amount = particles;
    this.room.effort = QUALITIES[quality];
    this.stage.setResolution(resolution);
    this.coverWithShadows();
  }

  setReducedMotion(on: boolean): void {
    this.isMotionReduced = this.follow.isCalm = this.effects.particles.isStill = on;
  }

  setHat(hat: HatName | null): void {
    this.hero.hat = hat;
  }

  /** Whether the pin, the stand's mark and the arrows show the way. */
  setArrows(on: boolean): void {
    this.hasArrows = on;
  }

  useCamera(name: CameraName): void {
    this.cameras.inUse = name;
  }

  /** The ray through a point of the desktop's picture, from (0, 0) at the top left to (1, 1), in room coordinates. */
  rayAt(x: number, y: number): Shot {
    const { position, rotation } = eyePose(this.stage);
    const [halfWidth, halfHeight] = viewSpan(this.stage, false);
    return {
      from: position,
      direction: rotate(normalize([(2 * x - 1) * halfWidth, (1 - 2 * y) * halfHeight, -1]), rotation),
    };
  }

  /** The reverse of `rayAt`: where a point of the room is in the picture, and how far in front of the eye. */
  placeInPicture(point: Vec3): [x: number, y: number, depthM: number] {
    const [x, y, z] = transformPoint(invertPose(eyePose(this.stage)), point);
    const [halfWidth, halfHeight] = viewSpan(this.stage, false);
    return [0.5 + x / (-2 * z * halfWidth), 0.5 + y / (2 * z * halfHeight), -z];
  }

  /** Runs the code that the first frames of play would wait for. The next `draw` undoes it. */
  rehearse(): void {
    const { brush, glows, worlds, shadows, stage } = this;
    const { course, moment } = rehearsal();
    const pieces = new CourseView({ brush, glows, worlds }, shadows);
    brush.sight.look(IDENTITY_POSE, null, Infinity);
    for (const theme of THEMES) {
      pieces.setPieces(course.pieces, theme);
      pieces.draw(moment, false);
      this.flush();
    }
    this.hero.draw(moment, course, null, []);
    this.guides.draw(course, moment, eyePose(stage), viewSpan(stage, true));
    this.flush();
  }

  show(events: readonly GameEvent[]): void {
    if (events.length === 0) return;
    this.effects.show(events);
    if (events.some(({ type }) => type === 'respawn')) this.hero.appear('respawn');
  }

  draw(frame: Frame): void {
    const { seconds, current } = frame;
    const elapsedS = clamp(seconds - (this.lastSeconds ?? seconds), 0, LONGEST_FRAME_S);
    this.lastSeconds = seconds;
    this.footing.update(frame, this.course?.pieces ?? [], this.survey, elapsedS);
    const { feet, groundY } = this.footing;
    if (feet && current && current.step < this.lastStep) this.begin(feet);
    this.lastStep = current?.step ?? Infinity;
    if (!this.isInHeadset) this.cameras.aim(frame, feet, elapsedS, this.isMotionReduced ? 0 : elapsedS);
    const eye = eyePose(this.stage);
    const viewer = this.isInHeadset ? 'headset' : this.cameras.inUse === 'none' ? 'other' : 'rig';
    aimSight(this.brush.sight, this.stage, eye, viewer);
    const moment: Moment = {
      frame,
      time: this.isMotionReduced ? 0 : seconds,
      elapsedS,
      eye: eye.position,
      feet,
    };

    if (!this.room.isHeadset) this.cutAway(moment);
    this.room.draw(moment);
    this.pieces.draw(moment, viewer === 'rig' && this.cameras.inUse === 'follow');
    this.pictures.draw(moment);
    this.hands.draw(moment, this.course, this.survey);
    this.hero.draw(moment, this.course, this.survey, this.hands.free);
    if (feet && this.caress) this.effects.caress(this.caress, feet);
    this.hero.drawHat(this.brush, moment.time);
    this.effects.draw(moment, this.hero.clip, this.course?.theme);
    if (feet && groundY !== null) this.effects.drawPlumbLine(feet, groundY);
    this.pointTheWay(moment, eye);
    this.flush();
  }

  private flush(): void {
    this.brush.flush(this.worlds.hasAny);
    this.glows.flush();
    this.worlds.flush();
    this.shadows.flush();
    this.guides.flush();
  }

  private begin(feet: Vec3): void {
    this.hero.appear('start');
    this.effects.begin(feet);
    this.follow.cut();
  }

  private coverWithShadows(): void {
    this.shadows.cover(this.course && QUALITIES[this.quality].shadows ? courseBounds(this.course) : null);
  }

  private cutAway({ feet, eye, elapsedS }: Moment): void {
    const { survey, course, room, cameras } = this;
    const y = feet?.[1] ?? course?.start[1] ?? survey?.floor?.y ?? 0;
    const camera = this.isInHeadset ? 'walk' : cameras.inUse;
    room.cutaway.showStorey(survey, y, camera === 'walk', elapsedS);
    room.cutaway.showHero(
      survey,
      camera === 'follow' && isSolidStyle(room.style) ? feet : null,
      eye,
      elapsedS,
    );
  }

  private pointTheWay(moment: Moment, eye: Pose): void {
    const isHeadset = this.isInHeadset;
    if (!this.hasArrows || !this.course || (!isHeadset && this.cameras.inUse === 'orbit')) return;
    this.guides.draw(this.course, moment, eye, viewSpan(this.stage, isHeadset));
  }
}
