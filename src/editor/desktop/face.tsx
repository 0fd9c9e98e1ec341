import { computed, effect } from '@preact/signals';
import type { JSX } from 'preact';
import type { Showing, Tick } from '../../shell/activity';
import type { Attempt } from '../../shell/director';
import type { Preferences } from '../../shell/preferences';
import { aimCamera } from '../../view/cameras/lens';
import type { Stage } from '../../view/stage';
import type { Face } from '../host/face';
import { EditorHost, type HostNeeds } from '../host/host';
import type { Source } from '../host/source';
import type { DeskState } from '../host/workbench';
import { laidBy } from '../layout';
import { Overlay } from '../overlay/overlay';
import { reachOf } from '../reach';
import { Desk } from './desk';
import { EditorPage } from './editor-page';
import { RoomStrip } from './strip/room-strip';
import { StripRooms, type StripRoomsNeeds } from './strip/strip-rooms';
import type { Pointer } from './viewport/pointer';

export interface DesktopNeeds extends HostNeeds, StripRoomsNeeds {
  stage: Stage;
  preferences: Preferences;
}

/** The editor on a screen: its panels, its own camera, and the marks over the course. */
class DesktopFace implements Face {
  readonly playTest = { exitLabel: 'Back to the editor', description: 'Press P to go back to the editor.' };
  readonly pointer: Pointer;
  /** Null during a play test. */
  private onShow: { overlay: Overlay; stop: () => void } | null = null;
  private readonly reach = computed(() => {
    const { session, shows } = this.desk;
    return shows.reach.value
      ? reachOf(session.site.value, laidBy(session.proof.value.result)?.path ?? [])
      : null;
  });

  constructor(
    private readonly needs: DesktopNeeds,
    private readonly desk: Desk,
  ) {
    this.pointer = desk.pointer;
    addEventListener('keydown', this.endPlayTestOnP, { capture: true });
  }

  get state(): DeskState {
    return this.desk.state;
  }

  enter(): void {
    const { session, strip } = this.desk;
    this.needs.view.useCamera('none');
    this.onShow = {
      overlay: new Overlay(this.needs.stage.roomRoot),
      stop: effect(() => strip.show(session.proof.value.status === 'proving' ? null : session.level.value)),
    };
  }

  update({ nowMs }: Tick): Showing {
    const { stage, preferences } = this.needs;
    const { session, camera, shows } = this.desk;
    aimCamera(stage, camera.viewpoint.value);
    const seconds = preferences.reducedMotion ? 0 : nowMs / 1000;
    this.onShow?.overlay.draw(session, seconds, { path: shows.path.value, reach: this.reach.value });
    return {};
  }

  page(): JSX.Element {
    return <EditorPage desk={this.desk} />;
  }

  leave(): void {
    this.onShow?.stop();
    this.onShow?.overlay.dispose();
    this.onShow = null;
    this.desk.strip.show(null);
    this.pointer.leave();
  }

  dispose(): void {
    removeEventListener('keydown', this.endPlayTestOnP, { capture: true });
  }

  private readonly endPlayTestOnP = (event: KeyboardEvent): void => {
    if (this.onShow || event.key.toLowerCase() !== 'p' || event.ctrlKey || event.metaKey) return;
    event.stopPropagation();
    if (!event.repeat) this.desk.host.resume();
  };
}

/** Opens the desktop editor in the active room. */
export async function openEditor(needs: DesktopNeeds, attempt: Attempt, source: Source): Promise<void> {
  const rooms = new StripRooms(needs);
  const listed = await rooms.list();
  const makeFace = (host: EditorHost, left?: DeskState): Face =>
    new DesktopFace(needs, new Desk(needs, host, new RoomStrip(listed), (id) => rooms.open(id), left));
  await EditorHost.open(needs, makeFace, attempt, source);
}
