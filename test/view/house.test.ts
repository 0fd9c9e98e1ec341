import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { invertPose, transformPoint, yawRotation } from '../../src/math/pose';
import { distance, dot, type Vec3 } from '../../src/math/vector';
import { meshesOf, type Room, type RoomBox } from '../../src/room/room';
import { measureTriangles, vectorAt } from '../../src/survey/mesh/triangles';
import { raycast } from '../../src/survey/queries/raycast';
import { surveyRoom } from '../../src/survey/survey';
import { Builder, type Drawable } from '../../src/view/modelling/drawable';
import { buildFurniture, FURNITURE_LABELS } from '../../src/view/modelling/furniture';
import { schemeFor } from '../../src/view/modelling/tints';
import { KERB_M } from '../../src/view/modelling/walls';
import { drawPortrait, PORTRAIT } from '../../src/view/portrait/portrait';
import { LoweredWalls } from '../../src/view/room/lowered-walls';
import { modelRoom } from '../../src/view/room/model';
import { furnitureOf, straysOf } from '../support/model-judge';
import { sampleRoom } from '../support/samples';
import { level } from '../support/scans';
import { boxMesh, boxRoom } from '../support/shapes';

const modelOf = async (room: Room) => {
  const survey = await surveyRoom(room);
  return { room, survey, model: await modelRoom(survey, room) };
};
const cornersOf = ({ positions, indices }: Drawable) =>
  [...new Set(indices)].map((at) => vectorAt(positions, at));
const asSolid = (drawable: Drawable) => ({
  collision: [{ type: 'mesh' as const, id: 'drawn', ...drawable }],
});
const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });

const SHARD: Vec3 = [-1, 1.2, 0.5];
const den = boxRoom(4, 3, [boxMesh([1, 0.72, 0], [1.2, 0.04, 0.8]), boxMesh(SHARD, [0.05, 0.08, 0.01])]);
const { model, survey } = await modelOf(den);

test('what is drawn of a real scan is within 2 cm of what is solid', async () => {
  const office = await modelOf(await sampleRoom('office_small'));
  expect(office.model.house.body.indices.length).toBeGreaterThan(3000);
  expect(straysOf(office.room, office.survey, office.model)).toEqual([]);
});

test('a loose shard is not drawn, but shows when the hero comes near', () => {
  const isShard = (point: Vec3) => distance(point, SHARD) < 0.1;
  expect(cornersOf(model.house.body).some(isShard)).toBe(false);
  expect(cornersOf(model.house.fences).some(isShard)).toBe(true);
});

test('a rim like a saw is drawn without its teeth, and nowhere off what is solid', async () => {
  const isGap = ([x, , z]: Vec3) => x > 0.3 && Math.floor(z / 0.03) % 4 !== 0;
  const top = level([-0.75, 0.45], 0.75, [-0.6, 0.6], { cell: 0.03, noise: 0.012, missing: isGap });
  const { room, survey, model } = await modelOf(boxRoom(2, 2, [top]));
  const reach = Math.max(
    ...cornersOf(model.house.body).flatMap(([x, y]) => (Math.abs(y - 0.75) < 0.02 ? x : [])),
  );
  expect(reach).toBeGreaterThan(0.25);
  expect(reach).toBeLessThan(0.38);
  expect(straysOf(room, survey, model)).toEqual([]);
});

test('two things that the hero can walk between each keep their own colour', async () => {
  const tops = [
    level([-0.9, 0], 0.75, [-0.6, 0.6], { noise: 0.008 }),
    level([0, 1], 0.75, [-0.15, 0.15], { noise: 0.008 }),
  ];
  const { survey, model } = await modelOf(boxRoom(2.4, 2, tops));
  const { positions, paint, indices } = model.house.body;
  const colorNear = (point: Vec3) => {
    const [vertex] = [...indices].sort(
      (a, b) => distance(vectorAt(positions, a), point) - distance(vectorAt(positions, b), point),
    );
    return [...paint.subarray(4 * vertex, 4 * vertex + 3)];
  };
  expect(survey.things.map(({ kind, tops }) => [kind, tops[0].patches])).toEqual([
    ['table', survey.things[1].tops[0].patches],
    ['shelf', survey.things[0].tops[0].patches],
  ]);
  expect([colorNear([-0.8, 0.75, 0]), colorNear([0.9, 0.75, 0])]).toEqual(
    [model.colors.wood, model.colors.cupboard].map((color) =>
      color.map((share) => expect.closeTo(255 * share, -0.5)),
    ),
  );
});

test('very dark vertex colours are drawn brighter, and others as they are', async () => {
  const drawnAs = async (byte: number) => {
    const [{ positions, indices }] = meshesOf(den);
    const skin = [{ positions, indices, colors: new Uint8Array((4 * positions.length) / 3).fill(byte) }];
    return (await modelRoom(survey, { ...den, skin })).skin[0].paint[0];
  };
  expect(await drawnAs(25)).toBeGreaterThan(80);
  expect(await drawnAs(120)).toBe(120);
});

test('a table whose legs were missed stands on four of glass, which reach from the floor to its top', () => {
  const corners = cornersOf(furnitureOf(model.house.glass));
  const legs = new Set(corners.map(([x, , z]) => `${x > 1} ${z > 0}`));
  const heights = corners.map(([, y]) => y);
  expect(legs.size).toBe(4);
  expect(Math.min(...heights)).toBeCloseTo(0, 2);
  expect(Math.max(...heights)).toBeCloseTo(0.7, 1);
});

test('a lamp whose stem was missed stands on the table under it', async () => {
  const lamp = boxMesh([0, 1.05, 0], [0.3, 0.15, 0.3]);
  const { survey, model } = await modelOf(boxRoom(2, 2, [boxMesh([0, 0.72, 0], [1.2, 0.04, 0.8]), lamp]));
  const heights = cornersOf(model.house.glass).flatMap(([x, y, z]) => (Math.hypot(x, z) < 0.1 ? y : []));
  expect(survey.things).toHaveLength(1);
  expect([Math.min(...heights), Math.max(...heights)]).toEqual(
    [0.74, 0.975].map((y) => expect.closeTo(y, 1)),
  );
});

test('a wall slides down to its kerb while the eye is outside it, and stands again afterwards', () => {
  const walls = new LoweredWalls();
  const heightsFrom = (eye: Vec3) => {
    walls.update(model.walls, 0, 2, eye, [0, 0, 0], 5);
    return model.walls
      .map((wall, at) => [Math.round(wall.normal[2]) + 0, +walls.uniforms.wallHeights[at + 1].toFixed(2)])
      .sort();
  };
  expect(heightsFrom([0, 1, 3])).toEqual([
    [-1, KERB_M],
    [0, 2],
    [0, 2],
    [1, 2],
  ]);
  expect(heightsFrom([0, 1, 1])).toEqual([
    [-1, 2],
    [0, 2],
    [0, 2],
    [1, 2],
  ]);
});

test('furniture of any kind and size stays within its box, comes within 2 cm of its top, and faces outwards', () => {
  const colors = schemeFor(model.box);
  const labels = fc.constantFrom(...FURNITURE_LABELS, 'stairs', 'constructor');
  fc.assert(
    fc.property(
      labels,
      fc.tuple(between(0.02, 3), between(0.02, 2.4), between(0.02, 2)),
      between(-180, 180),
      (label, size, yaw) => {
        const [builder, frame] = [new Builder(), { position: [1, 2, 3] as Vec3, rotation: yawRotation(yaw) }];
        buildFurniture(builder, { frame, size, label }, colors);
        const built = builder.build();
        const corners = cornersOf(built).map((corner) => transformPoint(invertPose(frame), corner));
        const outside = corners.map(([x, y, z]) =>
          Math.max(Math.abs(x) - size[0] / 2, Math.abs(z) - size[2] / 2, -y, y - size[1]),
        );
        expect(Math.max(...outside)).toBeLessThan(1e-5);
        expect(Math.max(...corners.map(([, y]) => y))).toBeGreaterThan(size[1] - 0.02);
        const { normals, areas } = measureTriangles(built);
        const facesIn = (vertex: number, corner: number) =>
          areas[Math.floor(corner / 3)] > 1e-7 &&
          dot(vectorAt(normals, Math.floor(corner / 3)), vectorAt(built.normals, vertex)) <= 0;
        expect(built.indices.some(facesIn)).toBe(false);
      },
    ),
    { seed: 1, numRuns: 150 },
  );
});

test.each([0, 90, 180, 270])(
  'a couch’s box, turned by %s°, is drawn with its back to the wall and glass over its seat',
  async (yaw) => {
    const size: Vec3 = yaw % 180 === 0 ? [1.8, 0.85, 0.9] : [0.9, 0.85, 1.8];
    const couch: RoomBox = {
      type: 'box',
      id: 'couch',
      label: 'couch',
      pose: { position: [0, 0.425, -1], rotation: yawRotation(yaw) },
      size,
    };
    const plane = (label: string, ...polygon: Vec3[]) => ({
      type: 'plane' as const,
      id: polygon.join(),
      label,
      polygon,
    });
    const floor: Vec3[] = [
      [-2, 0, -1.5],
      [-2, 0, 1.5],
      [2, 0, 1.5],
      [2, 0, -1.5],
    ];
    const walls = floor.map((from, at) => {
      const to = floor[(at + 1) % 4];
      return plane('wall', from, to, [to[0], 2.5, to[2]], [from[0], 2.5, from[2]]);
    });
    const { house } = (await modelOf({ parts: [plane('floor', ...floor), ...walls, couch] })).model;
    const topAt = (drawable: Drawable, z: number) =>
      raycast(asSolid(drawable), [0.2, 1.5, z], [0, -1, 0])?.point[1];
    expect(topAt(house.body, -1.27)).toBeCloseTo(0.85, 2);
    expect(topAt(house.body, -0.8)).toBeCloseTo(0.45, 2);
    expect(topAt(house.glass, -0.8)).toBeCloseTo(0.85, 2);
  },
);

test('a portrait shows the whole room, in its own colours if it has them', async () => {
  const coloursOf = async (room: Room) => {
    const { pixels } = await drawPortrait(room, async () => ({
      data: new Uint8ClampedArray([0, 255, 0, 255]),
      width: 1,
      height: 1,
    }));
    const all = Array.from({ length: pixels.length / 4 }, (_, at) => [
      ...pixels.subarray(4 * at, 4 * at + 4),
    ]);
    expect(
      all.filter((pixel, at) => pixel[3] > 0 && (at < PORTRAIT.width || at % PORTRAIT.width === 0)),
    ).toEqual([]);
    return all.filter((pixel) => pixel[3] > 0);
  };
  const clay = await coloursOf(den);
  expect(clay.length).toBeGreaterThan(0.3 * PORTRAIT.width * PORTRAIT.height);
  expect(new Set(clay.map(String)).size).toBeGreaterThan(4);

  const { positions, indices } = boxRoom(4, 3).parts[0] as ReturnType<typeof boxMesh>;
  const image = { type: 'image/png' as const, bytes: new Uint8Array(), width: 1, height: 1 };
  const texture = { image, uvs: positions.slice(0, (2 * positions.length) / 3) };
  const green = await coloursOf({
    ...den,
    skin: [{ positions, indices, colors: new Uint8Array((4 * positions.length) / 3).fill(255), texture }],
  });
  expect(green.length).toBeGreaterThan(1000);
  expect(green.every(([red, shade]) => red === 0 && shade > 150)).toBe(true);
  expect(await coloursOf({ parts: [] })).toEqual([]);
});

test('a screen at the back of a desk is not painted as the wall behind it', async () => {
  const room = { parts: meshesOf(await sampleRoom('office_large')) };
  const survey = await surveyRoom(room);
  const { body } = (await modelRoom(survey, room)).house;
  const screens = survey.things.flatMap(({ kind, tops }) =>
    kind === 'table' ? tops.filter(({ y }) => y > tops[0].y + 0.2) : [],
  );
  const ownCornersOf = ({ middle }) =>
    [...new Set(body.indices)].filter(
      (vertex) =>
        body.parts[4 * vertex + 1] === 0 && distance(middle, vectorAt(body.positions, vertex)) < 0.3,
    );
  expect(screens.length).toBeGreaterThan(0);
  expect(screens.filter((screen) => ownCornersOf(screen).length < 3)).toEqual([]);
});
