import { BUTTONS, PALETTE_SIZE, palettePose, type ButtonName } from '../../src/editor/headset/palette-layout';
import { transformPoint } from '../../src/math/pose';
import { add, type Vec3 } from '../../src/math/vector';
import type { Emulator } from './emulator';
import type { GamePage } from './game-page';

const HANDS: Record<'left' | 'right', Vec3> = { left: [-0.3, -0.5, -0.3], right: [0.2, -0.3, -0.1] };
const RAY_REST_MS = 300;

/** Works the headset editor as a designer does, standing with their head at `head`. */
export class Designer {
  readonly hands = { ...HANDS };
  private isBareHanded = false;

  constructor(
    private readonly game: GamePage,
    private readonly xr: Emulator,
    private readonly head: Vec3,
  ) {
    for (const side of ['left', 'right'] as const) this.hands[side] = add(head, HANDS[side]);
  }

  /** From a level that is being played. */
  async startNewLevel() {
    await this.xr.setHead(this.head);
    await this.xr.setHand('left', this.hands.left);
    await this.xr.press('Y');
    await this.chooseInMenu('Edit level');
    await this.game.untilPhase('editing');
    await this.xr.press('Y');
    await this.chooseInMenu('New level');
    await this.game.until(({ editor }) => editor?.status === 'empty');
  }

  /** By the stick, with the ray out of the way. */
  async chooseInMenu(item: string) {
    await this.xr.setHand('right', this.hands.right, add(this.hands.right, [1, -1, 0]));
    const { items } = (await this.game.untilMenu(item)).menu;
    for (let back = items.length - items.indexOf(item); back % items.length > 0; back--)
      for (const push of [-1, 0]) await this.xr.setStick('right', push, 0);
    await this.xr.press('A');
  }

  useBareHands() {
    this.isBareHanded = true;
    return this.xr.use('hands');
  }

  /** Gives the state once the ray has come to rest. */
  async pointAt(target: Vec3, from = this.hands.right) {
    await this.xr.setHand('right', from, target);
    await Promise.all([this.xr.frames(4), this.game.page.waitForTimeout(RAY_REST_MS)]);
    return this.game.state();
  }

  hold = (isDown: boolean) =>
    this.isBareHanded ? this.xr.setPinch('right', isDown) : this.xr.setButton('rightTrigger', isDown);

  async select(target: Vec3) {
    await this.pointAt(target);
    for (const isDown of [true, false]) await this.hold(isDown);
    return this.game.state();
  }

  /** A button of the palette. */
  choose(name: ButtonName) {
    const { left, top, width, height } = BUTTONS.get(name);
    const { metresPerPixel, ...size } = PALETTE_SIZE;
    const [x, y] = [left + width / 2 - size.width / 2, size.height / 2 - top - height / 2];
    return this.select(
      transformPoint(palettePose(this.hands.left, this.head), [x * metresPerPixel, y * metresPerPixel, 0]),
    );
  }

  untilProved = () => this.game.until(({ editor }) => editor?.status === 'proved');
}
