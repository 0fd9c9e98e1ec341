import type { Piece } from '../../game/course';
import { yawDirection, type Head } from '../../math/pose';
import { addScaled, type Vec3 } from '../../math/vector';

/** Something that only the person at the device can tell. */
export interface Question {
  name: 'floor' | 'mesh' | 'depth' | 'sound';
  title: string;
  line: string;
  answers: string[];
  /** What to show while it is asked. */
  pieces?(head: Head, floorY: number): Piece[];
}

function tileAhead({ position, yaw }: Head, awayM: number, y: number, size: Vec3): Piece {
  const [x, , z] = addScaled(position, yawDirection(yaw), awayM);
  return { kind: 'platform', solid: true, center: [x, y, z], size, yaw };
}

export const QUESTIONS: Record<Question['name'], Question> = {
  floor: {
    name: 'floor',
    title: 'Floor',
    line: 'A tile lies a step ahead of you. Move from side to side: is it on your real floor?',
    answers: ['On the floor', 'Above it', 'Below it', 'I see no tile'],
    pieces: (head, floorY) => [tileAhead(head, 1.2, floorY + 0.01, [0.5, 0.02, 0.5])],
  },
  mesh: {
    name: 'mesh',
    title: 'Room',
    line: 'Look around. Do the lines lie on your walls and furniture?',
    answers: ['They fit', 'They are a little off', 'They are far off', 'I see no lines'],
  },
  depth: {
    name: 'depth',
    title: 'Depth',
    line: 'Pass your hand between your eyes and the floating block. Does your hand hide it?',
    answers: ['It is hidden', 'Only in patches', 'It is not hidden', 'I see no block'],
    pieces: (head) => [tileAhead(head, 1, head.position[1] - 0.05, [0.25, 0.25, 0.25])],
  },
  sound: {
    name: 'sound',
    title: 'Sound',
    line: 'A bell is ringing. Where is it?',
    answers: ['To my left', 'To my right', 'I cannot tell', 'I hear nothing'],
  },
};
