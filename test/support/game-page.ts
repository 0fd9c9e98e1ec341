import { readFileSync } from 'node:fs';
import { AxeBuilder } from '@axe-core/playwright';
import type { BrowserContext, Page } from 'playwright-core';
import type { Phase } from '../../src/shell/activity';
import type { Snapshot } from '../../src/app/snapshot';
import type { Run } from '../../src/game/run';
import type { Profile } from './strict/profiles';

const PATIENCE_MS = Number(process.env.ROOMHOP_PATIENCE_MS ?? 90_000);
/** A page that draws at full rate while a test waits takes the processor from the work that is waited for. */
const DOZE = { afterMs: 250, frameMs: 70 };
const PAD_BUTTONS = { A: 0, B: 1, X: 2, Y: 3, view: 8, menu: 9, up: 12, down: 13, left: 14, right: 15 };

type Helper = 'mouse' | 'touch' | 'controllers' | 'hands' | 'ray' | 'partner';
const HELPERS: Record<string, Helper> = {
  gamepad: 'mouse',
  touch: 'touch',
  controllers: 'controllers',
  hands: 'hands',
};

/** The real page, as a player and a bug report see it. */
export class GamePage {
  /** Errors that the page logged, and requests to other hosts. */
  readonly faults: string[] = [];
  /** Whether it may draw fewer frames during a long wait outside play. A benchmark's page may not. */
  mayDoze = false;

  static async open(context: BrowserContext, url: string) {
    const page = await context.newPage();
    for (const script of ['pilot', 'pilot-hand'])
      await page.addInitScript({ path: `test/support/${script}-page.js` });
    return new GamePage(page, url);
  }

  private constructor(
    readonly page: Page,
    readonly url: string,
  ) {
    page.setDefaultTimeout(PATIENCE_MS);
    page.on('pageerror', (error) => this.faults.push(String(error.stack)));
    page.on('console', (message) => message.type() === 'error' && this.faults.push(message.text()));
    page.context().on('request', (request) => {
      const { protocol, host } = new URL(request.url());
      if (protocol.startsWith('http') && host !== new URL(url).host)
        this.faults.push(`asked for ${request.url()}`);
    });
  }

  private get dozeMs() {
    return this.mayDoze ? DOZE.frameMs : 0;
  }

  goto = (query = '') => this.page.goto(this.url + query);

  /** As on a slow network, the room of the title page's demo does not arrive. That saves seconds of surveying. */
  async gotoTitle(query = '') {
    await this.page.route('**/rooms/living_room.pack', () => undefined, { times: 1 });
    await this.goto(query);
  }

  state = (): Promise<Snapshot> => this.page.evaluate('roomhop.state()');
  runs = (): Promise<{ proof: Run; run: Run }> => this.page.evaluate('roomhop.runs()');
  button = (name: string) => this.page.getByRole('button', { name, exact: true });
  click = (name: string) => this.button(name).click();

  /** `test` runs in the page, so it can use only the state and `value`. */
  async until<Value>(test: (state: Snapshot, value: Value) => unknown, value?: Value): Promise<Snapshot> {
    const state = await this.page.evaluate<Snapshot | undefined>(`(async () => {
      const passes = (state) => state && (${test})(state, ${JSON.stringify(value)});
      // A dozing page has not yet shown what has just changed, such as its menu.
      const wake = async (state) => {
        pilot.wake();
        for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
        const shown = roomhop.state();
        return passes(shown) ? shown : state;
      };
      try {
        for (const began = Date.now(); Date.now() < began + ${PATIENCE_MS}; ) {
          const state = globalThis.roomhop?.state();
          if (passes(state)) return pilot.dozeMs ? await wake(state) : state;
          const isIdle = Date.now() > began + ${DOZE.afterMs} && !['playing', 'scanning'].includes(state?.phase);
          if (isIdle) pilot.dozeMs = ${this.dozeMs};
          else pilot.wake();
          await new Promise((resolve) => setTimeout(resolve, Math.max(40, pilot.dozeMs)));
        }
      } finally {
        pilot.wake();
      }
    })()`);
    if (state) return state;
    const last = JSON.stringify({ ...(await this.state()), course: undefined });
    const said = await this.page.locator('.toast').allInnerTexts();
    throw new Error(`Still waiting for ${test} (${JSON.stringify(value)})\n${last}\n${said}`);
  }

  untilPhase = (phase: Phase) => this.until((state, wanted) => state.phase === wanted, phase);
  untilMenu = (item: string) => this.until((state, wanted) => state.menu?.items.includes(wanted), item);

  frames = (count: number) =>
    this.page.evaluate(
      `(async () => { for (let n = 0; n < ${count}; n++) await new Promise(requestAnimationFrame) })()`,
    );

  plugInPad = (connected = true) =>
    this.page.evaluate(`pilot.pad.connected = ${connected}`).then(() => this.frames(2));
  setPadAxes = (axes: number[]) => this.page.evaluate(`pilot.pad.axes = ${JSON.stringify(axes)}`);

  async pressPad(button: keyof typeof PAD_BUTTONS) {
    for (const isDown of [true, false]) {
      await this.page.evaluate(`pilot.setButton(${PAD_BUTTONS[button]}, ${isDown})`);
      await this.frames(2);
    }
  }

  /** Works a device as the course's proof does, from a course that has not been started. `helper` works its hand. */
  async playProof(device: 'gamepad' | Profile['input'], untilStep = Infinity, helper = HELPERS[device]) {
    if (device === 'gamepad') await this.plugInPad();
    else await this.page.evaluate(`pilot.takeHold('${device}'), globalThis.emulator?.frames(3)`);
    await this.page.evaluate(`{
      const { proof } = roomhop.runs();
      const help = proof.hands || proof.shots ? pilotHand.follow(proof, '${helper}') : undefined;
      pilot.fly(proof.inputs, '${device}', ${untilStep}, help);
    }`);
  }

  /** The canvas stays blank but for this. */
  async screenshot(options?: Parameters<Page['screenshot']>[0]) {
    await this.page.evaluate('pilot.fillsPixels = true');
    await this.frames(2);
    const picture = await this.page.screenshot(options);
    await this.page.evaluate('pilot.fillsPixels = false');
    return picture;
  }

  async download(buttonName: string) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.click(buttonName)]);
    return { name: download.suggestedFilename(), buffer: readFileSync(await download.path()), mimeType: '' };
  }

  /** What axe finds wrong with the page, once it has stopped animating in. */
  async accessibilityFaults() {
    await this.page.evaluate(`document.getAnimations().forEach((animation) => animation.cancel())`);
    await this.page.evaluate(`pilot.dozeMs = ${this.dozeMs}`);
    const { violations } = await new AxeBuilder({ page: this.page }).analyze();
    await this.page.evaluate('pilot.wake()');
    return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`);
  }
}
