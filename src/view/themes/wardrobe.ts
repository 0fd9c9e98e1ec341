import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import type { Course } from '../../game/course';
import type { Theme } from '../../game/theme';
import { distance, type Vec3 } from '../../math/vector';
import type { Survey } from '../../survey/types';
import { setUniform, type Uniforms } from '../draw/material';
import type { Moment } from '../frame';
import type { Outdoors } from '../room/backdrop';
import type { RoomModel } from '../room/model';
import type { Outlook } from '../room/outlook';
import type { Dressing, MakeDressing, Setting } from './dressing';
import type { Growth } from './growth';
import type { Sprigs } from './sprigs';

type Name = Theme | 'mist' | 'ice' | 'water';

/** Each is fetched when a course first needs it. */
const DRESSINGS: Record<Name, () => Promise<{ dress: MakeDressing }>> = {
  meadow: () => import('./meadow'),
  frost: () => import('./frost'),
  flood: () => import('./flood'),
  night: () => import('./night'),
  mist: () => import('./mist'),
  ice: () => import('./ice'),
  water: () => import('./water'),
};

const SPREAD_M_PER_S = 3.5;
const EVERYWHERE_M = 1000;
/** A course that starts this far from where the sprigs were grown gets them afresh. */
const REGROW_M = 2.5;
const RETRY_MS = 2000;

/** What the room's shader needs in order to wear the dressings. */
export interface Outfit {
  /** The same for the same dressings. */
  key: string;
  glsl: string;
  uniforms: Uniforms;
  /** Whether all that only some acts wear is idle. A shader with `THEME_ALONE` will then do. */
  isThemeAlone(): boolean;
  hasMoreThanTheme: boolean;
  /** For the theme alone, and with all that only some acts wear. */
  leavesSidesBare: Record<'alone' | 'withCoats', boolean>;
}

function namesFor({ theme, pieces, acts = [] }: Course): Name[] {
  const names: Name[] = theme ? [theme] : [];
  if ([...acts, ...pieces].some(({ returnY }) => returnY !== undefined)) names.push('mist');
  if (acts.some(({ ice }) => ice?.length)) names.push('ice');
  if (acts.some(({ flood }) => flood)) names.push('water');
  return names;
}

const isIdle = (dressing: Dressing): boolean => dressing.isIdle?.() ?? true;

interface Room {
  survey: Survey;
  model: RoomModel;
}

/** Dresses the room as its course asks, fetching what that takes. */
export class Wardrobe {
  outfit: Outfit | null = null;
  outdoors: Outdoors | undefined;
  /** Settles when what was last asked for is being worn. */
  dressed: Promise<void> = Promise.resolve();
  private readonly uniforms: Uniforms;
  private readonly spread = [0, 0, 0, 0];
  private readonly made: { name: Name; dressing: Dressing }[] = [];
  private worn: Dressing[] = [];
  private growth: Growth | null = null;
  private asked: { key: string; room: Room; from: Vec3 } | null = null;
  private grown: { theme: Theme; model: RoomModel; from: Vec3; sprigs: Promise<Sprigs> } | null = null;
  private setting: Setting | null = null;

  constructor(
    private readonly root: TransformNode,
    shared: Uniforms,
    private readonly outlook: Outlook,
  ) {
    this.uniforms = { ...shared, spread: this.spread };
  }

  /** Cheap when only the course's pieces have changed. */
  dress(room: Room | null, course: Course | null): void {
    const names = course ? namesFor(course) : [];
    const { asked } = this;
    this.setting = room && course && { course, model: room.model, isHeadset: false };
    const isSame = asked?.room.model === room?.model && asked?.key === names.join();
    if (asked && course && isSame && distance(asked.from, course.start) < REGROW_M) return;
    if (!isSame) this.takeOff();
    if (this.grown?.model !== room?.model) this.grown = null;
    if (!room || !course || names.length === 0) return;
    this.asked = { key: names.join(), room, from: course.start };
    this.dressed = this.putOn(names, course.theme);
  }

  /** Fetches a theme and grows its sprigs for a course that is yet to come, and should start near a point. */
  expect(room: Room, theme: Theme, near: Vec3): void {
    // If this fails, so will dressing the room, which tries again.
    Promise.all([import('./paint'), this.sprigsOf(theme, room, near)]).catch(() => undefined);
  }

  /** `share` is how much of what grows is drawn, 0 to 1. */
  draw(moment: Moment, isHeadset: boolean, hasOpening: boolean, share: number): void {
    const { setting, spread } = this;
    const isStill = moment.time === 0;
    spread[3] = isStill ? EVERYWHERE_M : spread[3] + SPREAD_M_PER_S * (1 + spread[3] / 4) * moment.elapsedS;
    spread[3] = Math.min(spread[3], EVERYWHERE_M);
    if (setting) setting.isHeadset = isHeadset;
    for (let at = 0; at < this.made.length; at++) {
      const { dressing } = this.made[at];
      dressing.draw?.(moment, share > 0 && this.worn.includes(dressing) ? setting : null);
    }
    this.growth?.draw(moment.time, isHeadset, hasOpening, share);
  }

  private takeOff(): void {
    this.growth?.show(null);
    this.worn = [];
    this.outfit = this.asked = null;
    this.outdoors = undefined;
  }

  private async putOn(names: Name[], themeName: Theme | undefined): Promise<void> {
    const asked = this.asked!;
    const loaded = await Promise.all([
      import('./paint'),
      import('./growth'),
      Promise.all(names.map((name) => this.load(name))),
      themeName && this.sprigsOf(themeName, asked.room, asked.from),
    ]).catch(() => null);
    if (this.asked !== asked) return;
    // Ice and water must be seen, so a fetch that fails is tried again for as long as they are wanted.
    if (!loaded)
      return void setTimeout(() => void (this.asked === asked && this.putOn(names, themeName)), RETRY_MS);
    const [{ dressWith }, { Growth }, worn, sprigs = null] = loaded;
    const theme = themeName && worn[0];
    if (!this.outfit) setUniform(this.spread, asked.from, 0);
    (this.growth ??= new Growth(this.root, this.uniforms, this.outlook)).show(sprigs, theme?.motes);
    this.worn = worn;
    this.outdoors = theme?.outdoors;
    this.outfit = {
      key: asked.key,
      glsl: dressWith(names.map((name, at) => ({ name, glsl: worn[at].paint, spreads: name === themeName }))),
      uniforms: Object.assign({ spread: this.spread }, ...worn.map(({ uniforms }) => uniforms)) as Uniforms,
      isThemeAlone: () => worn.every(isIdle),
      hasMoreThanTheme: worn.some((dressing) => dressing !== theme),
      leavesSidesBare: {
        alone: !theme || !!theme.leavesSidesBare,
        withCoats: worn.every(({ leavesSidesBare }) => leavesSidesBare),
      },
    };
  }

  /** Those that were grown last are kept, and serve again for a course that starts near where they did. */
  private sprigsOf(theme: Theme, { survey, model }: Room, from: Vec3): Promise<Sprigs> {
    const { grown } = this;
    if (grown?.theme === theme && grown.model === model && distance(grown.from, from) < REGROW_M)
      return grown.sprigs;
    const sprigs = Promise.all([import('./growth'), this.load(theme)]).then(([{ growSprigs }, dressing]) =>
      growSprigs(dressing, survey, model.fringe, from, model.chunks.plan),
    );
    this.grown = { theme, model, from, sprigs };
    sprigs.catch(() => (this.grown = null));
    return sprigs;
  }

  private async load(name: Name): Promise<Dressing> {
    const { dress } = await DRESSINGS[name]();
    let made = this.made.find((each) => each.name === name);
    if (!made) this.made.push((made = { name, dressing: dress(this.root, this.uniforms) }));
    return made.dressing;
  }
}
