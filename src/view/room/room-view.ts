import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import type { Mesh } from '@babylonjs/core/Meshes/mesh';
import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import type { Course } from '../../game/course';
import type { Theme } from '../../game/theme';
import { distance, length, type Vec3 } from '../../math/vector';
import type { SurfaceEvent } from '../../room/room';
import type { Survey } from '../../survey/types';
import type { Brush } from '../draw/brush';
import { approach, smooth } from '../draw/ease';
import { setUniform, type Uniforms } from '../draw/material';
import { xyz } from '../draw/scratch';
import type { Moment } from '../frame';
import { QUALITIES, type Effort } from '../quality';
import { Wardrobe } from '../themes/wardrobe';
import { createSky, DAY, drawBoard, DUSK, type Outdoors } from './backdrop';
import { Cutaway, UNCUT_M } from './cutaway';
import type { RoomModel } from './model';
import { LoweredWalls } from './lowered-walls';
import { doorstep, MOST_OPENINGS, Openings } from './openings';
import { Outlook } from './outlook';
import { RoomSurface, type Showing } from './room-surface';
import { isSolidStyle, styleToDraw, type RoomStyle } from './styles';
import { Wireframe } from './wireframe';

const WAVE_S = 2.5;
/** The wave begins with a course, whose first frames have enough to do without drawing the room for the first time. */
const WAVE_WAITS_FRAMES = 2;
/** For a wave over a scan that has no room yet. */
const USUAL_REACH_M = 8;
const DUSK_LAG_S = 0.25;

/** The room in any style, the scan, and the wave that turns one into the other. */
export class RoomView {
  style: RoomStyle = 'colours';
  isHeadset = false;
  effort: Effort = QUALITIES.high;
  readonly cutaway = new Cutaway();
  readonly openings = new Openings();
  private readonly walls = new LoweredWalls();
  private readonly outlook = new Outlook();
  private readonly wardrobe: Wardrobe;
  private readonly uniforms = {
    scanWave: [0, 0, 0, UNCUT_M],
    lava: [0, 0, 0, 0],
    skyLow: [...DAY.sky[0], 0],
    skyHigh: [...DAY.sky[1], 0],
  };
  private readonly wires = { scan: [0, 0, 0, 0], style: [0, 0, 0, 0] };
  private readonly surface: RoomSurface;
  private readonly scan: Wireframe;
  private readonly wireframe: Wireframe;
  private readonly sky: Mesh;
  private room: { survey: Survey; model: RoomModel } | null = null;
  private course: Course | null = null;
  private openingCount = 0;
  private wave: { origin: Vec3; ageS: number; frames: number } | null = null;

  constructor(
    root: TransformNode,
    private readonly brush: Brush,
    shared: Uniforms,
    shadowMap: BaseTexture,
  ) {
    const uniforms = {
      ...shared,
      ...this.uniforms,
      ...this.cutaway.uniforms,
      ...this.openings.uniforms,
      ...this.walls.uniforms,
    };
    this.surface = new RoomSurface(root, uniforms, shadowMap, this.outlook);
    this.wardrobe = new Wardrobe(root, uniforms, this.outlook);
    this.scan = new Wireframe(root, { wire: this.wires.scan, scanWave: this.uniforms.scanWave });
    this.wireframe = new Wireframe(root, { wire: this.wires.style, scanWave: [0, 0, 0, -UNCUT_M] });
    this.sky = createSky(root, this.uniforms);
  }

  /** Settles when the theme, and the textures that have been drawn, are there. */
  get dressed(): Promise<unknown> {
    return Promise.all([this.wardrobe.dressed, this.surface.textured]);
  }

  get hasColours(): boolean {
    return !!this.room?.model.skin.length;
  }

  setRoom(room: { survey: Survey; model: RoomModel } | null): void {
    this.room = room;
    this.surface.setModel(room?.model ?? null);
    this.wireframe.clear();
    this.wardrobe.dress(room, this.course);
  }

  setCourse(course: Course | null): void {
    const height = course?.rules?.lavaY;
    this.course = course;
    this.openingCount = Math.min(
      MOST_OPENINGS,
      course?.pieces.filter(({ kind }) => kind === 'opening').length ?? 0,
    );
    this.wardrobe.dress(this.room, course);
    setUniform(this.uniforms.lava, [height ?? 0, Number(height !== undefined), 0], 0);
  }

  expectTheme(theme: Theme, near: Vec3): void {
    if (this.room) this.wardrobe.expect(this.room, theme, near);
  }

  setScan(events: readonly SurfaceEvent[]): void {
    this.scan.apply(events);
  }

  clearScan(): void {
    this.scan.clear();
    this.wave = null;
  }

  playWave(origin: Vec3): void {
    this.wave = { origin, ageS: 0, frames: 0 };
  }

  draw(moment: Moment): void {
    const { frame, time, elapsedS } = moment;
    const { wardrobe, effort } = this;
    if (!this.isHeadset) this.lowerWhatIsInTheWay(moment);
    const style = styleToDraw(this.style, this);
    const revealed = this.advanceWave(elapsedS);
    const isDark = revealed < 0.3 || style === 'wireframe' || style === 'lines';
    const outdoors = isDark ? DUSK : (wardrobe.outdoors ?? DAY);
    this.uniforms.lava[2] = time;
    this.outlook.setPlan(this.isHeadset ? (this.room?.model.chunks.plan ?? null) : null);
    this.turnSky(outdoors, elapsedS);
    this.openings.update(this.course?.pieces ?? [], frame.current);
    wardrobe.draw(moment, this.isHeadset, this.openings.count > 0, revealed === 1 ? effort.sprigs : 0);
    this.sky.isVisible = !this.isHeadset;
    this.surface.draw(revealed > 0 ? this.showing(style, moment) : null);
    this.drawWires(frame.seconds, style === 'wireframe' && revealed === 1);
    if (this.room && isSolidStyle(style))
      drawBoard(this.brush, this.room.model.box, outdoors, smooth(3 * revealed - 2), time);
  }

  private turnSky({ sky }: Outdoors, elapsedS: number): void {
    const { skyLow, skyHigh } = this.uniforms;
    const share = approach(elapsedS, DUSK_LAG_S);
    for (let part = 0; part < 3; part++) {
      skyLow[part] += (sky[0][part] - skyLow[part]) * share;
      skyHigh[part] += (sky[1][part] - skyHigh[part]) * share;
    }
  }

  /** Gives how much of the room shows: none while scanning, and all once the wave has passed. */
  private advanceWave(elapsedS: number): number {
    const { scanWave } = this.uniforms;
    if (this.wave && this.wave.frames++ >= WAVE_WAITS_FRAMES) this.wave.ageS += elapsedS;
    if (this.wave && this.wave.ageS >= WAVE_S) this.clearScan();
    if (!this.wave) {
      setUniform(scanWave, xyz(0, 0, 0), this.scan.isInUse ? -UNCUT_M : UNCUT_M);
      return this.scan.isInUse ? 0 : 1;
    }
    const { origin, ageS } = this.wave;
    const box = this.room?.model.box;
    const reach = box ? distance(origin, box.center) + length(box.size) / 2 + 1 : USUAL_REACH_M;
    const done = ageS / WAVE_S;
    setUniform(scanWave, origin, reach * done * (0.6 + 0.4 * done));
    return done;
  }

  private lowerWhatIsInTheWay({ eye, feet, elapsedS }: Moment): void {
    if (!this.room) return;
    const { box, walls } = this.room.model;
    const { cutaway } = this;
    const focus = feet ? doorstep(this.course?.pieces ?? [], feet) : box.center;
    cutaway.lowerNearSides(box, eye, focus);
    this.walls.update(
      walls,
      cutaway.floorY,
      cutaway.height,
      eye,
      cutaway.height === UNCUT_M ? null : focus,
      elapsedS,
    );
  }

  private showing(style: RoomStyle, { feet }: Moment): Showing {
    return {
      style,
      isDollsHouse: !this.isHeadset,
      isPlain: isSolidStyle(style) && !this.effort.bakedLight,
      openings: this.openingCount,
      hasOpening: this.openings.count > 0,
      outfit: this.wardrobe.outfit,
      isFine: this.effort.fineRoom,
      hasFences: feet !== null,
      hasLava: this.uniforms.lava[1] > 0,
      hasWave: this.wave !== null,
    };
  }

  private drawWires(seconds: number, showsWireframe: boolean): void {
    const { scan, wireframe, isHeadset } = this;
    const cutY = isHeadset ? UNCUT_M : this.cutaway.height;
    setUniform(this.wires.scan, xyz(seconds, cutY, isHeadset ? 0.12 : 1), 0.9);
    setUniform(this.wires.style, xyz(seconds, cutY, isHeadset ? 0 : 0.35), 0.6);
    scan.material.forceDepthWrite = !isHeadset;
    if (!showsWireframe) wireframe.clear();
    else if (!wireframe.isInUse)
      wireframe.apply(this.room?.survey.collision.map((part) => ({ type: 'added', part })) ?? []);
    // In the wave the room is there again, and its walls hide the wires behind them.
    scan.draw(seconds, this.wave?.ageS ? this.outlook : null);
    wireframe.draw(seconds, this.outlook);
  }
}
