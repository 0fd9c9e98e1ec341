import type { Scene } from '@babylonjs/core/scene';
import type { Headset, HeadsetOptions } from './headset';
import { requestSession } from './session/request';
import { refuse, whyNoWebXr, type Refusal } from './support';

const NOT_ALLOWED =
  'The headset or camera was not allowed to start. Allow it in this site’s permissions, and try again.';
/** By the name of the error that `requestSession` rejects with. */
const CAUSES: Record<string, string | undefined> = {
  SecurityError: NOT_ALLOWED,
  NotAllowedError: NOT_ALLOWED,
  NotSupportedError:
    'The device refused to start. If you denied it a permission, allow that in this site’s permissions. ' +
    'A phone also needs Google Play Services for AR.',
  InvalidStateError: 'Another page is using the headset. Close it, and try again.',
};

function explain(error: unknown, causes: typeof CAUSES = {}): Refusal {
  const { name = '', message = 'no reason was given' } = (error ?? {}) as Partial<Error>;
  return refuse(causes[name] ?? `The headset could not start (${message}).`);
}

/** Call it straight from the click: the session is asked for at once, and the code that shows it loads after. */
export async function enterHeadset(
  options: HeadsetOptions & { scene: Scene | Promise<Scene> },
): Promise<{ ok: true; headset: Headset } | Refusal> {
  if (!navigator.xr) return whyNoWebXr();
  let session: XRSession;
  try {
    session = await requestSession(navigator.xr, options.mode ?? 'ar', options.overlay);
  } catch (error) {
    return explain(error, CAUSES);
  }
  const ended = new AbortController();
  session.addEventListener('end', () => ended.abort(new Error('it was closed while the game was loading')));
  try {
    const [{ Headset }, scene] = await Promise.all([import('./headset'), options.scene]);
    return { ok: true, headset: await Headset.open(session, scene, options, ended.signal) };
  } catch (error) {
    const cause: unknown = ended.signal.reason ?? error;
    await session.end().catch(() => undefined);
    return explain(cause);
  }
}
