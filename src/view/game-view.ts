import type { Course } from '../game/course';
import type { GameEvent, Shot } from '../game/state';
import { rotate, type Pose } from '../math/pose';
import { clamp, normalize, raise, type Vec3 } from '../math/vector';
import type { SurfaceEvent } from '../room/room';
import { BODY } from '../survey/body-size';
import type { Survey } from '../survey/types';
import { Cameras, type CameraName } from './cameras/cameras';
import { eyePose, viewSpan } from './cameras/lens';
import { Brush } from './draw/brush';
import { Glows } from './draw/glows';
import { setUniform } from './draw/material';
import { Shadows } from './draw/shadows';
import { Arrows } from './effects/arrows';
import { Effects } from './effects/effects';
import { blendPoints, type Frame, type Moment } from './frame';
import { groundBelow } from './hero/ground-below';
import { HeroView } from './hero/hero-view';
import { courseBounds, CourseView } from './pieces/course-view';
import { QUALITIES, type Quality } from './quality';
import { modelRoom, type RoomModel } from './room/model';
import { RoomView } from './room/room-view';
import type { RoomStyle } from './room/styles';
import type { Stage } from './stage';

/** After a longer gap, animations go on from where they were. */
const LONGEST_FRAME_S = 0.25;

/** Everything seen in 3D but the menus and the HUD. Call `draw` once a frame, before the scene renders. */
export class GameView {
  /** Settles when the hero's model has loaded. */
  readonly ready: Promise<void>;
  readonly follow: Cameras['follow'];
  readonly walk: Cameras['walk'];
  readonly orbit: Cameras['orbit'];
  private readonly heroGround = [0, 0, 0, -1];
  private readonly brush: Brush;
  private readonly glows: Glows;
  private readonly shadows: Shadows;
  private readonly arrows: Arrows;
  private readonly effects: Effects;
  private readonly room: RoomView;
  private readonly pieces: CourseView;
  private readonly hero: HeroView;
  private readonly cameras: Cameras;
  private survey: Survey | null = null;
  private course: Course | null = null;
  private quality: Quality = 'high';
  private isMotionReduced = false;
  private hasArrows = true;
  private lastSeconds: number | null = null;

  constructor(private readonly stage: Stage) {
    const root = stage.roomRoot;
    const shared = { heroGround: this.heroGround };
    this.brush = new Brush(root, shared);
    this.glows = new Glows(root);
    this.shadows = new Shadows(root);
    this.arrows = new Arrows(root);
    this.effects = new Effects(this.brush, this.glows);
    this.room = new RoomView(root, this.brush, { ...shared, ...this.shadows.uniforms }, this.shadows.map);
    this.pieces = new CourseView(this.brush, this.glows, this.shadows);
    this.hero = new HeroView(root);
    this.ready = this.hero.ready;
    this.cameras = new Cameras(stage);
    ({ follow: this.follow, walk: this.walk, orbit: this.orbit } = this.cameras);
  }

  /** Pass a model made in a worker, or this call stalls the page. */
  setRoom(survey: Survey | null, model: RoomModel | null = survey && modelRoom(survey)): void {
    this.survey = survey;
    this.room.setRoom(survey && model && { survey, model });
    this.cameras.setRoom(survey, model?.box);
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

  setHeadset(on: boolean): void {
    this.room.isHeadset = on;
  }

  /** Places the room in the scene: in a headset, in `local-floor`. */
  setRoomPose({ position, rotation }: Pose): void {
    const { roomRoot } = this.stage;
    roomRoot.position.fromArray(position);
    roomRoot.rotationQuaternion?.fromArray(rotation);
    roomRoot.computeWorldMatrix(true);
  }

  /** The hero appears anew, unless this is the course in play, mended or edited: one with the same `start` array. */
  setCourse(course: Course | null): void {
    if (course === this.course || course?.start !== this.course?.start) {
      this.hero.appear('start');
      this.effects.clear();
    }
    this.course = course;
    this.pieces.setPieces(course?.pieces ?? []);
    this.cameras.setCourse(course);
    this.room.setLava(course?.rules?.lavaY);
    this.coverWithShadows();
  }

  setQuality(quality: Quality): void {
    const { particles, bakedLight, resolution } = QUALITIES[quality];
    this.quality = quality;
    this.effects.particles.amount = particles;
    this.room.hasBakedLight = bakedLight;
    this.stage.setResolution(resolution);
    this.coverWithShadows();
  }

  setReducedMotion(on: boolean): void {
    this.isMotionReduced = this.effects.particles.isStill = on;
  }

  /** Whether arrows point to a hero or a goal that is out of view. */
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

  show(events: readonly GameEvent[]): void {
    this.effects.show(events);
    if (events.some(({ type }) => type === 'respawn')) this.hero.appear('respawn');
  }

  draw(frame: Frame): void {
    const { seconds, current, previous = current, blend = 1 } = frame;
    const elapsedS = clamp(seconds - (this.lastSeconds ?? seconds), 0, LONGEST_FRAME_S);
    this.lastSeconds = seconds;
    const feet = current && previous ? blendPoints(previous.hero.feet, current.hero.feet, blend) : null;
    if (!this.room.isHeadset) this.cameras.aim(frame, feet, elapsedS, this.isMotionReduced ? 0 : elapsedS);
    const eye = eyePose(this.stage);
    const moment: Moment = {
      frame,
      time: this.isMotionReduced ? 0 : seconds,
      elapsedS,
      eye: eye.position,
      feet,
    };

    if (!this.room.isHeadset) this.cutAway(moment);
    this.room.draw(moment);
    this.pieces.draw(moment);
    if (feet && this.hero.isArriving) this.effects.greet(feet);
    this.hero.draw(moment);
    this.effects.draw(moment, this.hero.isRunning);
    this.markGround(moment);
    this.pointTheWay(moment, eye);
    for (const batch of [this.brush, this.glows, this.shadows, this.arrows]) batch.flush();
  }

  private coverWithShadows(): void {
    this.shadows.cover(this.course && QUALITIES[this.quality].shadows ? courseBounds(this.course) : null);
  }

  private cutAway({ feet, eye, elapsedS }: Moment): void {
    const { survey, course, room, cameras } = this;
    const y = feet?.[1] ?? course?.start[1] ?? survey?.floor?.y ?? 0;
    room.cutaway.showStorey(survey, y, cameras.inUse === 'walk', elapsedS);
    room.cutaway.showHero(
      survey,
      cameras.inUse === 'follow' && room.style === 'clay' ? feet : null,
      eye,
      elapsedS,
    );
  }

  private markGround({ frame, feet }: Moment): void {
    const ground =
      feet && frame.current && groundBelow(feet, frame.current, this.course?.pieces ?? [], this.survey);
    if (!feet || typeof ground !== 'number') return setUniform(this.heroGround, [0, 0, 0], -1);
    setUniform(this.heroGround, [feet[0], ground, feet[2]], Math.max(0, feet[1] - ground));
    if (frame.current?.hero.support === 'air') this.effects.drawPlumbLine(feet, ground);
  }

  /** One arrow at a time: a player who has lost the hero needs that first. */
  private pointTheWay({ frame: { current }, feet, time }: Moment, eye: Pose): void {
    const { isHeadset } = this.room;
    if (!this.hasArrows || !feet || current?.outcome !== 'playing') return;
    if (!isHeadset && this.cameras.inUse === 'orbit') return;
    const span = viewSpan(this.stage, isHeadset);
    if (this.arrows.point('hero', raise(feet, BODY.heightM / 2), eye, span, time)) return;
    const goal = current.pieces[this.course?.pieces.findIndex(({ kind }) => kind === 'goal') ?? -1];
    if (goal && goal.status !== 'locked') this.arrows.point('goal', goal.center, eye, span, time);
  }
}
