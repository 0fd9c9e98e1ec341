import { InvalidArgumentError } from 'commander';
import type { Head } from '../math/pose';

/** Reads the value of `--head`. */
export function parseHead(text: string): Head {
  const numbers = text.split(',').map((part) => (part.trim() === '' ? NaN : Number(part)));
  if (numbers.length !== 4 || !numbers.every(Number.isFinite)) {
    throw new InvalidArgumentError('Give four numbers, X,Y,Z,YAW, such as --head=0,1.6,0,90.');
  }
  const [x, y, z, yaw] = numbers;
  return { position: [x, y, z], yaw };
}
