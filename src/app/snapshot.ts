import type { Act, Course, Piece, Track } from '../game/course';
import { pieceHeldBy, SIDES } from '../game/hands/hand';
import { handPlaces, type HandPlace } from '../game/hands/places';
import type { Run } from '../game/run';
import { isGrounded } from '../hero/hero';
import { NO_HANDS, type HandInput } from '../hero/intent';
import { IDENTITY_POSE, rotate, transformHead, transformPoint, type Pose } from '../math/pose';
import type { Vec3 } from '../math/vector';
import type { Activity, EditorReport, LiveGame, Phase } from '../shell/activity';
import type { Director } from '../shell/director';
import type { Player } from '../shell/player';
import type { ActiveRoom } from '../shell/rooms/active-room';
import type { GameView } from '../view/game-view';
import type { Stage } from '../view/stage';
import type { Shown } from './presenter';

/** What `window.roomhop.state()` gives. In a headset, positions are in `local-floor` space. */
export interface Snapshot {
  phase: Phase;
  xr: boolean;
  floorY: number | null;
  hero: { feet: Vec3; grounded: boolean } | null;
  course: Course | null;
  best: { seconds: number } | null;
  frame: { drawCalls: number; triangles: number };
  room: { id: string; name: string } | null;
  level: string | null;
  /** `viewYaw` is where forward on the stick points. */
  play: {
    step: number;
    act: number;
    coins: number;
    gems: number;
    shots: number;
    hasGhost: boolean;
    viewYaw: number;
  } | null;
  /**
   * The hands that are in the game, left and right, and where they have work. A place in the `picture` is
   * across and down from 0 to 1, and metres deep.
   */
  hands: {
    now: ({ at: Vec3; isClosed: boolean; piece: number | null } | null)[];
    /** As the players hold them, which the game takes up at its next step. */
    offered: (HandInput | null)[];
    places: (Pick<HandPlace, 'piece' | 'use' | 'at' | 'from' | 'to'> & {
      picture: Record<keyof Track, Vec3>;
    })[];
  } | null;
  menu: {
    title: string;
    lines: string[];
    prizes: string[];
    items: string[];
    pointedAt: string | null;
  } | null;
  prompt: string | null;
  /** The words under the score, and whether the act's stand is marked on the floor. */
  hud: { act: string | null; task: string | null; marksStand: boolean } | null;
  editor?: EditorReport['editor'];
}

export interface SnapshotNeeds {
  director: Director;
  activeRoom: ActiveRoom;
  player: Player;
  stage: Stage;
  view: GameView;
}

function movePiece(piece: Piece, pose: Pose): Piece {
  const { position: center, yaw } = transformHead(pose, { position: piece.center, yaw: piece.yaw });
  const { motion, track, aim } = piece;
  const moved = {
    ...{ ...piece, center, yaw },
    ...(track && { track: { from: transformPoint(pose, track.from), to: transformPoint(pose, track.to) } }),
    ...(aim && { aim: transformPoint(pose, aim) }),
  };
  if (!motion) return moved;
  const path =
    motion.type === 'orbit'
      ? { around: transformPoint(pose, motion.around) }
      : { by: rotate(motion.by, pose.rotation) };
  return { ...moved, motion: { ...motion, ...path } };
}

function moveAct(act: Act, pose: Pose): Act {
  const { position: stand, yaw } = transformHead(pose, { position: act.stand, yaw: act.yaw });
  const { footholds, wayBack } = act;
  return {
    ...act,
    stand,
    yaw,
    ...(footholds && { footholds: footholds.map((point) => transformPoint(pose, point)) }),
    ...(wayBack && { wayBack: transformPoint(pose, wayBack) }),
  };
}

function moveCourse(course: Course, pose: Pose): Course {
  if (pose === IDENTITY_POSE) return course;
  return {
    ...course,
    start: transformPoint(pose, course.start),
    pieces: course.pieces.map((piece) => movePiece(piece, pose)),
    ...(course.acts && { acts: course.acts.map((act) => moveAct(act, pose)) }),
  };
}

function menuOf({ menu, pointedAt = -1 }: Shown): Snapshot['menu'] {
  if (!menu) return null;
  const items = menu.items.map(({ label }) => label);
  const prizes = (menu.prizes ?? []).map(({ text }) => text);
  return { title: menu.title, lines: menu.lines ?? [], prizes, items, pointedAt: items[pointedAt] ?? null };
}

function hudOf({ score, game }: Shown): Snapshot['hud'] {
  return score
    ? { act: score.act?.text ?? null, task: score.task?.text ?? null, marksStand: !!game?.stand }
    : null;
}

function handsOf(
  { director: { activity }, player: { roomPose }, view }: SnapshotNeeds,
  shown: Shown,
): Snapshot['hands'] {
  const game = activity.game?.play ?? activity.joinedGame;
  if (!game) return null;
  const { course, state } = game;
  const moved = (point: Vec3): Vec3 => transformPoint(roomPose, point);
  return {
    now: SIDES.map((side) => {
      const hand = state.hands[side];
      return hand && { at: moved(hand.at), isClosed: hand.isClosed, piece: pieceHeldBy(state, side) };
    }),
    offered: (shown.game?.hands ?? NO_HANDS).map(
      (hand) => hand && { at: moved(hand.at), isClosed: hand.isClosed },
    ),
    places: handPlaces(course, state).map(({ piece, use, at, from, to }) => ({
      ...{ piece, use, at: moved(at), from: moved(from), to: moved(to) },
      picture: { from: view.placeInPicture(from), to: view.placeInPicture(to) },
    })),
  };
}

function playOf(
  { player }: SnapshotNeeds,
  { play, challenge }: LiveGame,
): Pick<Snapshot, 'hero' | 'course' | 'best' | 'level' | 'play'> {
  const { roomPose, viewYaw } = player;
  const { hero, step, act, coins, gems, bubbles } = play.state;
  const { yaw } = transformHead(roomPose, { position: hero.feet, yaw: viewYaw });
  return {
    hero: { feet: transformPoint(roomPose, hero.feet), grounded: isGrounded(hero) },
    course: moveCourse(play.course, roomPose),
    best: challenge.best ? { seconds: challenge.best.seconds } : null,
    level: challenge.level?.recordId ?? null,
    play: { step, act, coins, gems, shots: bubbles.length, hasGhost: !!play.ghost, viewYaw: yaw },
  };
}

export function takeSnapshot(needs: SnapshotNeeds, shown: Shown): Snapshot {
  const { director, activeRoom, player, stage } = needs;
  const { activity } = director;
  const room = activity.isDemo ? null : activeRoom.now;
  const floorY = activity.scannedFloorY ?? room?.survey.floor?.y;
  const idle = { hero: null, course: null, best: null, level: null, play: null };
  const edited = activity.report?.();
  return structuredClone({
    phase: activity.phase,
    xr: !!player.headset,
    floorY: floorY === undefined ? null : transformPoint(player.roomPose, [0, floorY, 0])[1],
    ...(activity.game ? playOf(needs, activity.game) : idle),
    ...(edited && { ...edited, course: moveCourse(edited.course, player.roomPose) }),
    hands: handsOf(needs, shown),
    frame: stage.frame,
    room: room && { id: room.id, name: room.name },
    menu: menuOf(shown),
    prompt: shown.prompt?.text ?? null,
    hud: hudOf(shown),
  });
}

/** The proof of the course in play and the player's own run so far, in the room's own coordinates. */
export function takeRuns({ game }: Activity): { proof: Run | null; run: Run | null } {
  if (!game) return { proof: null, run: null };
  return structuredClone({
    proof: game.challenge.fit?.proof ?? null,
    run: game.play.recorder.toRun(),
  });
}
