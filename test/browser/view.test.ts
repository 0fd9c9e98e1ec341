import { afterAll, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { encode } from 'fast-png';
import type { Browser, Page } from 'playwright-core';
import type { Course } from '../../src/game/course';
import { THEMES } from '../../src/game/theme';
import { IDENTITY_POSE, yawRotation, type Pose } from '../../src/math/pose';
import type { Vec3 } from '../../src/math/vector';
import { eventsOf } from '../../src/room/live-room';
import type { Room } from '../../src/room/room';
import { surveyRoom } from '../../src/survey/survey';
import { modelRoom } from '../../src/view/room/model';
import { buildPage, launchBrowser, serveFolder } from '../support/browser';
import { heldBytes } from '../support/heap';
import { sampleRoom } from '../support/samples';
import { boxMesh, boxRoom } from '../support/shapes';
import type { ViewPage } from './pages/view';

declare const viewPage: ViewPage;
declare const rooms: Awaited<ReturnType<typeof prepare>>[];

const SIZE = { width: 240, height: 160 };
const CLEAR = [0, 0, 0, 0];
const COUCH = [boxMesh([0, 0.22, 0], [2, 0.44, 0.8]), boxMesh([0, 0.64, -0.3], [2, 0.4, 0.2])];
const [BEHIND_COUCH, BEFORE_COUCH]: Vec3[] = [
  [0, 0.3, -1],
  [0, 0.3, 1],
];
const FACING_COUCH = { eye: [0, 1, 2.2] as Vec3, yaw: 0, pitch: -22, fov: 50 };

async function prepare(room: Room) {
  const survey = await surveyRoom(room);
  return { survey, model: await modelRoom(survey, room), events: eventsOf(room) };
}

let browser: Browser;
let page: Page;
let server: Awaited<ReturnType<typeof serveFolder>>;
const problems: string[] = [];

beforeAll(async () => {
  server = await serveFolder(await buildPage('test/browser/pages/view.ts'));
  browser = await launchBrowser();
  page = await browser.newPage({ viewport: SIZE });
  page.on('pageerror', (error) => problems.push(error.message));
  page.on(
    'request',
    (request) => new URL(request.url()).origin === new URL(server.url).origin || problems.push(request.url()),
  );
  await page.goto(server.url);
  const prepared = [await prepare(boxRoom(4, 5, COUCH)), await prepare(boxRoom(3, 3))];
  await page.evaluate((rooms) => (Object.assign(window, { rooms }), viewPage.view.ready), prepared);
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
  expect(problems).toEqual([]);
});

beforeEach(() =>
  page.evaluate(
    ([viewpoint, pose]) => {
      const { view, stage, aimCamera } = viewPage;
      view.setRoom(rooms[0].survey, rooms[0].model);
      view.setRoomStyle('occlusion');
      view.setRoomPose(pose);
      view.setHeadset(true);
      view.setArrows(false);
      view.useCamera('none');
      view.clearScan();
      aimCamera(stage, viewpoint);
    },
    [FACING_COUCH, IDENTITY_POSE] as const,
  ),
);

/** Draws one platform, and gives the colour on it and on the floor under it. */
const drawPlatform = (center: Vec3) =>
  page.evaluate(async ([x, y, z]) => {
    const { view, render, colorAt, makePiece } = viewPage;
    view.setCourse({ start: [0, 0, 0], pieces: [makePiece('platform', [x, y, z])] });
    const pixels = await render();
    return { on: colorAt(pixels, [x, y + 0.02, z]), under: colorAt(pixels, [x, 0, z]) };
  }, center);

const isMint = ([red, green, blue, alpha]: number[]) => alpha === 255 && green > Math.max(blue, red + 30);

test.each<Pose>([IDENTITY_POSE, { position: [3, -1, 2], rotation: yawRotation(90) }])(
  'over passthrough the couch hides a piece behind it, and the floor takes the shadow of one before it: %j',
  async (pose) => {
    await page.evaluate((pose) => viewPage.view.setRoomPose(pose), pose);
    expect((await drawPlatform(BEHIND_COUCH)).on).toEqual(CLEAR);
    const { on, under } = await drawPlatform(BEFORE_COUCH);
    expect(isMint(on)).toBe(true);
    expect(under[3]).toBeGreaterThan(50);
    expect(under[3]).toBeLessThan(160);

    await page.evaluate(() => viewPage.view.setRoom(null));
    expect(isMint((await drawPlatform(BEHIND_COUCH)).on)).toBe(true);
  },
);

test('the scanned couch of the living room hides a piece behind its front, and not one over its seat', async () => {
  const room = await prepare(await sampleRoom('living_room'));
  const [x, y, z] = room.survey.surfaces.find(({ kind }) => kind === 'seat').center;
  await page.evaluate(
    ({ room: { survey, model }, eye }) => {
      viewPage.view.setRoom(survey, model);
      viewPage.aimCamera(viewPage.stage, { eye, yaw: -90, pitch: -40, fov: 60 });
    },
    { room, eye: [x - 0.9, y + 0.8, z] as Vec3 },
  );
  expect((await drawPlatform([x + 0.1, y - 0.25, z])).on).toEqual(CLEAR);
  expect(isMint((await drawPlatform([x - 0.1, y + 0.2, z])).on)).toBe(true);
});

test('on the desktop too, the unseen couch hides a piece behind it', async () => {
  await page.evaluate(() => viewPage.view.setHeadset(false));
  expect(isMint((await drawPlatform(BEHIND_COUCH)).on)).toBe(false);
  expect(isMint((await drawPlatform(BEFORE_COUCH)).on)).toBe(true);
});

test('a hero behind the couch shows through it, in other colours', async () => {
  const [hidden, seen] = await page.evaluate(async () => {
    const { view, pass, render, colorAt, stateOf } = viewPage;
    const colors = [];
    for (const z of [-1, 1]) {
      const course = { start: [0, 0, z] as Vec3, pieces: [] };
      const current = stateOf(course);
      // On the ground it would soon look round, and show its face in place of its hood.
      current.hero.support = 'air';
      view.setCourse(course);
      pass(1.5, { current });
      colors.push(colorAt(await render({ current }), [0, 0.17, z]));
    }
    return colors;
  });
  expect(hidden[3]).toBeGreaterThan(200);
  expect(hidden[2]).toBeGreaterThan(hidden[0]);
  expect(seen[0]).toBeGreaterThan(1.5 * seen[2]);
});

test('an opening’s world, and what is in it, shows through its front and from nowhere else', async () => {
  const seen = await page.evaluate(async () => {
    const { view, stage, render, colorAt, makePiece, aimCamera } = viewPage;
    const pieces = [makePiece('opening', [0, 1, 0], { yaw: 180 }), makePiece('platform', [0, 0.8, -0.2])];
    const look = async (eye: Vec3, yaw: number, pitch: number) => {
      aimCamera(stage, { eye, yaw, pitch, fov: 50 });
      const pixels = await render();
      return { sky: colorAt(pixels, [-0.3, 1.3, 0.3]), platform: colorAt(pixels, [0, 0.82, -0.2]) };
    };
    // With no room, no real wall helps to hide it.
    view.setRoom(null);
    view.setCourse({ start: [0, 0, 0], pieces });
    const front = await look([0, 1.2, 2], 0, -8);
    return { front, side: await look([2, 1.2, -0.1], 90, -8), back: await look([0, 1.2, -2], 180, -8) };
  });
  expect(isMint(seen.front.platform)).toBe(true);
  expect(seen.front.sky[3]).toBe(255);
  expect(seen.front.sky[2]).toBeGreaterThan(240);
  expect([seen.side, seen.back]).toEqual(Array(2).fill({ sky: CLEAR, platform: CLEAR }));
});

test('an opening that still waits to grow leaves no hole in the wall', async () => {
  const color = await page.evaluate(async () => {
    const { view, render, colorAt, makePiece, stateOf } = viewPage;
    const course = {
      start: [0, 0, 1] as Vec3,
      pieces: [makePiece('opening', [0, 0.6, 0.5], { yaw: 180, acts: [1] })],
    };
    view.setCourse(course);
    return colorAt(
      await render({ current: { ...stateOf(course, 'idle', 90), act: 1, actSince: 90 } }),
      [0.2, 0.7, 1],
    );
  });
  expect(color[3]).toBe(255);
});

test('every piece in every status and style is premultiplied, and both eyes take at most 45 calls', async () => {
  const frames = await page.evaluate(async () => {
    const { stage, view, pass, render, showcase, stateOf, inStereo } = viewPage;
    const course = { ...showcase([0, 0, 1.6], 6), rules: { lavaY: 0.05 } };
    const styles = ['occlusion', 'wireframe', 'lines', 'wireframe'] as const;
    const frames = [];
    view.setCourse(course);
    view.setArrows(true);
    for (const [at, status] of (['idle', 'active', 'gone', 'locked'] as const).entries()) {
      const current = {
        ...stateOf(course, status, 10),
        bubbles: [{ firedAt: 1, center: course.start, velocity: course.start, bounces: 0 }],
      };
      const frame = { current, ghost: { previous: current.hero, current: current.hero } };
      view.setRoomStyle(styles[at]);
      view.show([{ type: 'goal', piece: 15 }]);
      pass(0.2, frame);
      const pixels = await inStereo(() => render(frame));
      const tooBright = pixels.filter((value, at) => value > pixels[at | 3] + 1).length;
      frames.push({ tooBright, drawCalls: stage.frame.drawCalls });
    }
    return frames;
  });
  for (const { tooBright, drawCalls } of frames) {
    expect(tooBright).toBe(0);
    expect(drawCalls).toBeGreaterThan(20);
    expect(drawCalls).toBeLessThanOrEqual(45);
  }
});

test('a scan shows as a wireframe, which the wave takes away', async () => {
  const [scanning, after] = await page.evaluate(async () => {
    const { view, pass, render } = viewPage;
    const covered = async () => (await render()).filter((value, at) => at % 4 === 3 && value > 100).length;
    view.setCourse(null);
    view.setScan(rooms[0].events);
    pass(2);
    const scanning = await covered();
    view.playScanWave([0, 0, 1]);
    pass(3);
    return [scanning, await covered()];
  });
  expect(scanning).toBeGreaterThan(200);
  expect(after).toBe(0);
});

test('fifty changes of course and room leave nothing behind', async () => {
  const session = await page.context().newCDPSession(page);
  const change = async (times: number) => {
    const held = await page.evaluate(async (times) => {
      const { view, render, showcase, stateOf, heldResources } = viewPage;
      view.setHeadset(false);
      for (let change = 0; change < times; change++) {
        const { survey, model, events } = structuredClone(rooms[change % 2]);
        const course = showcase([0, 0, 1]);
        view.setScan(events);
        view.draw({ seconds: 0 });
        view.clearScan();
        view.setRoom(survey, model);
        view.setRoomStyle(change % 5 === 1 ? 'wireframe' : 'clay');
        view.setCourse(course);
        if (change % 10 === 9 || change < 2) await render({ current: stateOf(course) });
        else view.draw({ seconds: 0, current: stateOf(course) });
      }
      // Babylon frees a mesh's program at the end of the first frame after a timer of its own.
      await new Promise((resolve) => setTimeout(resolve, 50));
      await render({ current: stateOf(showcase([0, 0, 1])) });
      return heldResources();
    }, times);
    return { held, bytes: await heldBytes(session) };
  };
  const [before, after] = [await change(10), await change(50)];
  expect(after.held).toEqual(before.held);
  // One kept room would take more than this.
  expect(after.bytes - before.bytes).toBeLessThan(300_000);
});

test('the picture is the same after the WebGL context is lost and comes back', async () => {
  const { drawn, changed } = await page.evaluate(async () => {
    const { view, pass, render, showcase, stateOf, loseContext } = viewPage;
    const course = showcase([0, 0, 1.6]);
    const frame = { current: stateOf(course) };
    view.setHeadset(false);
    view.setRoomStyle('clay');
    view.setCourse(course);
    view.setScan(rooms[0].events);
    view.playScanWave([0, 0, 1.6]);
    pass(1, frame);
    const before = await render(frame);
    await loseContext();
    const after = await render(frame);
    return { drawn: new Set(before).size, changed: after.filter((value, at) => value !== before[at]).length };
  });
  expect(drawn).toBeGreaterThan(200);
  expect(changed).toBe(0);
});

const [ON_SEAT, OPEN_FLOOR]: Vec3[] = [
  [0.5, 0.44, 0.15],
  [-0.2, 0, 1],
];

/** Draws a course with no pieces once it is dressed, and gives the colours at some points. */
const drawDressed = (course: Omit<Course, 'pieces' | 'start'>, points: Vec3[], state = {}) =>
  page.evaluate(
    async ({ course: given, points, state }) => {
      const { stage, view, pass, render, colorAt, stateOf } = viewPage;
      const course = { start: [-0.8, 0.44, 0.1] as Vec3, pieces: [], ...given };
      const frame = { current: { ...stateOf(course), ...state } };
      view.setCourse(course);
      await view.dressed;
      pass(3, frame);
      // The first waits for the shader.
      await render(frame);
      const pixels = await render(frame);
      const alphas = pixels.filter((_, at) => at % 4 === 3);
      return {
        colors: points.map((point) => colorAt(pixels, point)),
        tooBright: pixels.filter((value, at) => value > pixels[at | 3] + 1).length,
        touched: alphas.filter((alpha) => alpha > 25).length / alphas.length,
        opaque: alphas.filter((alpha) => alpha > 0.8 * 255).length / alphas.length,
        drawCalls: stage.frame.drawCalls,
      };
    },
    { course, points, state },
  );

test.each(THEMES)(
  '%s is fetched when wanted and dresses the real room in one call, which stays readable',
  async (theme) => {
    const isFetched = () =>
      page.evaluate(
        (name) => performance.getEntriesByType('resource').some((file) => file.name.includes(name)),
        `themes_${theme}`,
      );
    const bare = await drawDressed({}, []);
    expect(await isFetched()).toBe(false);
    const dressed = await drawDressed({ theme }, [OPEN_FLOOR]);
    expect(await isFetched()).toBe(true);
    // At night the hero carries a lantern, whose shapes are calls that a course's pieces would share.
    expect(dressed.drawCalls).toBe(bare.drawCalls + 1 + (theme === 'night' ? 4 : 0));
    expect(dressed.tooBright).toBe(0);
    expect(dressed.touched).toBeGreaterThan(bare.touched + 0.08);
    expect(dressed.opaque).toBeLessThan(0.1);
    expect(dressed.colors[0][3]).toBeLessThanOrEqual(128);
  },
);

test('over passthrough, the zones’ cheap shaders draw what the whole shader does', async () => {
  const { addedCalls, painted, different } = await page.evaluate(async () => {
    const { view, stage, pass, render } = viewPage;
    view.setReducedMotion(true);
    view.setCourse({ start: [0, 0, 1], pieces: [], theme: 'flood' });
    await view.dressed;
    // Sprigs wait for the wave, so they are left out of both pictures.
    stage.scene.getMeshByName('dressing').setEnabled(false);
    await render();
    // The whole shader draws while the scan's wave lasts, which by its end has left the room.
    view.playScanWave([0, 0, 0]);
    // It waits for two frames before it sets off.
    pass(0.1);
    pass(2.45);
    const [whole, before] = [await render(), stage.frame.drawCalls];
    pass(0.1);
    const zoned = await render();
    view.setReducedMotion(false);
    return {
      addedCalls: stage.frame.drawCalls - before,
      painted: whole.filter((value, at) => at % 4 === 3 && value > 40).length,
      different: whole.filter((value, at) => at % 4 === 3 && Math.abs(value - zoned[at]) > 12).length,
    };
  });
  expect(addedCalls).toBe(2);
  expect(painted).toBeGreaterThan(3000);
  // Outlines are smoothed a little differently where the triangles differ.
  expect(different).toBeLessThan(0.03 * painted);
});

test('ice is blue on the real top in its box, for its own act only', async () => {
  const stand = { stand: [0, 0, 2] as Vec3, yaw: 0 };
  const acts = [{ ...stand, ice: [{ min: [0.2, 0.4, -0.2] as Vec3, max: [1, 0.5, 0.4] as Vec3 }] }, stand];
  const [onIce, beside] = (await drawDressed({ acts }, [ON_SEAT, [-0.2, 0.44, 0.15]])).colors;
  expect(onIce[3]).toBeGreaterThan(180);
  expect(onIce[2]).toBeGreaterThan(onIce[0] + 20);
  expect(beside).toEqual(CLEAR);
  expect((await drawDressed({ acts }, [ON_SEAT], { act: 1 })).colors).toEqual([CLEAR]);
});

test('mist lies on the floor only in an act that must be played off it', async () => {
  const stand = { stand: [0, 0, 2] as Vec3, yaw: 0 };
  const acts = [{ ...stand, returnY: 0.1 }, stand];
  const [seat, floor] = (await drawDressed({ acts }, [ON_SEAT, OPEN_FLOOR])).colors;
  expect(seat).toEqual(CLEAR);
  expect(floor[3]).toBeGreaterThan(50);
  expect(floor[3]).toBeLessThanOrEqual(128);
  expect((await drawDressed({ acts }, [OPEN_FLOOR], { act: 1 })).colors).toEqual([CLEAR]);
});

test('the water rises over the real seat, and the floor shows through it', async () => {
  const acts = [{ stand: [0, 0, 2] as Vec3, yaw: 0, flood: { fromY: 0.1, toY: 0.6, waitS: 0, riseS: 1 } }];
  const [seat, floor] = (await drawDressed({ acts }, [ON_SEAT, OPEN_FLOOR])).colors;
  expect(seat).toEqual(CLEAR);
  expect(floor[3]).toBeGreaterThan(50);
  expect(floor[3]).toBeLessThan(170);
  expect((await drawDressed({ acts }, [ON_SEAT], { step: 90 })).colors[0][3]).toBeGreaterThan(50);
});

test('a scan’s texture is drawn the right way up and takes shadows, clay is a choice, and a damaged picture is left out', async () => {
  const positions = new Float32Array([-1, 0, -1, -1, 0, 1, 1, 0, 1, 1, 0, -1]);
  const bytes = encode({ width: 1, height: 2, data: new Uint8Array([255, 0, 0, 255, 0, 0, 255, 255]) });
  const draw = async (style: 'colours' | 'clay', picture = bytes) => {
    const image = { type: 'image/png' as const, bytes: picture, width: 1, height: 2 };
    const texture = { image, uvs: new Float32Array([0, 0, 0, 1, 1, 1, 1, 0]) };
    const rug = {
      positions,
      indices: new Uint32Array([0, 1, 2, 0, 2, 3]),
      colors: new Uint8Array(16).fill(255),
      texture,
    };
    return page.evaluate(
      async ({ room: { survey, model }, style }) => {
        const { view, render, colorAt, makePiece } = viewPage;
        view.setHeadset(false);
        view.setRoom(survey, model);
        view.setRoomStyle(style);
        view.setCourse({ start: [0, 0, 0], pieces: [makePiece('platform', [0.5, 0.4, 0.5])] });
        await render();
        await view.dressed;
        const pixels = await render();
        return [
          [0, 0, -0.5],
          [-0.5, 0, 0.5],
          [0.5, 0, 0.5],
        ].map((point) => colorAt(pixels, point as Vec3));
      },
      { room: await prepare({ ...boxRoom(4, 5), skin: [rug] }), style },
    );
  };
  const [far, near, shaded] = await draw('colours');
  expect(far[0]).toBeGreaterThan(far[2] + 150);
  expect(near[2]).toBeGreaterThan(near[0] + 150);
  expect(shaded[2]).toBeLessThan(near[2] - 20);
  expect(Math.min(...(await draw('clay'))[0])).toBeGreaterThan(120);
  expect(Math.min(...(await draw('colours', bytes.slice(0, 20)))[0])).toBeGreaterThan(200);
});

test('the real couch hides nothing inside an opening', async () => {
  const colors = await page.evaluate(async () => {
    const { view, render, colorAt, makePiece } = viewPage;
    const stone = makePiece('platform', [0, 0.2, 0.2]);
    const colors = [];
    for (const pieces of [[stone], [stone, { ...makePiece('opening', [0, 0.4, 0]), yaw: 180 }]]) {
      view.setCourse({ start: [0, 0, 1], pieces });
      colors.push(colorAt(await render(), [0, 0.22, 0.2]));
    }
    return colors;
  });
  expect(colors[0]).toEqual(CLEAR);
  expect(isMint(colors[1])).toBe(true);
});

test('a wall that is cut away shimmers while the hero is against it', async () => {
  const [away, against] = await page.evaluate(async () => {
    const { stage, view, pass, render, colorAt, stateOf, aimCamera } = viewPage;
    view.setHeadset(false);
    view.setRoomStyle('clay');
    view.setCourse(null);
    aimCamera(stage, { eye: [0, 1, 3.6], yaw: 0, pitch: -35, fov: 40 });
    const colors = [];
    for (const z of [1, 2.43]) {
      const frame = { current: stateOf({ start: [0, 0, z], pieces: [] }) };
      pass(1.5, frame);
      colors.push(colorAt(await render(frame), [0.16, 0.2, 2.5]));
    }
    return colors;
  });
  expect(away[0]).toBeGreaterThan(away[2]);
  expect(Math.max(...away.map((value, at) => Math.abs(value - against[at])))).toBeGreaterThan(8);
});
