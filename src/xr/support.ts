import { orNullLater } from './or-null';

/** `reason` is a sentence or two for the player. */
export type Refusal = { ok: false; reason: string };

export const refuse = (cause: string): Refusal => ({
  ok: false,
  reason: `${cause} You can still play here with a saved room.`,
});

/** Browsers hide WebXR from insecure pages, so that cause is looked for first. */
export function whyNoWebXr(): Refusal {
  return isSecureContext
    ? refuse(
        'This browser has no WebXR. To play in your room, open this page on a headset, or in Chrome on Android.',
      )
    : refuse('Playing in your room needs a secure page: open it over HTTPS or on localhost.');
}

/** Whether to offer "Play in your room". The request itself may still be refused. */
export async function checkHeadset(): Promise<{ ok: true } | Refusal> {
  if (!navigator.xr) return whyNoWebXr();
  try {
    if (await navigator.xr.isSessionSupported('immersive-ar')) return { ok: true };
    return refuse(
      'This device cannot show the game over your real room. That needs a headset with passthrough, or an Android phone with AR.',
    );
  } catch {
    return refuse(
      'The page that holds this game does not let it use a headset. Open the game in its own tab.',
    );
  }
}

/** Whether a saved room can be entered at life size, which needs no passthrough. */
export async function checkVr(): Promise<boolean> {
  return (await orNullLater(() => navigator.xr?.isSessionSupported('immersive-vr'))) ?? false;
}
