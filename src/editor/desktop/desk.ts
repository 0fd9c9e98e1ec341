import { signal } from '@preact/signals';
import type { Vec3 } from '../../math/vector';
import type { Director } from '../../shell/director';
import type { Go } from '../../shell/go';
import { USUAL_SEED } from '../../shell/levels';
import type { Preferences } from '../../shell/preferences';
import type { OpenRoom } from '../../shell/rooms/open-room';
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
    [this.camera.rig.value, this.tab.value] = [left.camera, left.tab];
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
    if (selection?.type === 'picture') return pictures.find(({ index }) => index === selection.index)?.center;
    return course.pieces.find((_, index) => isSame(targets[index], selection))?.center;
  }

  playFromCursor(): void {
    const touch = this.session.touch.value;
    this.host.playTest({ from: touch && isLevel(touch) ? touch.point : undefined });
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
