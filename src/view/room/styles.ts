/**
 * `colours` are the scan's own, and `clay` is a model of it. `occlusion` shows only the shadows that the room takes.
 * `lines` are coloured by kind of surface.
 */
export const ROOM_STYLES = ['colours', 'clay', 'occlusion', 'wireframe', 'lines'] as const;

export type RoomStyle = (typeof ROOM_STYLES)[number];

/** What decides which styles can be drawn. */
export interface Viewing {
  isHeadset: boolean;
  hasColours: boolean;
}

/** The styles that cover the room, and so can hide the hero. */
export const isSolidStyle = (style: RoomStyle): boolean => style === 'colours' || style === 'clay';

/** A solid style would cover the real room, so a headset draws it as occlusion. A scan with no colours is clay. */
export function styleToDraw(style: RoomStyle, { isHeadset, hasColours }: Viewing): RoomStyle {
  if (isHeadset && isSolidStyle(style)) return 'occlusion';
  return style === 'colours' && !hasColours ? 'clay' : style;
}

/**
 * The style after this one, for the button that switches. Every press changes the picture. Of styles that look the
 * same here it gives the first, so that a choice made in a headset, or in a bare scan, does not hide the next room's colours.
 */
export function nextRoomStyle(style: RoomStyle, viewing: Viewing): RoomStyle {
  const drawn = ROOM_STYLES.map((each) => styleToDraw(each, viewing));
  return ROOM_STYLES[(drawn.lastIndexOf(styleToDraw(style, viewing)) + 1) % ROOM_STYLES.length];
}
