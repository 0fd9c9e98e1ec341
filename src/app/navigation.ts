import type { Convention } from '../room/formats/convention';
import { SAMPLE_NAMES } from '../room/samples';
import { defaultHead } from '../survey/spawn';
import { enterHeadset } from '../xr/enter';
import type { Interruption } from '../xr/headset';
import type { HeadsetRoom } from '../xr/room/headset-room';
import { Lobby } from './activities/lobby';
import { Playing } from './activities/playing';
import { Scanning, type ScanJob } from './activities/scanning';
import { Title } from './activities/title';
import type { Address } from './address';
import type { App } from './app';
import { Attempts, type Attempt } from './attempts';
import { firstUnfinished, USUAL_SEED, type LevelChoice } from './levels';
import { prepareChallenge, type Challenge } from './play/challenge';
import type { Head } from '../math/pose';
import type { OpenRoom } from './rooms/open-room';
import { openKnownRoom, openRoomFiles } from './rooms/saved';
import { openHeadsetScan, openSimulatedScan } from './rooms/scanned';

interface Start {
  level?: LevelChoice;
  isDemo?: boolean;
  head?: Head;
}

/** Every way from one activity to another. */
export class Navigation {
  readonly attempts: Attempts;
  /** The level that the address asked for, until a room is there to play it in. */
  private wanted: LevelChoice | undefined;
  /** The room of the last XR session. */
  private headsetRoom: HeadsetRoom | undefined;
  private isEnteringHeadset = false;

  constructor(private readonly app: App) {
    this.attempts = new Attempts(app);
  }

  get canReturnToHeadset(): boolean {
    return !this.app.player.headset && !!this.headsetRoom && this.app.room?.feed?.source === this.headsetRoom;
  }

  /** With a level and no room, the level waits for the room that the player chooses. */
  address({ room, level, seed, demo, edit }: Address): void {
    this.title();
    if (edit)
      return this.editor({ room, level: level ? { id: level, seed: seed ?? USUAL_SEED } : undefined });
    if (level || seed !== undefined || room)
      this.wanted = { id: level ?? firstUnfinished(new Set()).id, seed: seed ?? USUAL_SEED };
    if (room) this.room(room, { isDemo: demo });
  }

  title(): void {
    void this.app.player.headset?.end();
    this.app.view.clearScan();
    this.attempts.switchTo(() => new Title(this.app));
  }

  /** A sample or a saved room. A player who has records there chooses a level, and any other just starts. */
  room(id: string, start: Start = {}): void {
    this.attempts.run('Opening the room', async (attempt) => {
      const room = await openKnownRoom(this.app, id);
      if (room.records.size > 0 && !this.wanted) await this.enter(attempt, room);
      else await this.playIn(attempt, room, start);
    });
  }

  files(files: File[], overrides: Partial<Convention> = {}): void {
    const { app } = this;
    const change = {
      label: 'Change axis or unit',
      choose: () => (app.sheet.value = { name: 'frame', files }),
    };
    const work = async (attempt: Attempt): Promise<void> => {
      const [{ isRunFile, openRunFile }, { isLevelFile, openSharedLevel }] = await Promise.all([
        import('./play/friend-run'),
        import('./editing/shared'),
      ]);
      if (await isLevelFile(files[0])) return openSharedLevel(app, attempt, files[0]);
      if (await isRunFile(files[0])) return openRunFile(app, attempt, files[0]);
      attempt.describe('Opening the room', files[0].name);
      const { room, assumed } = await openRoomFiles(app, files, overrides, attempt.onProgress);
      if (assumed.length > 0) app.notices.tell(assumed.join(' '), change);
      await this.playIn(attempt, room);
    };
    this.attempts.run('Opening the file', work, (message) =>
      message.includes('floor') ? change : undefined,
    );
  }

  /** `fragment` is the part of a share link from its `#` on. */
  sharedLevel(fragment: string): void {
    this.attempts.run('Opening the level', async (attempt) => {
      await (await import('./editing/shared')).openSharedLevel(this.app, attempt, fragment);
    });
  }

  /** With no level, the last draft or a new level. With no room, the open one. */
  editor({
    room = this.app.room?.id ?? SAMPLE_NAMES[0],
    level,
  }: { room?: string; level?: LevelChoice } = {}): void {
    const { app } = this;
    this.attempts.run('Opening the editor', async (attempt) => {
      await this.enter(attempt, app.room?.id === room ? app.room : await openKnownRoom(app, room));
      const open = app.player.headset
        ? (await import('./editing/headset')).openHeadsetEditor
        : (await import('./editing/open')).openEditor;
      await open(app, attempt, { level });
    });
  }

  level(level: LevelChoice): void {
    this.attempts.run('', (attempt) => this.fitAndPlay(attempt, { level }));
  }

  challenge(challenge: Challenge): void {
    this.attempts.run(challenge.title, (attempt) => this.begin(attempt, challenge));
  }

  simulatedScan(id: string): void {
    const { app } = this;
    this.attempts.run('Opening the room', async (attempt) => {
      const [room, { SimulatedScan }] = await Promise.all([
        openKnownRoom(app, id),
        import('../xr/simulated-scan'),
        app.whenReady,
      ]);
      const scan = (): Scanning => {
        const scanning = new Scanning(app, {
          source: new SimulatedScan(room.room),
          onDone: (feed, head) => this.finishScan(head, () => openSimulatedScan(app, room, feed, head)),
          onRestart: () => this.attempts.switchTo(scan),
        });
        app.view.walk.place(defaultHead(room.survey));
        app.view.walk.survey = room.survey;
        return scanning;
      };
      attempt.switchTo(scan);
    });
  }

  /** Call it straight from a click. */
  headset(): void {
    const { app } = this;
    if (this.isEnteringHeadset || app.player.headset) return;
    this.isEnteringHeadset = true;
    const room = app.activity instanceof Playing && this.canReturnToHeadset ? this.headsetRoom : undefined;
    const onInterrupt = (why: Interruption): void => {
      if (why === 'system-menu' || why === 'ended') app.activity.interrupt?.();
    };
    const scene = app.whenReady.then(() => app.stage.scene);
    void enterHeadset({
      scene,
      controls: app.controls,
      room,
      onInterrupt,
      onEnd: () => this.leaveHeadset(),
    }).then((entry) => {
      this.isEnteringHeadset = false;
      if (!entry.ok) return app.notices.warn(entry.reason);
      [app.player.headset, this.headsetRoom, app.sheet.value] = [entry.headset, entry.headset.room, null];
      if (!room) this.scanInHeadset();
    });
  }

  scanInHeadset(): void {
    const { app } = this;
    const headset = app.player.headset!;
    const job: ScanJob = {
      source: headset.room,
      known: { parts: headset.room.parts },
      onDone: (feed, head) => this.finishScan(head, () => openHeadsetScan(app, headset, feed, head)),
      onRestart: () => this.scanInHeadset(),
    };
    this.attempts.switchTo(() => new Scanning(app, job));
  }

  /** Moves into a room, where the player is left choosing a level. */
  async enter(attempt: Attempt, room: OpenRoom): Promise<void> {
    await this.app.whenReady;
    attempt.fallBackTo(() => {
      if (this.app.room !== room) this.app.showRoom(room);
      return new Lobby(this.app);
    });
  }

  async begin(attempt: Attempt, challenge: Challenge): Promise<void> {
    const world = await attempt.whenRoomIsSolid();
    attempt.switchTo(() => new Playing(this.app, challenge, world));
  }

  private leaveHeadset(): void {
    const { player } = this.app;
    [player.lastHeadsetReport, player.headset] = [player.headset?.diagnostics() ?? null, null];
    if (!this.app.room) this.title();
  }

  private finishScan(head: Head, open: () => Promise<OpenRoom>): void {
    const { app } = this;
    this.attempts.run('Getting to know your room', async (attempt) => {
      const room = await open();
      try {
        await this.playIn(attempt, room, { head });
      } finally {
        if (app.room === room) this.sweepAwayScan(head);
      }
    });
  }

  private sweepAwayScan(scannedFrom: Head): void {
    const { app } = this;
    app.view.playScanWave(
      app.activity instanceof Playing ? app.activity.play.course.start : scannedFrom.position,
    );
    app.sound.cue('scan-wave');
  }

  private async playIn(attempt: Attempt, room: OpenRoom, start: Start = {}): Promise<void> {
    await this.enter(attempt, room);
    const level = this.wanted;
    this.wanted = undefined;
    await this.fitAndPlay(attempt, { level, ...start });
  }

  private async fitAndPlay(attempt: Attempt, { level, isDemo, head }: Start): Promise<void> {
    const { app } = this;
    const room = app.room!;
    attempt.describe('Fitting the level to the room', 'A bot plays it first, to prove that it can be done.');
    const choice = level ?? firstUnfinished(new Set(room.records.keys()));
    const challenge = await prepareChallenge(app, choice, {
      room,
      head: app.player.head ?? head,
      onProgress: attempt.onProgress,
    });
    await this.begin(
      attempt,
      isDemo ? { ...challenge, pilot: challenge.fit.proof, ghost: undefined } : challenge,
    );
  }
}
