import type { Theme } from '../../game/theme';
import type { Medal } from '../../level/medals';
import type { Stroke } from '../icon';
import type { GemMark } from './icons';

export interface MenuItem {
  label: string;
  /** A setting's present value. Choosing the item moves on to the next. */
  value?: string;
  icon?: Stroke[];
  /** It is greyed, and its value says what opens it. */
  isLocked?: boolean;
  choose(): void;
}

export interface GlobeStop {
  /** One or two characters. */
  badge: string;
  /** Its index among the globe's lands. */
  land: number;
  medal: Medal | null;
  gems: GemMark[];
  isFinale: boolean;
  isLocked: boolean;
}

/** A world of the campaign, or the island of what lies outside it. */
export interface GlobeLand {
  title: string;
  theme?: Theme;
}

/** A saved room, where on Earth it is, in degrees. */
export interface GlobePin {
  name: string;
  latitude: number;
  longitude: number;
}

export interface GlobeChoice {
  lands: GlobeLand[];
  stops: GlobeStop[];
  pins?: GlobePin[];
  chosen: number;
  choose(index: number): void;
}

/** One screen of choices. The page draws it as HTML, and a headset as a panel. The first item is the usual one. */
export interface Menu {
  /** The focus stays where it is while this stays the same. */
  id: string;
  title: string;
  /** A small line over the title. */
  caption?: string;
  lines?: string[];
  /** From 0 to 1. */
  progress?: number;
  medal?: Medal | null;
  gems?: GemMark[];
  /** What has just been opened. */
  prizes?: { icon: Stroke[]; text: string }[];
  /** Only a screen shows it. */
  picture?: { url: string; alt: string };
  globe?: GlobeChoice;
  /** Shown low and out of the way, because the player is meant to look at the room. */
  aside?: boolean;
  /** Shown beside the hero, so that it can be watched meanwhile. */
  sparesHero?: boolean;
  /** On a screen the player walks on meanwhile, so the sticks and keys stay theirs. */
  isLive?: boolean;
  items: MenuItem[];
  back?: () => void;
}

/** Moves the choice on a globe to the next or the previous stop, going round at the ends. */
export function stepGlobe(globe: GlobeChoice, step: number): void {
  globe.choose((globe.chosen + step + globe.stops.length) % globe.stops.length);
}
