import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import type { Mesh } from '@babylonjs/core/Meshes/mesh';
import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import { distance, length, type Vec3 } from '../../math/vector';
import type { SurfaceEvent } from '../../room/room';
import type { Survey } from '../../survey/types';
import type { Brush } from '../draw/brush';
import { approach, smooth } from '../draw/ease';
import { setUniform, type Uniforms } from '../draw/material';
import type { Moment } from '../frame';
import { QUALITIES, type Effort } from '../quality';
import { createSky, drawBoard } from './backdrop';
import { Cutaway, UNCUT_M } from './cutaway';
import type { RoomModel } from './model';
import { RoomSurface } from './room-surface';
import { styleToDraw, type RoomStyle } from './styles';
import { Wireframe } from './wireframe';

const WAVE_S = 2.5;
/** For a wave over a scan that has no room yet. */
const USUAL_REACH_M = 8;
const DUSK_LAG_S = 0.25;

/** The room in any style, the scan, and the wave that turns one into the other. */
export class RoomView {
  style: RoomStyle = 'clay';
  isHeadset = false;
  effort: Effort = QUALITIES.high;
  readonly cutaway = new Cutaway();
  private readonly uniforms = { scanWave: [0, 0, 0, UNCUT_M], lava: [0, 0, 0, 0], night: [0, 0, 0, 0] };
  private readonly wires = { scan: [0, 0, 0, 0], style: [0, 0, 0, 0] };
  private readonly surface: RoomSurface;
  private readonly scan: Wireframe;
  private readonly wireframe: Wireframe;
  private readonly sky: Mesh;
  private room: { survey: Survey; model: RoomModel } | null = null;
  private wave: { origin: Vec3; ageS: number } | null = null;

  constructor(
    root: TransformNode,
    private readonly brush: Brush,
    shared: Uniforms,
    shadowMap: BaseTexture,
  ) {
    this.surface = new RoomSurface(
      root,
      { ...shared, ...this.uniforms, ...this.cutaway.uniforms },
      shadowMap,
    );
    this.scan = new Wireframe(root, { wire: this.wires.scan, scanWave: this.uniforms.scanWave });
    this.wireframe = new Wireframe(root, { wire: this.wires.style, scanWave: [0, 0, 0, -UNCUT_M] });
    this.sky = createSky(root, this.uniforms);
  }

  setRoom(room: { survey: Survey; model: RoomModel } | null): void {
    this.room = room;
    this.surface.setModel(room?.model ?? null);
    this.wireframe.clear();
  }

  setLava(height: number | undefined): void {
    setUniform(this.uniforms.lava, [height ?? 0, Number(height !== undefined), 0], 0);
  }

  setScan(events: readonly SurfaceEvent[]): void {
    this.scan.apply(events);
  }

  clearScan(): void {
    this.scan.clear();
    this.wave = null;
  }

  playWave(origin: Vec3): void {
    this.wave = { origin, ageS: 0 };
  }

  draw({ frame, time, elapsedS, eye, feet }: Moment): void {
    if (this.room) this.cutaway.lowerNearSides(this.room.model.box, eye, feet ?? this.room.model.box.center);
    const style = styleToDraw(this.style, this.isHeadset);
    const revealed = this.advanceWave(elapsedS);
    const { lava, night } = this.uniforms;
    const isDark = revealed < 0.3 || style === 'wireframe' || style === 'lines';
    lava[2] = time;
    night[0] += (Number(isDark) - night[0]) * approach(elapsedS, DUSK_LAG_S);
    this.sky.isVisible = !this.isHeadset;
    this.surface.draw(revealed > 0 ? this.definesFor(style) : null, this.effort.fineRoom);
    this.drawWires(frame.seconds, style === 'wireframe' && revealed === 1);
    if (this.room && style === 'clay')
      drawBoard(this.brush, this.room.model.box, smooth(3 * revealed - 2), time);
  }

  /** Gives how much of the room shows: none while scanning, and all once the wave has passed. */
  private advanceWave(elapsedS: number): number {
    const { scanWave } = this.uniforms;
    if (this.wave && (this.wave.ageS += elapsedS) >= WAVE_S) this.clearScan();
    if (!this.wave) {
      setUniform(scanWave, [0, 0, 0], this.scan.isInUse ? -UNCUT_M : UNCUT_M);
      return this.scan.isInUse ? 0 : 1;
    }
    const { origin, ageS } = this.wave;
    const box = this.room?.model.box;
    const reach = box ? distance(origin, box.center) + length(box.size) / 2 + 1 : USUAL_REACH_M;
    const done = ageS / WAVE_S;
    setUniform(scanWave, origin, reach * done * (0.6 + 0.4 * done));
    return done;
  }

  private definesFor(style: RoomStyle): string[] {
    const defines = this.isHeadset ? [] : ['DOLLS_HOUSE'];
    if (style === 'clay') defines.push('CLAY', ...(this.effort.bakedLight ? [] : ['PLAIN']));
    if (style === 'lines') defines.push('LINES');
    return defines;
  }

  private drawWires(seconds: number, showsWireframe: boolean): void {
    const { scan, wireframe, isHeadset } = this;
    const cutY = isHeadset ? UNCUT_M : this.cutaway.height;
    setUniform(this.wires.scan, [seconds, cutY, isHeadset ? 0.12 : 1], 0.9);
    setUniform(this.wires.style, [seconds, cutY, isHeadset ? 0 : 0.35], 0.6);
    scan.material.forceDepthWrite = !isHeadset;
    if (!showsWireframe) wireframe.clear();
    else if (!wireframe.isInUse)
      wireframe.apply(this.room?.survey.collision.map((part) => ({ type: 'added', part })) ?? []);
    scan.draw(seconds);
    wireframe.draw(seconds);
  }
}
