import { raise } from '../../math/vector';
import { boxesOf, type Room, type RoomBox } from '../../room/room';
import { holds } from '../surfaces/hints';
import type { MappedTop } from './tops';

/** A top this far down in a box is not the top of that box. */
const NEAR_TOP_M = 0.2;

/** Finds the device's box that a top belongs to. */
export function labelFinder(room: Room): (top: MappedTop) => RoomBox | undefined {
  const volumeOf = ({ size }: RoomBox): number => size[0] * size[1] * size[2];
  const smallestFirst = boxesOf(room).sort((a, b) => volumeOf(a) - volumeOf(b));
  return ({ middle, area }) => {
    // The box of a lamp that stands on a desk does not take the desk.
    const round = smallestFirst.filter(
      (box) => holds(box, middle) && area <= (3 * volumeOf(box)) / Math.min(...box.size),
    );
    return round.find((box) => !holds(box, raise(middle, NEAR_TOP_M))) ?? round[0];
  };
}
