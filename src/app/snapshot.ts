import type { Course, Piece } from '../game/course';
import type { Run } from '../game/run';
import { isGrounded } from '../hero/hero';
import { IDENTITY_POSE, rotate, transformHead, transformPoint, type Pose } from '../math/pose';
import type { Vec3 } from '../math/vector';
import type { Activity, EditorReport, LiveGame, Phase } from '../shell/activity';
import type { Director } from '../shell/director';
import type { Player } from '../shell/player';
import type { ActiveRoom } from '../shell/rooms/active-room';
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
  play: { step: number; coins: number; shots: number; hasGhost: boolean; viewYaw: number } | null;
  menu: { title: string; lines: string[]; items: string[]; pointedAt: string | null } | null;
  prompt: string | null;
  editor?: EditorReport['editor'];
}

export interface SnapshotNeeds {
  director: Director;
  activeRoom: ActiveRoom;
  player: Player;
  stage: Stage;
}

function movePiece(piece: Piece, pose: Pose): Piece {
  const { position: center, yaw } = transformHead(pose, { position: piece.center, yaw: piece.yaw });
  const { motion } = piece;
  if (!motion) return { ...piece, center, yaw };
  const path =
    motion.type === 'orbit'
      ? { around: transformPoint(pose, motion.around) }
      : { by: rotate(motion.by, pose.rotation) };
  return { ...piece, center, yaw, motion: { ...motion, ...path } };
}

function moveCourse(course: Course, pose: Pose): Course {
  if (pose === IDENTITY_POSE) return course;
  return {
    ...course,
    start: transformPoint(pose, course.start),
    pieces: course.pieces.map((piece) => movePiece(piece, pose)),
  };
}

function menuOf({ menu, pointedAt = -1 }: Shown): Snapshot['menu'] {
  if (!menu) return null;
  const items = menu.items.map(({ label }) => label);
  return { title: menu.title, lines: menu.lines ?? [], items, pointedAt: items[pointedAt] ?? null };
}

function playOf(
  { player }: SnapshotNeeds,
  { play, challenge }: LiveGame,
): Pick<Snapshot, 'hero' | 'course' | 'best' | 'level' | 'play'> {
  const { roomPose, viewYaw } = player;
  const { hero, step, coins, bubbles } = play.state;
  const { yaw } = transformHead(roomPose, { position: hero.feet, yaw: viewYaw });
  return {
    hero: { feet: transformPoint(roomPose, hero.feet), grounded: isGrounded(hero) },
    course: moveCourse(play.course, roomPose),
    best: challenge.best ? { seconds: challenge.best.seconds } : null,
    level: challenge.level?.recordId ?? null,
    play: { step, coins, shots: bubbles.length, hasGhost: !!play.ghost, viewYaw: yaw },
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
    frame: stage.frame,
    room: room && { id: room.id, name: room.name },
    menu: menuOf(shown),
    prompt: shown.prompt?.text ?? null,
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
