import { effect } from '@preact/signals';
import type { ControlFrame } from '../input/frame';
import { clamp } from '../math/vector';
import type { Menu } from '../view/gui/menu';
import { checkHeadset } from '../xr/support';
import { Playing } from './activities/playing';
import type { Showing } from './activity';
import type { App } from './app';
import { FrameTimes } from './frame-times';
import { Presenter } from './presenter';
import { QualityGovernor } from './quality-governor';
import type { Feed } from './rooms/open-room';
import { RoomWatch } from './rooms/room-watch';

/** For building colliders: little during play, and a share of the frame while the player waits for them. */
const COLLIDER_BUDGET_MS = { playing: 1.5, least: 4, most: 12, mostInHeadset: 4, frameShare: 0.4 };

/** What happens on every drawn frame, in order. */
export class FrameLoop {
  readonly presenter: Presenter;
  readonly times = new FrameTimes();
  private lastMs: number | null = null;
  private watched: { feed: Feed; watch: RoomWatch } | null = null;
  private replacements = 0;
  private readonly governor: QualityGovernor;

  constructor(private readonly app: App) {
    this.presenter = new Presenter(app, this.times);
    this.governor = new QualityGovernor(app);
  }

  start(): void {
    const { app } = this;
    const { engine } = app.stage;
    effect(() => this.applySettings());
    engine.onContextLostObservable.add(() => {
      app.activity.interrupt?.();
      app.notices.warn('The browser took the picture away for a moment, so the game is paused.');
    });
    document.addEventListener('visibilitychange', () => {
      if (document.hidden && !app.player.headset) app.activity.interrupt?.();
    });
    this.warmUpForHeadset().catch((error: unknown) => app.notices.report(error));
    engine.runRenderLoop(() => {
      try {
        this.frame(performance.now());
      } catch (error) {
        // An error that escaped would end the loop, and leave a headset frozen.
        app.notices.report(error);
      }
    });
  }

  /** A stall is felt in a headset, so its panels and shaders are made while the player is still at the page. */
  private async warmUpForHeadset(): Promise<void> {
    if (!(await checkHeadset()).ok) return;
    await this.app.whenReady;
    this.presenter.prepareForHeadset();
    // Asking whether a mesh is ready compiles its shader.
    for (const mesh of this.app.stage.scene.meshes) mesh.isReady(true);
  }

  private applySettings(): void {
    const { controls, sound, view, preferences } = this.app;
    controls.configure(preferences.now);
    sound.setVolumes(preferences.now);
    view.setRoomStyle(preferences.now.roomStyle);
    view.setReducedMotion(preferences.reducedMotion);
    document.documentElement.classList.toggle('calm', preferences.reducedMotion);
  }

  private frame(nowMs: number): void {
    const { app } = this;
    const seconds = (nowMs - (this.lastMs ?? nowMs)) / 1000;
    this.lastMs = nowMs;
    const input = app.controls.poll(seconds);
    if (input.roomStyle) app.switchRoomStyle();
    if (input.confirm || input.jump) app.sound.start();
    this.governor.update(nowMs, this.times.lastSecond);
    this.followHeadset(nowMs);
    this.buildColliders(seconds);
    const tick = { input, seconds, nowMs };
    for (const listener of app.onFrame) listener(tick);
    const showing = app.activity.update(tick);
    this.draw(showing, input, seconds, nowMs);
    this.times.add(nowMs, performance.now() - nowMs);
  }

  private draw(showing: Showing, input: ControlFrame, seconds: number, nowMs: number): void {
    const { view, player, sound, stage, activity, openedMenu } = this.app;
    const menu = this.lostRoomMenu() ?? openedMenu ?? showing.menu;
    view.setArrows(!menu);
    view.setHeadset(!!player.headset);
    view.setRoomPose(player.roomPose);
    view.draw({ ...showing.game, seconds: nowMs / 1000 });
    this.presenter.show({ ...showing, menu }, input, seconds);
    sound.setMusic(activity.phase === 'playing' ? 'play' : 'menu');
    sound.update(player.ears);
    stage.scene.render();
  }

  private lostRoomMenu(): Menu | undefined {
    const room = this.app.player.headset?.room;
    if (!room || room.located) return undefined;
    const items = [{ label: 'Start again here', choose: () => room.useBareFloor() }];
    return { id: 'lost', title: 'One moment', lines: [room.message ?? ''], items };
  }

  private buildColliders(frameSeconds: number): void {
    const { world, activity } = this.app;
    const { playing, least, frameShare } = COLLIDER_BUDGET_MS;
    const most = COLLIDER_BUDGET_MS[this.app.player.headset ? 'mostInHeadset' : 'most'];
    const budgetMs =
      activity.phase === 'playing' ? playing : clamp(1000 * frameSeconds * frameShare, least, most);
    const near = activity instanceof Playing ? activity.play.state.hero.feet : this.app.player.ears?.position;
    world?.room.work({ budgetMs, now: () => performance.now(), near: near ?? [0, 0, 0] });
  }

  private followHeadset(nowMs: number): void {
    const { app } = this;
    const { headset } = app.player;
    if (!headset) return;
    const isAnotherRoom = headset.room.replacements > this.replacements;
    this.replacements = headset.room.replacements;
    if (isAnotherRoom) return app.go.scanInHeadset();
    const [feed, { activity }] = [app.room?.feed, app];
    if (!feed || !(activity instanceof Playing)) return;
    if (this.watched?.feed !== feed) this.watched = { feed, watch: new RoomWatch(app, feed) };
    this.watched.watch.update(nowMs, (room) => activity.followRoom(room));
  }
}
