import { signal } from '@preact/signals';
import { yawDirection } from '../../math/pose';
import { addScaled, flatDistance, lerp, type Vec3 } from '../../math/vector';
import type { Director } from '../../shell/director';
import type { Go } from '../../shell/go';
import { USUAL_SEED } from '../../shell/levels';
import type { Preferences } from '../../shell/preferences';
import type { OpenRoom } from '../../shell/rooms/open-room';
import { courseBounds } from '../../view/pieces/course-view';
import type { Stage } from '../../view/stage';
import { isSame } from '../document/change';
import type { EditorHost } from '../host/host';
import type { DeskState } from '../host/workbench';
import { isLevel } from '../placing/pick';
import type { EditSession } from '../session';
import { LevelFiles, type LevelFilesNeeds } from './files';
import type { RoomStrip } from './strip/room-strip';
import { EditCamera } from './viewport/camera';
import { Pointer } from './viewport/pointer';

export interface DeskNeeds extends LevelFilesNeeds {
  stage: Stage;
  director: Director;
  go: Go;
  preferences: Preferences;
}

/** The state of the desktop editor, which outlives a play test. */
export class Desk {
  readonly session: EditSession;
  readonly files: LevelFiles;
  readonly canvas: HTMLCanvasElement;
  readonly camera = new EditCamera();
  readonly pointer: Pointer;
  readonly shows = { path: signal(true), reach: signal(false), names: signal(true) };
  readonly tab = signal<'properties' | 'json'>('properties');
  readonly dialog = signal<'new' | 'open' | 'keys' | null>(null);

  constructor(
    private readonly needs: DeskNeeds,
    readonly host: EditorHost,
    readonly strip: RoomStrip,
    private readonly openRoom: (id: string) => Promise<OpenRoom>,
    left?: DeskState,
  ) {
    this.session = host.session;
    this.files = new LevelFiles(needs, host);
    this.canvas = needs.stage.engine.getRenderingCanvas()!;
    this.pointer = new Pointer(this.session, this.camera);
    this.session.isShown = this.camera.isShown;
    this.lookAtRoom();
    if (!left) return;
    [this.camera.rig.value, this.tab.value] = [
      { ...left.camera, fov: left.camera.fov ?? this.camera.rig.value.fov },
      left.tab,
    ];
    for (const [name, isOn] of Object.entries(this.shows)) isOn.value = left.shows[name] ?? isOn.value;
  }

  get state(): DeskState {
    const shows = Object.entries(this.shows).map(([name, { value }]) => [name, value] as const);
    return { camera: this.camera.rig.value, tab: this.tab.value, shows: Object.fromEntries(shows) };
  }

  get hasPerformanceOverlay(): boolean {
    return this.needs.preferences.now.performanceOverlay;
  }

  /** Where the selection is in the room. */
  get selectedPoint(): Vec3 | undefined {
    const [selection, { course, targets, anchors, pictures }] = [
      this.session.selection.value,
      this.session.layout.value,
    ];
    if (selection?.type === 'place') return anchors.get(selection.name)?.position;
    if (selection?.type === 'act') return undefined;
    if (selection?.type === 'picture') return pictures.find(({ index }) => index === selection.index)?.center;
    return course.pieces.find((_, index) => isSame(targets[index], selection))?.center;
  }

  playFromCursor(): void {
    const touch = this.session.pointer.touch.value;
    this.host.playTest({
      act: this.session.act.value,
      point: touch && isLevel(touch) ? touch.point : undefined,
    });
  }

  /** Shows the act as the player will see it. */
  lookFromStand(): void {
    const [{ course }, { eyeY }] = [this.session.layout.value, this.session.site.value];
    const act = course.acts?.[0];
    if (!act) return void this.session.attempt('An act gets its stand once it is proved.');
    const eye: Vec3 = [act.stand[0], eyeY, act.stand[2]];
    const { min, max } = courseBounds(course);
    const middle = lerp(min, max, 0.5);
    const [x, , z] = addScaled(eye, yawDirection(act.yaw), flatDistance(eye, middle));
    this.camera.lookFrom(eye, [x, middle[1], z]);
  }

  goToRoom(id: string): void {
    if (id === this.host.room.value.id) return;
    this.needs.director.attempt('Opening the room', async (attempt) => {
      const room = await this.openRoom(id);
      attempt.throwIfAbandoned();
      // With this seed, the room shows the course that its tile did.
      this.host.moveTo(room, USUAL_SEED);
      this.lookAtRoom();
    });
  }

  exit(): void {
    this.needs.go.title();
  }

  private lookAtRoom(): void {
    const { survey, model } = this.host.room.value;
    this.camera.setRoom(survey, model.box);
  }
}
