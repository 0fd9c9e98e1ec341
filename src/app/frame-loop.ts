import { effect } from '@preact/signals';
import type { Controls } from '../input/controls';
import type { ControlFrame } from '../input/frame';
import type { Vec3 } from '../math/vector';
import type { Showing } from '../shell/activity';
import type { FrameListeners } from '../shell/frame-listeners';
import type { Menus } from '../shell/menus';
import type { Preferences } from '../shell/preferences';
import type { GameView } from '../view/game-view';
import type { Sound } from '../view/sound/sound';
import type { Stage } from '../view/stage';
import { checkHeadset, checkVr } from '../xr/support';
import { COLLIDER_BUDGET_MS, slicesFor } from './collider-budget';
import type { FrameTimes } from './frame-times';
import type { Presenter } from './presenter';
import { QualityGovernor } from './quality-governor';
import { switchRoomStyle } from './room-style';
import { HeadsetFollower, type HeadsetFollowerNeeds } from './headset/headset-follower';

const ORIGIN: Vec3 = [0, 0, 0];
const now = (): number => performance.now();

export interface FrameLoopNeeds extends HeadsetFollowerNeeds {
  stage: Stage;
  view: GameView;
  sound: Sound;
  controls: Controls;
  preferences: Preferences;
  menus: Menus;
  frames: FrameListeners;
  times: FrameTimes;
}

/** What happens on every drawn frame, in order. */
export class FrameLoop {
  private lastMs: number | null = null;
  private readonly governor: QualityGovernor;
  private readonly follower: HeadsetFollower;

  constructor(
    private readonly needs: FrameLoopNeeds,
    private readonly presenter: Presenter,
  ) {
    this.governor = new QualityGovernor(needs.view);
    this.follower = new HeadsetFollower(needs);
  }

  start(): void {
    const { director, notices, player, stage } = this.needs;
    const { engine } = stage;
    effect(() => this.applySettings());
    engine.onContextLostObservable.add(() => {
      director.activity.interrupt?.();
      notices.warn('The browser took the picture away for a moment, so the game is paused.');
    });
    document.addEventListener('visibilitychange', () => {
      if (document.hidden && !player.headset) director.activity.interrupt?.();
    });
    this.warmUpForHeadset().catch((error: unknown) => notices.report(error));
    engine.runRenderLoop(() => {
      try {
        this.frame(performance.now());
      } catch (error) {
        // An error that escaped would end the loop, and leave a headset frozen.
        notices.report(error);
      }
    });
  }

  /** A stall is felt in a headset, so its panels and shaders are made while the player is still at the page. */
  private async warmUpForHeadset(): Promise<void> {
    if (!(await checkHeadset()).ok && !(await checkVr())) return;
    await this.needs.activeRoom.whenReady;
    this.presenter.prepareForHeadset();
    // If this fails, entering the headset tries again and says why.
    import('../xr/headset').catch(() => undefined);
    // Asking whether a material is ready compiles its shader.
    for (const mesh of this.needs.stage.scene.meshes) mesh.material?.isReady();
    await this.needs.view.ready.catch(() => undefined);
    this.needs.view.rehearse();
  }

  private applySettings(): void {
    const { controls, sound, view, preferences } = this.needs;
    controls.configure(preferences.now);
    sound.setVolumes(preferences.now);
    view.setRoomStyle(preferences.now.roomStyle);
    view.setHat(preferences.now.hat);
    view.setReducedMotion(preferences.reducedMotion);
    document.documentElement.classList.toggle('calm', preferences.reducedMotion);
  }

  private frame(nowMs: number): void {
    const { controls, director, frames, menus, player, sound, times } = this.needs;
    const seconds = player.headset?.clock.seconds ?? (nowMs - (this.lastMs ?? nowMs)) / 1000;
    this.lastMs = nowMs;
    const input = controls.poll(seconds);
    if (input.roomStyle) switchRoomStyle(this.needs);
    if ((input.confirm || input.jump) && !sound.isRunning) sound.start();
    this.governor.update(nowMs, times.lastSecond, player.headset, director.activity.phase);
    this.follower.update(nowMs);
    this.buildColliders(seconds);
    const tick = { input, seconds, nowMs, isCovered: menus.isAnyOpen };
    frames.call(tick);
    const showing = director.activity.update(tick);
    this.draw(showing, input, seconds, nowMs);
    times.add(nowMs, performance.now() - nowMs);
  }

  private draw(showing: Showing, input: ControlFrame, seconds: number, nowMs: number): void {
    const { view, player, sound, stage, director, menus } = this.needs;
    const menu = this.follower.lostRoomMenu ?? menus.top ?? showing.menu;
    view.setArrows(!menu);
    view.setHeadset(!!player.headset, !player.seesRealRoom);
    view.setRoomPose(player.roomPose);
    view.draw({ ...showing.game, seconds: nowMs / 1000 });
    this.presenter.show({ ...showing, menu }, input, seconds);
    const { phase, game } = director.activity;
    if (phase === 'playing' && game) sound.playMusicOf(game.challenge.course, game.play.state.act);
    else sound.setMusic('menu');
    sound.update(player.ears);
    // Babylon moves no camera and plays no animation here.
    stage.scene.render(false, true);
  }

  private buildColliders(frameSeconds: number): void {
    const { activeRoom, director, notices, player } = this.needs;
    const isPlaying = director.activity.phase === 'playing';
    this.buildSlice(COLLIDER_BUDGET_MS[isPlaying ? 'playing' : 'slice']);
    if (isPlaying || player.headset || !activeRoom.world?.room.pending) return;
    for (let slice = 1; slice < slicesFor(frameSeconds); slice++) {
      setTimeout(() => {
        try {
          this.buildSlice(COLLIDER_BUDGET_MS.slice);
        } catch (error) {
          notices.report(error);
        }
      });
    }
  }

  private buildSlice(budgetMs: number): void {
    const { activeRoom, director, player } = this.needs;
    const near = director.activity.game?.play.state.hero.feet ?? player.ears?.position ?? ORIGIN;
    activeRoom.world?.room.work({ budgetMs, now, near });
  }
}
