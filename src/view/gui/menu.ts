import type { Medal } from '../../level/medals';

export interface MenuItem {
  label: string;
  /** A setting's present value. Choosing the item moves on to the next. */
  value?: string;
  choose(): void;
}

export interface GlobeStop {
  /** One or two characters. */
  badge: string;
  medal: Medal | null;
}

/** A saved room, where on Earth it is, in degrees. */
export interface GlobePin {
  name: string;
  latitude: number;
  longitude: number;
}

export interface GlobeChoice {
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
  lines?: string[];
  /** From 0 to 1. */
  progress?: number;
  medal?: Medal | null;
  /** Only a screen shows it. */
  picture?: { url: string; alt: string };
  globe?: GlobeChoice;
  /** Shown low and out of the way, because the player is meant to look at the room. */
  aside?: boolean;
  /** On a screen the player walks on meanwhile, so the sticks and keys stay theirs. */
  isLive?: boolean;
  items: MenuItem[];
  back?: () => void;
}

/** Moves the choice on a globe to the next or the previous stop, going round at the ends. */
export function stepGlobe(globe: GlobeChoice, step: number): void {
  globe.choose((globe.chosen + step + globe.stops.length) % globe.stops.length);
}
