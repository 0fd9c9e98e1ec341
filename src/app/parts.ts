import { signal, type Signal } from '@preact/signals';
import type { Edited } from '../editor/host/edited';
import { Controls } from '../input/controls';
import { addPageDevices } from '../input/page-devices';
import { TouchControls } from '../input/touch/touch-controls';
import { WORLDS } from '../level/campaign';
import { loadHavok } from '../physics/havok';
import { warmUpToys } from '../physics/warm-up';
import { World } from '../physics/world';
import { Director } from '../shell/director';
import { FrameListeners } from '../shell/frame-listeners';
import { LevelLibrary } from '../shell/level-library';
import { Menus } from '../shell/menus';
import { Notices } from '../shell/notices';
import { Player } from '../shell/player';
import { Preferences } from '../shell/preferences';
import { Progress } from '../shell/progress/progress';
import { ActiveRoom } from '../shell/rooms/active-room';
import { RoomLibrary } from '../shell/rooms/library';
import { Solver } from '../shell/workers/solver';
import { openStore, type Store } from '../storage/store';
import { GameView } from '../view/game-view';
import { FONT } from '../view/gui/theme';
import { Sound } from '../view/sound/sound';
import { createStage, type Stage } from '../view/stage';
import { FrameTimes } from './frame-times';
import { FitAhead } from './play/fit-ahead';

/** The parts that live as long as the page. Only the wiring names this: every other file lists what it uses. */
export interface Parts {
  stage: Stage;
  overlay: HTMLElement;
  view: GameView;
  sound: Sound;
  controls: Controls;
  solver: Solver;
  fitAhead: FitAhead;
  store: Promise<Store>;
  notices: Notices;
  preferences: Preferences;
  progress: Progress;
  menus: Menus;
  frames: FrameListeners;
  times: FrameTimes;
  director: Director;
  activeRoom: ActiveRoom;
  player: Player;
  rooms: RoomLibrary;
  levels: LevelLibrary;
  edited: Signal<Edited | null>;
}

async function loadWorld(view: GameView, preferences: Preferences): Promise<World> {
  const font = document.fonts.load(`600 1em ${FONT}`).catch(() => undefined);
  const [havok] = await Promise.all([loadHavok(), view.ready, preferences.load(), font]);
  warmUpToys(havok);
  return new World(havok);
}

export function createParts(canvas: HTMLCanvasElement, overlay: HTMLElement): Parts {
  // The worker and the store come first, because they load while the graphics are being set up.
  const solver = new Solver();
  const notices = new Notices();
  const store = openStore({
    onProblem: ({ kind, message }) => (kind === 'slow' ? notices.tell(message) : notices.warn(message)),
    onLateOpen: () =>
      void Promise.all([preferences.load(), rooms.refreshRecords(), progress.refresh()]).then(() =>
        notices.tell('Your saved things have opened, and saving works as usual.'),
      ),
  });

  const stage = createStage(canvas);
  const view = new GameView(stage);
  // Our own devices read the input, and Babylon's would put the canvas first in the tab order.
  stage.scene.detachControl();
  canvas.removeAttribute('tabindex');
  const controls = new Controls();
  addPageDevices(controls, canvas);
  controls.addDevice(new TouchControls(overlay.querySelector('#touch')!));

  const preferences = new Preferences(store);
  const progress = new Progress(store, WORLDS);
  const menus = new Menus();
  const activeRoom = new ActiveRoom(view, loadWorld(view, preferences));
  const rooms = new RoomLibrary({ store, solver, preferences, activeRoom });
  return {
    stage,
    overlay,
    view,
    controls,
    solver,
    fitAhead: new FitAhead(solver),
    store,
    notices,
    preferences,
    progress,
    menus,
    activeRoom,
    sound: new Sound(),
    frames: new FrameListeners(),
    times: new FrameTimes(),
    director: new Director(menus, notices),
    player: new Player(stage, view, activeRoom),
    rooms,
    levels: new LevelLibrary(store),
    edited: signal(null),
  };
}
