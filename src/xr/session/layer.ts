import type { AbstractEngine } from '@babylonjs/core/Engines/abstractEngine';

/** The most there is blurs text at the edge of a menu. */
const FOVEATION = 0.6;

export function contextOf(engine: AbstractEngine): WebGL2RenderingContext {
  const gl = engine.getRenderingCanvas()?.getContext('webgl2');
  if (!gl) throw new Error('The page has no WebGL 2 context.');
  return gl;
}

function restored(engine: AbstractEngine, ended: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    engine.onContextRestoredObservable.addOnce(() => resolve());
    ended.addEventListener('abort', () => reject(new Error('The session ended with no picture.')));
  });
}

/** A layer belongs to the context as it is now, so a context that was lost needs a new one. */
export async function createLayer(
  session: XRSession,
  engine: AbstractEngine,
  ended: AbortSignal,
): Promise<XRWebGLLayer> {
  const gl = contextOf(engine);
  // Babylon builds its resources again a moment after the context is back, and says so only in a field of its own.
  const isLost = (): boolean => gl.isContextLost() || !!Reflect.get(engine, '_contextWasLost');
  do {
    if (isLost()) await restored(engine, ended);
    // On a computer with two graphics cards, this itself may lose the context, to move it to the other.
    await gl.makeXRCompatible().catch((error: unknown) => {
      if (!isLost()) throw error;
    });
  } while (isLost());
  const stencil = engine.isStencilEnable;
  const layer = new XRWebGLLayer(session, gl, { alpha: true, antialias: true, depth: true, stencil });
  if (typeof layer.fixedFoveation === 'number') layer.fixedFoveation = FOVEATION;
  return layer;
}
