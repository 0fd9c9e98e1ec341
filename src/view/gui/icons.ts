import { discStroke, type Stroke } from '../icon';
import { faceOf, iconOf } from '../pieces/looks';

/** The pictures of the HUD and the menus. */
export const GUI_ICONS = {
  clock: [discStroke(12, 12, 9.5, 'cream'), ['M12 7v5.5h4']],
  coin: iconOf('coin'),
  lock: [['M8 11V8a4 4 0 0 1 8 0v3'], ['M5 11h14v10H5z', 'sun'], ['M12 15v2']],
  open: [['M9 11V7a4 4 0 0 1 7.5-2'], ['M5 11h14v10H5z', 'mint'], ['M12 15v2']],
  floor: [['M3 17h18v4H3z', 'coral'], ['M12 13V3M7.5 7.5 12 3l4.5 4.5']],
  water: [['M12 2.5c4 5 7 8.5 7 12a7 7 0 0 1-14 0c0-3.5 3-7 7-12z', 'sky']],
} satisfies Record<string, Stroke[]>;

/** `before` is a gem that was found on an earlier go, and `near` one that is hidden in the present act. */
export type GemMark = 'found' | 'before' | 'near' | 'hidden';

const QUESTION_MARK: Stroke = ['M10 8.5c.5-1.8 4-1.5 4 .5 0 1.5-2 1.5-2 3M12 15.3v.1'];

/** They differ in shape too: only a gem found on this go has its facets, and a hidden one is an empty outline. */
export const GEM_ICONS: Record<GemMark, { strokes: Stroke[]; opacity: number }> = {
  found: { strokes: iconOf('gem'), opacity: 1 },
  before: { strokes: iconOf('gem').slice(0, 1), opacity: 0.55 },
  near: { strokes: [...faceOf('gem').icon('sun').slice(0, 1), QUESTION_MARK], opacity: 1 },
  hidden: { strokes: faceOf('gem').icon('cream').slice(0, 1), opacity: 0.3 },
};
