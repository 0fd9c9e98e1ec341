/** A phone or a tablet, which shows the room on a screen that is held and touched. */
export function isHandheld(session: XRSession): boolean {
  const { interactionMode } = session as { interactionMode?: string };
  return interactionMode ? interactionMode === 'screen-space' : session.domOverlayState?.type === 'screen';
}

/** Lays the page's own controls over a phone's camera, and says whether they are there. */
export function showOverlay(session: XRSession, root: HTMLElement | undefined, ended: AbortSignal): boolean {
  if (!root || !session.domOverlayState) return false;
  // A headset may grant an overlay too, but its menus are panels in the room, which the page would cover.
  const isShown = isHandheld(session) || session.domOverlayState.type === 'screen';
  const name = isShown ? 'over-camera' : 'covered';
  root.classList.add(name);
  ended.addEventListener('abort', () => root.classList.remove(name));
  // Otherwise each touch would come a second time, as an input source.
  if (isShown) root.addEventListener('beforexrselect', (event) => event.preventDefault(), { signal: ended });
  return isShown;
}
