import { signal } from '@preact/signals';
import { Controls } from '../input/controls';
import { addPageDevices } from '../input/page-devices';
import { TouchControls } from '../input/touch/touch-controls';
import { loadHavok } from '../physics/havok';
import { World } from '../physics/world';
import { openStore, type Store } from '../storage/store';
import { GameView } from '../view/game-view';
import type { Menu } from '../view/gui/menu';
import { FONT } from '../view/gui/theme';
import { nextRoomStyle, styleToDraw, type RoomStyle } from '../view/room/styles';
import { Sound } from '../view/sound/sound';
import { createStage, type Stage } from '../view/stage';
import type { Activity, Tick } from './activity';
import { Navigation } from './navigation';
import { Notices } from './notices';
import type { Sheet } from './page/sheets/sheet';
import { Player } from './player';
import { Preferences } from './preferences';
import type { OpenRoom } from './rooms/open-room';
import { Solver } from './workers/solver';

const STARTING: Activity = { phase: 'title', update: () => ({}) };

/** The parts of the game, wired together, and what the player is doing with them. */
export class App {
  readonly stage: Stage;
  readonly view: GameView;
  readonly controls = new Controls();
  readonly sound = new Sound();
  readonly solver = new Solver();
  readonly notices = new Notices();
  readonly store: Promise<Store> = openStore({ onProblem: ({ message }) => this.notices.warn(message) });
  readonly preferences = new Preferences(this.store);
  readonly player: Player = new Player(this);
  readonly go: Navigation = new Navigation(this);
  /** Gives the world, once all that play needs has loaded. */
  readonly whenReady: Promise<World>;
  world: World | null = null;
  room: OpenRoom | null = null;
  /** A page of HTML over everything else. */
  readonly sheet = signal<Sheet | null>(null);
  /** Each is called on every frame, whatever the activity. */
  readonly onFrame = new Set<(tick: Tick) => void>();
  private readonly current = signal(STARTING);
  private menus: (() => Menu)[] = [];

  constructor(canvas: HTMLCanvasElement, touchLayer: HTMLElement) {
    this.stage = createStage(canvas);
    this.view = new GameView(this.stage);
    // Our own devices read the input, and Babylon's would put the canvas first in the tab order.
    this.stage.scene.detachControl();
    canvas.removeAttribute('tabindex');
    addPageDevices(this.controls, canvas);
    this.controls.addDevice(new TouchControls(touchLayer));
    this.whenReady = this.load();
  }

  get activity(): Activity {
    return this.current.value;
  }

  /** Leaving the old one is the caller's business: see `Navigation`. */
  set activity(activity: Activity) {
    this.menus = [];
    this.current.value = activity;
  }

  /** The menu opened over the activity's own, if any. */
  get openedMenu(): Menu | undefined {
    return this.menus.at(-1)?.();
  }

  get hasOpenMenu(): boolean {
    return this.menus.length > 0 || this.sheet.value !== null;
  }

  get roomStyle(): RoomStyle {
    return styleToDraw(this.preferences.now.roomStyle, !!this.player.headset);
  }

  openMenu(menu: () => Menu): void {
    this.menus.push(menu);
  }

  closeMenu(): void {
    this.menus.pop();
  }

  switchRoomStyle(): void {
    const next = nextRoomStyle(this.roomStyle, !!this.player.headset);
    // A headset's usual style is kept as the screen's usual one, or the doll's house would vanish there.
    this.preferences.change({ roomStyle: this.player.headset && next === 'occlusion' ? 'clay' : next });
  }

  /** Makes a room the one that is drawn and collided with. Its colliders are built over the next frames. */
  showRoom(room: OpenRoom | null): void {
    this.room = room;
    this.view.setRoom(room?.survey ?? null, room?.model ?? null);
    this.world?.room.setMeshes(room?.survey.collision ?? []);
  }

  private async load(): Promise<World> {
    const font = document.fonts.load(`600 1em ${FONT}`).catch(() => undefined);
    const [havok] = await Promise.all([loadHavok(), this.view.ready, this.preferences.load(), font]);
    return (this.world = new World(havok));
  }
}
