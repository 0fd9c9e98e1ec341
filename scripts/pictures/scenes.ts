import type { BrowserContextOptions } from 'playwright-core';
import type { Vec3 } from '../../src/math/vector';
import { EditorPage } from '../../test/support/editor-page';
import { installEmulator } from '../../test/support/emulator';
import type { GamePage } from '../../test/support/game-page';
import { Designer } from '../../test/support/headset-designer';
import { linkHeadset, linkPhone, PHONE } from '../../test/support/linking';
import { film } from './film';

type Open = (options?: BrowserContextOptions) => Promise<GamePage>;

const FOLDER = 'docs/images';
/** For a camera to come to rest, or a card to pop in. */
const SETTLE_MS = 1500;
const HEAD: Vec3 = [-0.6, 1.6, 0.5];

async function take(
  game: GamePage,
  name: string,
  clip?: { x: number; y: number; width: number; height: number },
) {
  await game.page.waitForTimeout(SETTLE_MS);
  await game.screenshot({ path: `${FOLDER}/${name}.jpg`, quality: 82, clip });
}

const untilStripIsProved = ({ page }: GamePage) =>
  page
    .getByText(/^proved,/)
    .nth(4)
    .waitFor();

export const SCENES: Record<string, (open: Open) => Promise<void>> = {
  async title(open) {
    const game = await open();
    await game.goto();
    await game.until(({ frame }) => frame.triangles > 15_000);
    await take(game, 'title');
  },

  async play(open) {
    const game = await open({ viewport: { width: 720, height: 405 } });
    await game.goto('?room=living_room');
    await game.untilPhase('playing');
    await film(game, 500, 920, `${FOLDER}/play.webp`);
  },

  async levels(open) {
    const game = await open();
    for (const room of ['living_room', 'music_room', 'office_small'] as const) {
      await (await EditorPage.open(game, room, '&level=first-steps')).settled();
      await game.click('Names');
      const { x, y, width, height } = await game.page.getByRole('application').boundingBox();
      await take(game, `level-${room}`, { x, y: y + 40, width, height: height - 125 });
    }
  },

  async editor(open) {
    const game = await open();
    const editor = await EditorPage.open(game, 'living_room');
    await editor.type('Name', 'Tea time');
    await game.click('meadow');
    const coffeeTable = editor.topOf('table', 0.5);
    await editor.put('Vine', editor.topOf('seat'));
    await editor.put('New act', coffeeTable);
    await editor.put('Bridge', coffeeTable);
    await untilStripIsProved(game);
    await take(game, 'editor-goal');
    await game.click('JSON');
    await take(game, 'editor-json');
  },

  async headset(open) {
    const game = await open();
    const xr = await installEmulator(game.page, { room: 'living_room' });
    // The emulator's lens is far wider than a headset's.
    await game.page.addInitScript('emulator.device.fovy = 1');
    await game.goto();
    await xr.setHead(HEAD, -65, -25);
    await game.click('Play in your room');
    await game.untilPhase('playing');
    await game.page.waitForTimeout(2 * SETTLE_MS);
    await xr.showRoom(true);
    await take(game, 'headset');
    await xr.showRoom(false);

    const designer = new Designer(game, xr, [0, 1.6, 0.4]);
    await designer.startNewLevel();
    await designer.choose('goal');
    await designer.select([1.25, 0.45, -0.4]);
    await designer.untilProved();
    await designer.choose('slider');
    await designer.pointAt([0.2, 0, -1.2]);
    await xr.setHead([0, 1.6, 0.4], 14, -42);
    await xr.showRoom(true);
    await take(game, 'headset-editor');
  },

  async link(open) {
    const [desktop, headset, phone] = [await open(), await open(), await open(PHONE)];
    const xr = await installEmulator(headset.page, { room: 'living_room' });
    await Promise.all([desktop.gotoTitle(), headset.gotoTitle()]);
    await linkPhone(desktop, phone);
    await take(phone, 'phone');
    await linkHeadset(desktop, headset);
    await xr.setHead(HEAD, -65, -25);
    await headset.click('Play in your room');
    await headset.untilPhase('playing');
    await desktop.click('Watch the headset');
    await desktop.page.getByText('Playing: First steps').waitFor();
    await headset.playProof('controllers', 900);
    await take(desktop, 'watch');
  },
};
