// Rooms that are furnished at random from a catalogue, and then scanned.
import { turnByYaw, yawRotation } from '../../src/math/pose';
import { randomBetween, randomItem, seededRandom, type Random } from '../../src/math/random';
import { add, raise, type Vec3 } from '../../src/math/vector';
import { boundsOf } from '../../src/room/geometry';
import { meshesOf, type Room, type RoomBox, type RoomMesh } from '../../src/room/room';
import { transformRoom } from '../../src/room/transform';
import { isBoxClear } from '../../src/survey/queries/clearance';
import { boxMesh, boxRoom } from '../../test/support/shapes';
import type { Model } from './catalogue';
import { scan } from './scanner';

const SIDE_M = 6;
/** Each wall's row of furniture keeps this far from the next wall, where that one's row begins. */
const CORNER_M = 1.2;
const VIEWS = 12;

class Showroom {
  readonly meshes: RoomMesh[] = meshesOf(boxRoom(SIDE_M, SIDE_M));
  readonly boxes: RoomBox[] = [];

  constructor(
    private readonly chairs: Model[],
    private readonly random: Random,
  ) {}

  /** Half of all tops get clutter, and a table of a desk's height gets a chair at each side that is given. */
  put(model: Model, at: Vec3, yaw: number, chairSides: number[] = []): void {
    const { random } = this;
    const { label, name, size, topY } = model;
    const rotation = yawRotation(yaw);
    const beside = (offset: Vec3): Vec3 => add(at, turnByYaw(offset, yaw));
    this.meshes.push(...meshesOf(transformRoom({ parts: [model.mesh] }, { position: at, rotation })));
    const height = label === 'table' ? topY : size[1];
    const pose = { position: raise(at, height / 2), rotation };
    this.boxes.push({ type: 'box', id: name, label, pose, size: [size[0], height, size[2]] });
    if ((label === 'table' || label === 'shelf') && random() < 0.5) {
      const clutter: Vec3 = [randomBetween(random, 0.15, 0.4), randomBetween(random, 0.05, 0.35), 0.15];
      const middle = beside([
        randomBetween(random, -0.25, 0.25) * size[0],
        topY + clutter[1] / 2,
        -0.2 * size[2],
      ]);
      this.meshes.push(boxMesh(middle, clutter, yaw));
    }
    for (const side of label === 'table' && topY > 0.65 ? chairSides : []) {
      const out = side * (size[2] / 2 + randomBetween(random, 0, 0.35));
      this.put(randomItem(random, this.chairs), beside([0, 0, out]), yaw + 90 + 90 * side);
    }
  }

  scanned(): Room {
    const { meshes, random } = this;
    const [eyes, solid]: [Vec3[], { collision: RoomMesh[] }] = [[], { collision: meshes }];
    const across = (): number => randomBetween(random, -0.4, 0.4) * SIDE_M;
    while (eyes.length < VIEWS) {
      const [x, z] = [across(), across()];
      if (isBoxClear(solid, { center: [x, 1, z], size: [0.3, 1.8, 0.3], yaw: 0 }))
        eyes.push([x, randomBetween(random, 1.3, 1.7), z]);
    }
    const room = { parts: [scan(meshes, boundsOf(meshes), eyes, random), ...this.boxes] };
    return transformRoom(room, { position: [0, 0, 0], rotation: yawRotation(360 * random()) });
  }
}

/** Rooms that between them hold each model once, and more chairs. A table stands in the middle or at a wall. */
export function* showrooms(models: Model[], seed: number): Generator<Room> {
  const random = seededRandom(seed);
  const chairs = models.filter(({ label, size }) => label === 'chair' && size[1] > 0.7 && size[2] < 0.65);
  const left = models
    .filter((model) => !chairs.includes(model) && model.size[0] < SIDE_M - 2 * CORNER_M)
    .map((model) => ({ model, order: random() }))
    .sort((a, b) => a.order - b.order)
    .map(({ model }) => model);
  const take = (suits: (model: Model) => boolean): Model | undefined =>
    left.some(suits) ? left.splice(left.findIndex(suits), 1)[0] : undefined;
  while (left.length > 0) {
    const room = new Showroom(chairs, random);
    const middle = take(({ label, size }) => label === 'table' && (size[1] < 0.6 || size[2] > 0.8));
    if (middle) room.put(middle, [0, 0, 0], 0, [1, -1]);
    for (const yaw of [0, 90, 180, 270]) {
      let along = -SIDE_M / 2 + CORNER_M;
      // With a table in the middle, only one wall has room for something as deep as a bed.
      const fits = ({ size }: Model): boolean =>
        along + size[0] <= SIDE_M / 2 - CORNER_M && (size[2] < CORNER_M || !middle || yaw === 90);
      for (let model = take(fits); model; model = take(fits)) {
        const [width, , depth] = model.size;
        room.put(model, turnByYaw([along + width / 2, 0, (depth - SIDE_M) / 2 + 0.03], yaw), yaw, [1]);
        along += width + (random() < 0.3 ? 0.02 : randomBetween(random, 0.15, 0.6));
      }
    }
    yield room.scanned();
  }
}
