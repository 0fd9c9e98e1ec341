import { signal } from '@preact/signals';
import type { Controls } from '../input/controls';
import type { ControlFrame, Pointer } from '../input/frame';
import { transformPoint } from '../math/pose';
import { addScaled, raise } from '../math/vector';
import type { Showing } from '../shell/activity';
import type { Director } from '../shell/director';
import type { Menus } from '../shell/menus';
import type { Notices } from '../shell/notices';
import type { Player } from '../shell/player';
import type { Preferences } from '../shell/preferences';
import type { ActiveRoom } from '../shell/rooms/active-room';
import { BODY } from '../survey/body-size';
import type { GameView } from '../view/game-view';
import type { Beam } from '../view/gui/beams';
import { Gui, type GuiContent } from '../view/gui/gui';
import type { Prompt } from '../view/gui/hud';
import { HeadsetGui, type MenuPointer, type MenuSteering } from '../view/gui/in-headset';
import type { Menu } from '../view/gui/menu';
import { showOnScreen, stopOnScreen } from '../view/gui/on-screen';
import type { Sound } from '../view/sound/sound';
import type { Stage } from '../view/stage';
import type { FrameTimes } from './frame-times';
import { freeSpace } from './page/free-space';
import { steerPage } from './page/steer';

const AIM_BEAM_M = 0.3;

function steeringOf({ menu, confirm, back }: ControlFrame): Omit<MenuSteering, 'pointers'> {
  const towards = (plus: string, minus: string): number => Number(menu === plus) - Number(menu === minus);
  return { down: towards('down', 'up'), right: towards('right', 'left'), confirm, back };
}

const toMenuPointer = ({ hand, selecting, ray }: Pointer): MenuPointer => ({
  hand,
  selecting,
  ray: { from: ray.origin, direction: ray.direction },
});

export type Shown = Showing & { pointedAt?: number };

const HANDS_OFF: MenuSteering = { down: 0, right: 0, confirm: false, back: false, pointers: [] };

export interface PresenterNeeds {
  stage: Stage;
  overlay: HTMLElement;
  view: GameView;
  sound: Sound;
  controls: Controls;
  player: Player;
  preferences: Preferences;
  notices: Notices;
  menus: Menus;
  director: Director;
  activeRoom: ActiveRoom;
  times: FrameTimes;
}

/** Puts an activity's HUD and menu before the player, on the screen or in the headset, and lets them work it. */
export class Presenter {
  /** The menu that the page draws as HTML. */
  readonly pageMenu = signal<Menu | null>(null);
  /** What the last frame showed. */
  shown: Shown = {};
  private readonly gui: Gui;
  private headsetGui: HeadsetGui | null = null;
  private drawnMenu = '';
  private wasInHeadset = false;

  constructor(private readonly needs: PresenterNeeds) {
    this.gui = new Gui(needs.stage.scene);
    // Over a phone's camera, the overlay gets the taps that would reach the canvas.
    for (const surface of [needs.stage.engine.getRenderingCanvas(), needs.overlay]) {
      surface?.addEventListener('click', ({ target, offsetX, offsetY }) => {
        const stop = target === surface ? stopOnScreen(this.gui, needs.stage, offsetX, offsetY) : undefined;
        if (stop !== undefined) this.pageMenu.value?.globe?.choose(stop);
      });
    }
  }

  show(
    { game, score = null, prompt = null, menu = null }: Showing,
    input: ControlFrame,
    seconds: number,
  ): void {
    const { controls, player, preferences, director, menus, sound } = this.needs;
    const { phase } = director.activity;
    const isInHeadset = player.needsPanels;
    if (isInHeadset !== this.wasInHeadset) sound.setHeadset((this.wasInHeadset = isInHeadset));
    // The press that opens a menu must not also work it.
    const isNewMenu = !!menu && menu.id !== this.shown.menu?.id;
    const steering = controls.inMenu && !isNewMenu ? steeringOf(input) : HANDS_OFF;
    const { reducedMotion } = preferences;
    const feet = menu?.sparesHero ? game?.current?.hero.feet : undefined;
    const content = {
      score: menu?.globe || menu?.sparesHero ? null : score,
      hero: feet && transformPoint(player.roomPose, raise(feet, BODY.heightM / 2)),
      prompt: isInHeadset ? this.withNotice(prompt) : prompt,
      menu,
      stats: this.stats(),
      seconds,
      reducedMotion,
    };
    this.setPageMenu(isInHeadset ? null : menu);
    if (isInHeadset) this.showInHeadset(content, input, steering);
    else this.showOnScreen(content, input, steering);
    this.shown = {
      game,
      menu,
      score: content.score,
      prompt: content.prompt,
      pointedAt: this.headsetGui?.pointedAt,
    };
    const takesControls = menu
      ? !!player.headset || !menu.isLive
      : phase !== 'playing' && phase !== 'editing';
    controls.inMenu = takesControls || menus.sheet.value !== null;
  }

  prepareForHeadset(): HeadsetGui {
    const { stage, player, sound } = this.needs;
    return (this.headsetGui ??= new HeadsetGui(
      stage.scene,
      this.gui,
      (from, direction) => player.clearance(from, direction),
      (feedback) => sound.cue(feedback),
    ));
  }

  /** A headset has one line for prompts and notices, where a problem comes first. */
  private withNotice(prompt: Prompt | null): Prompt | null {
    const notice = this.needs.notices.shown.value.at(-1);
    return notice?.isProblem ? notice : (prompt ?? notice ?? null);
  }

  private stats(): string | null {
    const { preferences, stage, activeRoom, times } = this.needs;
    if (!preferences.now.performanceOverlay) return null;
    const { framesPerSecond, meanMs, longestMs } = times.lastSecond;
    const script = `script ${meanMs.toFixed(1)} ms (${longestMs.toFixed(0)} at worst)`;
    return `${framesPerSecond.toFixed(0)} fps · ${script} · ${stage.frame.drawCalls} draws · ${activeRoom.world?.room.pending ?? 0} colliders due`;
  }

  private setPageMenu(menu: Menu | null): void {
    const looks = menu ? JSON.stringify(menu) : '';
    if (looks !== this.drawnMenu) this.pageMenu.value = menu;
    this.drawnMenu = looks;
  }

  private showOnScreen(
    content: GuiContent,
    input: ControlFrame,
    steering: Omit<MenuSteering, 'pointers'>,
  ): void {
    this.headsetGui?.hide();
    const space = freeSpace(content.menu);
    showOnScreen(this.gui, this.needs.stage, content, space);
    this.needs.view.aside.wanted = space && content.menu?.sparesHero ? space.middle : null;
    // A live menu leaves the stick to the player's legs.
    const isWalking = content.menu?.isLive && !this.needs.controls.inMenu;
    const { confirm, back, pause } = input;
    steerPage(
      this.needs,
      content.menu,
      isWalking ? { ...HANDS_OFF, confirm, back: back && pause } : steering,
    );
  }

  private showInHeadset(
    content: GuiContent,
    input: ControlFrame,
    steering: Omit<MenuSteering, 'pointers'>,
  ): void {
    const head = this.needs.player.headset?.head;
    if (!head) return;
    const ray = input.fire && input.aim && 'ray' in input.aim ? input.aim.ray : null;
    const aims: Beam[] = ray
      ? [{ from: ray.origin, to: addScaled(ray.origin, ray.direction, AIM_BEAM_M), lands: false }]
      : [];
    const worked = content.menu ? { ...steering, pointers: input.pointers.map(toMenuPointer) } : HANDS_OFF;
    this.prepareForHeadset().show(content, head, worked, aims);
  }
}
