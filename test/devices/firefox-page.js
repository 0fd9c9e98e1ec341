// Runs in Firefox, after the pilot and before the game. It plays the level, and posts what came of it.
/* global pilot, roomhop */

(async () => {
  const faults = [];
  addEventListener('error', ({ message }) => faults.push(message));
  addEventListener('unhandledrejection', ({ reason }) => faults.push(String(reason)));
  console.error = (...values) => faults.push(values.join(' '));
  async function until(test) {
    while (!(globalThis.roomhop && test(roomhop.state()))) {
      if (faults.length > 0) throw new Error('The page logged an error.');
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }

  /** Draws one frame in full, and counts its colours. */
  async function countColours() {
    pilot.fillsPixels = true;
    await new Promise(requestAnimationFrame);
    const gl = document.querySelector('canvas').getContext('webgl2');
    const pixels = new Uint8Array(4 * gl.drawingBufferWidth * gl.drawingBufferHeight);
    gl.readPixels(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    pilot.fillsPixels = false;
    return new Set(new Uint32Array(pixels.buffer)).size;
  }

  async function play() {
    await until(({ phase, frame }) => phase === 'playing' && frame.drawCalls > 3);
    pilot.pad.connected = true;
    const { proof } = roomhop.runs();
    await pilot.fly(proof.inputs, 'gamepad', Infinity);
    await until(({ phase }) => phase === 'finished');
    const { seconds } = roomhop.state().best;
    return { colours: await countColours(), seconds, provedSeconds: proof.seconds };
  }

  const patienceMs = Number(new URLSearchParams(location.search).get('patience'));
  const whereItStands = () =>
    JSON.stringify({ hidden: document.hidden, ...globalThis.roomhop?.state(), course: null });
  const late = new Promise((_, reject) =>
    setTimeout(() => reject(new Error(`Still at ${whereItStands()}`)), patienceMs),
  );
  const outcome = await Promise.race([play(), late]).catch((error) => void faults.push(String(error)));
  await fetch('outcome', {
    method: 'POST',
    body: JSON.stringify({ ...outcome, faults, browser: navigator.userAgent }),
  });
})();
