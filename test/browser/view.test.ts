import { afterAll, beforeAll, beforeEach, expect, test } from '@jest/globals';
import type { Browser, Page } from 'playwright-core';
import { IDENTITY_POSE, yawRotation, type Pose } from '../../src/math/pose';
import type { Vec3 } from '../../src/math/vector';
import { eventsOf } from '../../src/room/live-room';
import type { Room } from '../../src/room/room';
import { surveyRoom } from '../../src/survey/survey';
import { modelRoom } from '../../src/view/room/model';
import { buildPage, launchBrowser, serveFolder } from '../support/browser';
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
  page.on('request', (request) => request.url().startsWith(server.url) || problems.push(request.url()));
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

test('every piece in every status and style is premultiplied, and both eyes take at most 48 calls', async () => {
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
    expect(drawCalls).toBeLessThanOrEqual(48);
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
      return heldResources();
    }, times);
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    return { held, bytes: usedSize + backingStorageSize };
  };
  const [before, after] = [await change(10), await change(50)];
  expect(after.held).toEqual(before.held);
  // Compiled code takes a little more. One kept room would take more than this.
  expect(after.bytes - before.bytes).toBeLessThan(600_000);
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
