import { expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { invertPose, transformPoint, yawRotation, type Pose } from '../../src/math/pose';
import type { Vec3 } from '../../src/math/vector';
import { boxesOf, meshesOf, planesOf } from '../../src/room/room';
import { enter, useDevicesPage } from '../support/devices-page';
import { near } from '../support/near';
import { sampleRoom } from '../support/samples';

const { reuse, openHeadset } = useDevicesPage();

const roomRead = (page: Page) =>
  page.waitForFunction(`app.headset.room.stage === 'found' && !app.headset.room.busy`);
const stageBecomes = (page: Page, stage: string) =>
  page.waitForFunction(`app.headset.room.stage === '${stage}'`);
const diagnostics = (page: Page) => page.evaluate(() => globalThis.app.headset.diagnostics());
const takeEvents = (page: Page) => page.evaluate('app.events.splice(0)');

/** The room's pose must undo the origin's move, as the room's coordinates are the capture's. */
async function expectOriginAt(page: Page, position: Vec3, yaw: number) {
  const pose = await page.evaluate<Pose>('app.headset.room.pose');
  const expected = invertPose({ position, rotation: yawRotation(yaw) });
  expect(transformPoint(pose, [1, 2, 3])).toEqual(near(transformPoint(expected, [1, 2, 3])));
}

const pixels = (page: Page) =>
  page.evaluate(async () => {
    const { engine, scene } = globalThis.app.stage;
    const read = (x: number) =>
      engine.readPixels(engine.getRenderWidth() * x, engine.getRenderHeight() / 2, 1, 1);
    const colours = await new Promise<Promise<Uint8Array>[]>((resolve) =>
      scene.onAfterRenderObservable.addOnce(() => resolve([read(0.5), read(0.1)])),
    );
    return (await Promise.all(colours)).map((colour) => [...colour]);
  });
const SQUARE_OVER_PASSTHROUGH = [
  [255, 0, 0, 255],
  [0, 0, 0, 0],
];

test('the room arrives as its capture has it, even where its mesh is labelled "other", and then stays quiet', async () => {
  const { page } = await openHeadset({ room: 'office_large' });
  await roomRead(page);
  const saved = await sampleRoom('office_large');
  const [mesh] = meshesOf(saved);
  expect((await diagnostics(page)).kept).toEqual({
    meshes: 1,
    planes: planesOf(saved).length,
    boxes: boxesOf(saved).length,
    triangles: mesh.indices.length / 3,
  });
  const seen = await page.evaluate(() => {
    const { parts } = globalThis.app.room.snapshot();
    const { positions, indices } = parts.find((part) => part.type === 'mesh');
    const boxes = parts
      .filter((part) => part.type === 'box')
      .map((box) => [...box.pose.position, ...box.size]);
    return { positions: [...positions.slice(-30)], indices: [...indices.slice(-30)], boxes };
  });
  expect(seen.positions).toEqual(near([...mesh.positions.slice(-30)]));
  expect(seen.indices).toEqual([...mesh.indices.slice(-30)]);
  for (const box of boxesOf(saved))
    expect(seen.boxes).toContainEqual(near([...box.pose.position, ...box.size]));

  await takeEvents(page);
  await page.waitForTimeout(900);
  expect(await takeEvents(page)).toEqual([]);
});

test('every pose moves 1 m and turns 90°: the picture follows, and the room does not change', async () => {
  const { page, xr } = await openHeadset({ room: 'office_small' });
  await roomRead(page);
  await takeEvents(page);
  await page.evaluate('app.stage.scene.whenReadyAsync()');
  expect(await pixels(page)).toEqual(SQUARE_OVER_PASSTHROUGH);

  await xr.moveOrigin([1, 0, 0], 90, { announced: false });
  await expectOriginAt(page, [1, 0, 0], 90);
  expect(await page.evaluate('app.headset.headInRoom.position')).toEqual(near([0, 1.6, 0]));
  expect(await page.evaluate('app.headset.camera.position.asArray()')).toEqual(near([0, 1.6, -1]));
  expect(await pixels(page)).toEqual(SQUARE_OVER_PASSTHROUGH);
  expect(await page.evaluate('[app.events, app.interruptions]')).toEqual([[], []]);
});

test('the headset comes off, or the session ends, and the room returns as new objects: no duplicates', async () => {
  const { page, xr } = await openHeadset({ room: 'office_small' });
  await roomRead(page);
  await takeEvents(page);
  const { kept } = await diagnostics(page);

  await xr.setVisibility('hidden');
  await xr.setRoom(null);
  await xr.moveOrigin([-2, 0, 1], 140);
  await xr.setVisibility('visible');
  expect(await page.evaluate('app.interruptions')).toEqual(['hidden', 'room-not-located']);
  await xr.setRoom('office_small');
  expect(await page.evaluate('app.headset.interruption')).toBeNull();
  await expectOriginAt(page, [-2, 0, 1], 140);

  await xr.setTracking(false);
  expect(await page.evaluate('[app.headset.interruption, app.headset.head]')).toEqual(['no-tracking', null]);
  await xr.setTracking(true);

  await xr.endSession();
  const sceneState = `(({ activeCamera: { name }, autoClear, cameras, textures }) =>
    [name, autoClear, cameras.length, textures.length])(app.stage.scene)`;
  expect(await page.evaluate(sceneState)).toEqual(['desktop', true, 1, 0]);
  expect(await page.evaluate('app.interruptions.at(-1)')).toBe('ended');
  await page.waitForFunction(`app.frames.length > ${await page.evaluate('app.frames.length')} + 2`);

  await xr.moveOrigin([0.5, 0, 0.5], -60);
  await enter(page);
  await expectOriginAt(page, [0.5, 0, 0.5], -60);
  await page.waitForTimeout(500);
  expect(await pixels(page)).toEqual(SQUARE_OVER_PASSTHROUGH);
  expect(await takeEvents(page)).toEqual([]);
  expect(await diagnostics(page)).toMatchObject({ kept, interruption: null, frameRate: { asked: 90 } });
});

test('no room data until the one offer to scan is taken', async () => {
  const { page, xr } = await openHeadset({ room: null, capture: 'office_small' });
  await stageBecomes(page, 'offering');
  expect((await xr.log()).captures).toBe(0);
  await page.evaluate('app.headset.captureRoom().then(() => app.headset.captureRoom())');
  await roomRead(page);
  expect(await page.evaluate('[app.headset.room.grade, app.headset.canCapture]')).toEqual(['mesh', false]);
  expect((await xr.log()).captures).toBe(1);
});

test.each([
  ['mesh-detection', 'planes'],
  ['plane-detection', 'mesh'],
  ['anchors', 'mesh'],
  ['hand-tracking', 'mesh'],
])('a device that lacks %s still starts, with a room of %s', async (feature, grade) => {
  const { page } = await openHeadset({ room: 'office_small', without: [feature] });
  await roomRead(page);
  const { features, room } = await diagnostics(page);
  expect(features).not.toContain(feature);
  expect(room.grade).toBe(grade);
  expect((await page.evaluate('app.headset.anchors.save()')) === null).toBe(feature === 'anchors');
});

test('a device that detects nothing gets a bare floor, which stays put when the player recentres', async () => {
  const { page, xr } = await openHeadset({ room: null, without: ['mesh-detection', 'plane-detection'] });
  await stageBecomes(page, 'bare');
  await xr.moveOrigin([1, 0, -2], 75);
  await expectOriginAt(page, [1, 0, -2], 75);
  expect(await page.evaluate('[app.headset.room.grade, app.events]')).toEqual(['floor', ['added']]);
});

test('an anchor is found on the next visit; one that is rejected, or refused as the ninth, is just null', async () => {
  const { page, xr } = await openHeadset({ room: 'office_small' });
  const handle = await page.evaluate(
    `app.headset.anchors.save({ position: [1, 0, 2], rotation: [0, 0, 0, 1] })`,
  );
  await xr.reset({ room: 'office_small' });
  await page.evaluate('app.reset()');
  await xr.moveOrigin([1, 0, 0], 0);
  await enter(page);
  expect((await page.evaluate<Pose>(`app.headset.anchors.find('${handle}')`)).position).toEqual(
    near([0, 0, 2]),
  );
  expect(await page.evaluate(`app.headset.anchors.find('wiped')`)).toBeNull();

  const ninth = await page.evaluate(async (handle) => {
    const { prototype } = globalThis.IWER.XRAnchor;
    const { requestPersistentHandle } = prototype;
    prototype.requestPersistentHandle = () => Promise.reject(new DOMException('Full', 'OperationError'));
    const saved = await globalThis.app.headset.anchors.save(undefined, handle);
    Object.assign(prototype, { requestPersistentHandle });
    return saved;
  }, handle);
  expect(ninth).toBeNull();
  const handles = 'emulator.device.activeSession.persistentAnchors';
  expect(await page.evaluate(handles)).toContain(handle);
  await page.evaluate(`app.headset.anchors.save(undefined, '${handle}')`);
  expect(await page.evaluate(handles)).not.toContain(handle);
});

test('the session is asked for in the click itself, and a refusal is explained', async () => {
  const { page } = await reuse();
  expect(await page.evaluate('app.checkHeadset()')).toEqual({ ok: true });
  const askedInClick = await page.evaluate(() => {
    let asked = false;
    const { requestSession } = navigator.xr;
    navigator.xr.requestSession = () => (
      (asked = true),
      Promise.reject(new DOMException('', 'SecurityError'))
    );
    document.querySelector('button').click();
    Object.assign(navigator.xr, { requestSession });
    return asked;
  });
  expect(askedInClick).toBe(true);
  expect(await page.evaluate('app.refusal')).toMatch(/not allowed.*saved room/);
});
