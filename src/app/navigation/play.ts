import type { Source } from '../../editor/host/source';
import { yawDirection, type Head } from '../../math/pose';
import { add, raise, type Vec3 } from '../../math/vector';
import { SAMPLE_NAMES } from '../../room/samples';
import type { Address } from '../../shell/address';
import { keepBookmark, type Bookmark } from '../../shell/bookmark';
import type { Attempt, Director } from '../../shell/director';
import { USUAL_SEED, firstUnfinished, type LevelChoice } from '../../shell/levels';
import type { Notices } from '../../shell/notices';
import type { Challenge } from '../../shell/play/challenge';
import type { Player } from '../../shell/player';
import type { Preferences } from '../../shell/preferences';
import type { Progress } from '../../shell/progress/progress';
import type { ActiveRoom } from '../../shell/rooms/active-room';
import type { RoomLibrary } from '../../shell/rooms/library';
import { surveyUnder } from '../../shell/rooms/older-rules';
import type { OpenRoom } from '../../shell/rooms/open-room';
import type { GameView } from '../../view/game-view';
import { prepareChallenge, type PrepareNeeds } from '../play/prepare';
import { realPlayer } from '../play/suits-player';
import type { Activities } from './activities';

/** About where a course starts, for a player who is in the room. */
const startAhead = ({ position, yaw }: Head): Vec3 => raise(add(position, yawDirection(yaw)), -1);

interface Start {
  level?: LevelChoice;
  isDemo?: boolean;
  head?: Head;
}

export interface PlayNavigationNeeds extends PrepareNeeds {
  director: Director;
  rooms: RoomLibrary;
  activeRoom: ActiveRoom;
  player: Player;
  preferences: Preferences;
  progress: Progress;
  view: GameView;
  notices: Notices;
}

/** The ways to the title, into a room, and on to a course or an editor in it. */
export class PlayNavigation {
  /** The level that the address asked for, until a room is there to play it in. */
  private wanted: LevelChoice | undefined;

  constructor(
    private readonly needs: PlayNavigationNeeds,
    private readonly activities: Activities,
  ) {}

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
    const { player, view, director } = this.needs;
    void player.headset?.end();
    view.clearScan();
    director.switchTo(() => this.activities.title());
  }

  lobby(): void {
    this.needs.director.switchTo(() => this.activities.lobby());
  }

  /** A player who has records in the room chooses a level, and any other just starts. */
  room(id: string, start: Start = {}): void {
    this.needs.director.attempt('Opening the room', async (attempt) => {
      const room = await this.needs.rooms.open(id);
      if (room.records.size > 0 && !this.wanted) await this.enter(attempt, room);
      else await this.playIn(attempt, room, start);
    });
  }

  editor({ room, level }: { room?: string; level?: LevelChoice } = {}): void {
    const { director, activeRoom } = this.needs;
    const id = room ?? activeRoom.now?.id ?? SAMPLE_NAMES[0];
    director.attempt('Opening the editor', (attempt) => this.edit(attempt, id, { level }));
  }

  bookmark({ room, workbench }: Bookmark): void {
    this.needs.director.attempt('Opening the editor', (attempt) =>
      this.edit(attempt, room, { workbench }).catch((error: unknown) => {
        // Or every reload would lead to the same failure.
        keepBookmark(null);
        throw error;
      }),
    );
  }

  level(level: LevelChoice): void {
    this.needs.director.attempt('', (attempt) => this.fitAndPlay(attempt, { level }));
  }

  challenge(challenge: Challenge): void {
    this.needs.director.attempt(challenge.title, (attempt) => this.begin(attempt, challenge));
  }

  prepared(title: string, prepare: () => Promise<Challenge>): void {
    this.needs.director.attempt(title, async (attempt) => this.begin(attempt, await prepare()));
  }

  /** Moves into a room, where the player is left choosing a level. */
  async enter(attempt: Attempt, room: OpenRoom): Promise<void> {
    const { activeRoom, progress } = this.needs;
    await Promise.all([activeRoom.whenReady, progress.refresh()]);
    attempt.fallBackTo(() => {
      if (activeRoom.now !== room) activeRoom.show(room);
      return this.activities.lobby();
    });
  }

  async playIn(attempt: Attempt, room: OpenRoom, start: Start = {}): Promise<void> {
    await this.enter(attempt, room);
    const level = this.wanted;
    this.wanted = undefined;
    await this.fitAndPlay(attempt, { level, ...start });
  }

  private async edit(attempt: Attempt, room: string, source: Source): Promise<void> {
    const { activeRoom, rooms } = this.needs;
    await this.enter(attempt, activeRoom.now?.id === room ? activeRoom.now : await rooms.open(room));
    await this.activities.editor(attempt, source);
  }

  private async fitAndPlay(attempt: Attempt, { level, isDemo, head }: Start): Promise<void> {
    const { activeRoom, player, preferences, progress, view } = this.needs;
    const room = activeRoom.now!;
    attempt.describe('Fitting the level to the room', 'A bot plays it first, to prove that it can be done.');
    const choice = level ?? firstUnfinished(new Set(room.records.keys()), progress);
    const real = realPlayer(player, preferences);
    const from = real.head ?? head;
    const { note, ...challenge } = await prepareChallenge(this.needs, choice, {
      room,
      ...real,
      head: from,
      onProgress: attempt.onProgress,
      onFound: ({ level: { theme } }) => theme && from && view.expectTheme(theme, startAhead(from)),
    });
    await this.begin(
      attempt,
      isDemo ? { ...challenge, pilot: challenge.fit.proof, ghost: undefined } : challenge,
    );
    if (note && !isDemo) this.needs.notices.tell(note);
  }

  /** Play waits until every collider of the room is built. */
  private async begin(attempt: Attempt, challenge: Challenge): Promise<void> {
    const { activeRoom, solver } = this.needs;
    const world = await activeRoom.whenReady;
    const survey = activeRoom.now && (await surveyUnder(solver, activeRoom.now, challenge.rulesVersion));
    while (world.room.pending > 0) await attempt.nextFrame();
    attempt.switchTo(() => {
      if (survey && survey !== activeRoom.now?.survey) activeRoom.collideWith(survey.collision);
      return this.activities.playing(challenge, world);
    });
  }
}
