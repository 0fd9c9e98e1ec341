import type { Scene } from '@babylonjs/core/scene';
import { IDENTITY_POSE } from '../../math/pose';
import { atan2Deg } from '../../math/trig';
import { addScaled, clamp, dot, lerp, type Vec3 } from '../../math/vector';
import { Beams, type Beam } from './beams';
import type { Gui, GuiContent } from './gui';
import { LazyHead, Perch, type Clearance, type Gaze, type Spread } from './lazy-follow';
import { stepGlobe, type Menu } from './menu';
import { MenuPanel } from './menu-panel';
import type { Ray, Sheet } from './sheet';
import { gazeBesideHero } from './spare-hero';

/** How wide each looks, as a fraction of its distance, and how many degrees above the gaze its middle is. */
const LAYOUT = {
  score: { width: 0.44, pitch: 27 },
  objective: { width: 0.5, pitch: 22.6 },
  prompt: { width: 0.8, pitch: 16, overMenuPitch: 30 },
  stats: { width: 0.7, pitch: -30 },
  menu: { width: 0.72, pitch: 0, asidePitch: -20, topUnderGlobePitch: -6 },
  globe: { radius: 0.24, pitch: 8 },
};
const MENU_PITCH = { min: -30, max: 10 };
const IDLE_BEAM_M = 0.35;
const NO_ITEM = -1;
/** The cosine of the turn, about 4°, that tells a hand that points from one that merely lies there. */
const STILL_RESTING = 0.9975;

/** Never shown. The first menu to be drawn also pays for the texture and the font's sizes. */
const FIRST_DRAWN: Menu = {
  id: '',
  title: 'Roomhop',
  lines: ['Roomhop'],
  medal: 'gold',
  items: [{ label: 'Roomhop', choose: () => undefined }],
};

export interface MenuPointer {
  hand: string;
  ray: Ray;
  selecting: boolean;
}

/** What the player did on this frame. The directions are -1, 0 or 1. */
export interface MenuSteering {
  pointers: MenuPointer[];
  down: number;
  right: number;
  confirm: boolean;
  back: boolean;
}

interface HandState {
  item: number;
  selecting: boolean;
  /** Where it pointed when the menu opened or the stick was used. Null once it has moved off that. */
  resting: Vec3 | null;
}

const lastSpread: Spread = [NaN, NaN];

/** The next call reuses it. */
function spreadOf(sheet: Sheet, width: number): Spread {
  lastSpread[0] = width / 2;
  lastSpread[1] = (width * sheet.height) / sheet.width / 2;
  return lastSpread;
}

export type MenuFeedback = 'move' | 'confirm' | 'back';

/** Hangs the HUD, the menus and the globe in front of the player, and works them by ray, stick and pinch. */
export class HeadsetGui {
  private readonly panel: MenuPanel;
  private readonly beams: Beams;
  private readonly head = new LazyHead();
  private readonly perches = {
    score: new Perch(),
    objective: new Perch(),
    prompt: new Perch(),
    stats: new Perch(),
    menu: new Perch(),
    globe: new Perch(),
  };
  private readonly hands = new Map<string, HandState>();
  private menuId: string | undefined;
  private focus = 0;

  constructor(
    scene: Scene,
    private readonly gui: Gui,
    private readonly clearance: Clearance,
    private readonly onFeedback: (feedback: MenuFeedback) => void,
  ) {
    this.panel = new MenuPanel(scene);
    this.beams = new Beams(scene);
    this.panel.set(FIRST_DRAWN, 0);
    gui.rehearse();
  }

  /** The index of an item that a ray is on. A hand that points comes before one that merely lies there. */
  get pointedAt(): number | undefined {
    if (this.hands.size === 0) return undefined;
    const pointing = [...this.hands.values()].filter(({ item }) => item !== NO_ITEM);
    return (pointing.find(({ resting }) => !resting) ?? pointing.at(0))?.item;
  }

  hide(): void {
    this.panel.sheet.hide();
    this.beams.show([], [0, 0, 0]);
  }

  /** `aims` are further rays to draw, such as the blaster's. */
  show(content: GuiContent, gaze: Gaze, steering: MenuSteering, aims: Beam[] = []): void {
    const { menu, seconds } = content;
    if (menu && this.menuId === undefined) this.head.reset();
    const isNewMenu = menu?.id !== this.menuId;
    if (isNewMenu) this.focus = 0;
    if (this.hands.size > 0) this.forgetHands(steering, isNewMenu);
    this.menuId = menu?.id;
    const head = this.head.follow(gaze, seconds);
    this.gui.fill(content);
    if (content.score) this.hang('score', this.gui.score.sheet, head, LAYOUT.score.pitch, seconds);
    if (this.gui.objective.height > 0)
      this.hang('objective', this.gui.objective.sheet, head, LAYOUT.objective.pitch, seconds);
    if (content.prompt)
      this.hang(
        'prompt',
        this.gui.prompt.sheet,
        head,
        LAYOUT.prompt[menu ? 'overMenuPitch' : 'pitch'],
        seconds,
      );
    if (content.stats) this.hang('stats', this.gui.stats.sheet, head, LAYOUT.stats.pitch, seconds);
    if (!menu) {
      this.panel.sheet.hide();
      this.beams.show(aims, gaze.position);
      return;
    }
    this.showMenu(menu, content, { ...head, pitch: clamp(head.pitch, MENU_PITCH.min, MENU_PITCH.max) }, gaze);
    this.beams.show(
      steering.pointers.map((pointer) => this.point(menu, pointer)),
      gaze.position,
    );
    this.steer(menu, steering);
  }

  /** Those that have gone, or all of them when the menu is new or the stick has been used. */
  private forgetHands({ pointers, down, right }: MenuSteering, isNewMenu: boolean): void {
    for (const hand of this.hands.keys())
      if (isNewMenu || down || right || !pointers.some((pointer) => pointer.hand === hand))
        this.hands.delete(hand);
  }

  private hang(
    part: Exclude<keyof typeof LAYOUT, 'globe'>,
    sheet: Sheet,
    head: Gaze,
    pitch: number,
    seconds: number,
  ): void {
    const perch = this.perches[part];
    const { width } = LAYOUT[part];
    const pose = perch.place(head, head.pitch + pitch, spreadOf(sheet, width), this.clearance, seconds);
    sheet.showInSpace(pose, (width * perch.distance) / sheet.width);
  }

  private showMenu(menu: Menu, { seconds, reducedMotion, hero }: GuiContent, head: Gaze, gaze: Gaze): void {
    this.focus = Math.min(this.focus, Math.max(0, menu.items.length - 1));
    this.panel.set(menu, this.focus);
    const { sheet } = this.panel;
    const { width, pitch, asidePitch, topUnderGlobePitch } = LAYOUT.menu;
    const spread = spreadOf(sheet, width);
    const lowered = menu.aside
      ? asidePitch
      : menu.globe
        ? topUnderGlobePitch - atan2Deg(spread[1], 1)
        : pitch;
    const along = menu.sparesHero && hero ? gazeBesideHero(head, spread, hero) : head;
    this.hang('menu', sheet, along, lowered, seconds);
    if (!menu.globe) return;
    const { radius } = LAYOUT.globe;
    const perch = this.perches.globe;
    const { position } = perch.place(
      head,
      head.pitch + LAYOUT.globe.pitch,
      [radius, radius],
      this.clearance,
      seconds,
    );
    // The perch is where its back is.
    const center = lerp(head.position, position, 1 / (1 + radius));
    this.gui.globe.show(
      menu.globe,
      center,
      (radius * perch.distance) / (1 + radius),
      { ...IDENTITY_POSE, position: gaze.position },
      reducedMotion ? Infinity : seconds,
    );
  }

  private point(menu: Menu, { hand, ray, selecting }: MenuPointer): Beam {
    const hit = this.panel.sheet.hit(ray);
    const onPanel = hit && this.panel.covers(hit) ? hit : null;
    const onGlobe = onPanel ? null : this.gui.globe.hit(ray);
    const item = onPanel ? this.panel.itemAt(onPanel) : NO_ITEM;
    // A trigger that was already down when the menu opened chooses nothing.
    const before = this.hands.get(hand) ?? { selecting: true, resting: ray.direction };
    const resting =
      before.resting && dot(before.resting, ray.direction) > STILL_RESTING ? before.resting : null;
    this.hands.set(hand, { item, selecting, resting });
    if (item !== NO_ITEM && !resting) this.moveFocus(item);
    if (selecting && !before.selecting) {
      if (item !== NO_ITEM) this.choose(menu, item);
      else if (onGlobe) menu.globe?.choose(onGlobe.stop);
    }
    const target = onPanel ?? onGlobe;
    return {
      from: ray.from,
      to: addScaled(ray.from, ray.direction, target?.distance ?? IDLE_BEAM_M),
      lands: !!target,
    };
  }

  private steer(menu: Menu, { down, right, confirm, back }: MenuSteering): void {
    if (right && menu.globe) stepGlobe(menu.globe, right);
    else if ((down || right) && menu.items.length > 0)
      this.moveFocus(this.panel.neighbour(this.focus, down, down ? 0 : right));
    if (confirm && menu.items.length > 0) this.choose(menu, this.focus);
    else if (back && menu.back) {
      this.onFeedback('back');
      menu.back();
    }
  }

  private moveFocus(item: number): void {
    if (item !== this.focus) this.onFeedback('move');
    this.focus = item;
  }

  private choose(menu: Menu, item: number): void {
    this.focus = item;
    this.onFeedback('confirm');
    menu.items[item].choose();
  }
}
