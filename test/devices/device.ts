import { shareLink } from '../../src/editor/share/link';
import type { Vec3 } from '../../src/math/vector';
import { installEmulator, type Emulator, type EmulatorOptions } from '../support/emulator';
import { useGame } from '../support/game';
import type { GamePage } from '../support/game-page';
import { PROFILES, type DeviceName, type Profile } from '../support/strict/profiles';

export const HEAD: Vec3 = [0, 1.6, 0];
export const PHONE_HEIGHT: Vec3 = [0, 1.4, 0];
const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };

const ON_FURNITURE = [{ at: 'furniture' }, { at: 'air', height: 0.6 }];
/** A device's own faults show as well in two acts as in five, and a campaign level takes much longer to fit and play. */
const SHORT_LEVEL = {
  format: 2,
  name: 'Two acts',
  theme: 'meadow',
  difficulty: 1,
  places: { near: ON_FURNITURE, far: ON_FURNITURE },
  routes: [
    { act: {}, to: 'near', by: ['platform'], coins: [1, 4] },
    { act: {}, to: 'far', by: ['vine'], coins: [1, 4] },
  ],
};

export interface Device {
  game: GamePage;
  xr: Emulator;
  profile: Profile;
}

type Options = Partial<EmulatorOptions> & {
  changes?: Partial<Profile>;
  query?: string;
  reducedMotion?: 'reduce';
};

/** Call it at the top of a test file. */
export function useDevices() {
  const openGame = useGame();

  /** At the title page. */
  async function open(
    name: DeviceName,
    { changes, query, reducedMotion, ...options }: Options = {},
  ): Promise<Device> {
    const profile = { ...PROFILES[name], ...changes };
    const game = await openGame({ reducedMotion, ...(profile.input === 'touch' && PHONE) });
    const xr = await installEmulator(game.page, { room: 'office_small', profile, ...options });
    await game.gotoTitle(query);
    return { game, xr, profile };
  }

  /** In a level that has not been started, after looking round if the device needs that. */
  async function play(name: DeviceName, options?: Options): Promise<Device> {
    const { hash } = new URL(await shareLink(JSON.stringify(SHORT_LEVEL), 'http://localhost/'));
    // Without passthrough, a level's address starts it on the screen, so such a device goes by the title page.
    const hasAr = { ...PROFILES[name], ...options?.changes }.modes.includes('immersive-ar');
    const device = await open(name, { query: hasAr ? hash : '', ...options });
    await enter(device);
    if (device.profile.room !== 'stored') await lookRound(device);
    await device.game.untilPhase('playing');
    return device;
  }

  return { open, play };
}

export async function enter({ game, profile }: Device) {
  const isVr = !profile.modes.includes('immersive-ar');
  if (isVr) await game.click('Small office');
  await game.click(isVr ? 'Play in VR' : 'Play in your room');
  await game.until((state) => state.xr);
}

export async function lookRound({ game, xr, profile }: Device) {
  const isPhone = profile.input === 'touch';
  const head = isPhone ? PHONE_HEIGHT : HEAD;
  for (const pitch of isPhone ? [-60, -25] : [-30]) {
    for (let yaw = 0; yaw < 360; yaw += isPhone ? 15 : 60) await xr.setHead(head, yaw, pitch);
  }
  await xr.setHead(head, 0, -30);
  const { menu } = await game.until(
    ({ phase, menu }) => phase === 'playing' || menu?.items.includes('Start now'),
  );
  if (isPhone && menu && (await game.button('Start now').isVisible())) await game.button('Start now').tap();
}

/** The player moves to another stand between acts, and the pilot waits for that. */
export async function playToGoal({ game, profile }: Device) {
  for (let leg = 0; leg < 8 && (await game.state()).phase !== 'finished'; leg++) {
    const { phase } = await game.until((state) => state.phase !== 'paused');
    if (phase === 'playing') await game.playProof(profile.input);
  }
  return game.untilPhase('finished');
}

/** Chooses an item of the menu on show, as a player with that device would. */
export async function choose({ game, xr, profile }: Device, item: string) {
  const { menu } = await game.untilMenu(item);
  if (profile.input === 'touch' && profile.features.includes('dom-overlay')) return game.button(item).tap();
  if (profile.input === 'controllers' && menu.items[0] === item) return xr.press('A');
  const height = (await game.page.evaluate<number>('emulator.device.position.y')) - 0.05;
  for (let y = 0.3; y > -0.9; y -= 0.04) {
    for (const x of [-0.12, 0.12]) {
      await xr.setHand('right', [0, height, 0], [x, height + y, -1]);
      if ((await game.state()).menu.pointedAt !== item) continue;
      if (profile.input === 'pinches') return xr.flickPinch([x, y - 0.05, -1]);
      return profile.input === 'hands' ? xr.pinch('right') : xr.press('rightTrigger');
    }
  }
  throw new Error(`No ray reached "${item}".`);
}
