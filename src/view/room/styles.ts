/** `occlusion` shows only the shadows that the room takes. `lines` are coloured by kind of surface. */
export type RoomStyle = 'clay' | 'occlusion' | 'wireframe' | 'lines';

const STYLES: RoomStyle[] = ['clay', 'occlusion', 'wireframe', 'lines'];

/** Clay would cover the real room, so a headset draws it as occlusion. */
export const styleToDraw = (style: RoomStyle, headset: boolean): RoomStyle =>
  headset && style === 'clay' ? 'occlusion' : style;

/** The style after this one, for the button that switches. Every press changes the picture. */
export function nextRoomStyle(style: RoomStyle, headset: boolean): RoomStyle {
  return styleToDraw(STYLES[(STYLES.indexOf(styleToDraw(style, headset)) + 1) % STYLES.length], headset);
}
