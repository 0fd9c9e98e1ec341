import { signal, type ReadonlySignal } from '@preact/signals';
import type { Picture } from '../../level/format/schema';
import type { Vec3 } from '../../math/vector';
import { isSame } from '../document/change';
import { isLevel } from '../placing/pick';
import type { EditSession } from '../session';
import type { RoomStrip } from './strip/room-strip';
import { EditCamera } from './viewport/camera';
import { Pointer } from './viewport/pointer';

/** Something that "Open" offers. */
export interface Openable {
  title: string;
  note: string;
  open(): void;
  remove?(): Promise<void>;
}

/** What the editor asks of the page round it. */
export interface Host {
  readonly canvas: HTMLCanvasElement;
  readonly room: ReadonlySignal<{ id: string; name: string }>;
  readonly draftState: ReadonlySignal<'untouched' | 'saving' | 'saved' | 'failed'>;
  exit(): void;
  startAnew(): void;
  library(): Promise<{ heading: string; levels: Openable[] }[]>;
  importFile(file: File): void;
  exportFile(): void;
  save(): void;
  copyLink(): void;
  readPicture(file: File, use: (picture: Picture) => void): void;
  goToRoom(id: string): void;
  /** Without a point, from the start. */
  play(from?: Vec3): void;
  watchBot(): void;
}

/** The state of the desktop editor, which outlives a play test. */
export class Desk {
  readonly camera = new EditCamera();
  readonly pointer: Pointer;
  readonly shows = { path: signal(true), reach: signal(false), names: signal(true) };
  readonly tab = signal<'properties' | 'json'>('properties');
  readonly dialog = signal<'open' | 'keys' | null>(null);

  constructor(
    readonly session: EditSession,
    readonly strip: RoomStrip,
    readonly host: Host,
  ) {
    this.pointer = new Pointer(session, this.camera);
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
    this.host.play(touch && isLevel(touch) ? touch.point : undefined);
  }
}
