// Runs in Firefox, after the pilot and before the game. It plays the level, and posts what came of it.
/* global pilot, roomhop */

(async () => {
  const faults = [];
  addEventListener('error', ({ message }) => faults.push(message));
  addEventListener('unhandledrejection', ({ reason }) => faults.push(String(reason)));
  console.error = (...values) => faults.push(values.join(' '));
  const frames = async (count) => {
    for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
  };
  async function until(test) {
    while (!(globalThis.roomhop && test(roomhop.state()))) {
      if (faults.length > 0) throw new Error('The page logged an error.');
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }

  async function play() {
    await until(({ phase, frame }) => phase === 'playing' && frame.drawCalls > 3);
    pilot.fillsPixels = pilot.pad.connected = true;
    await frames(3);
    const context = new OffscreenCanvas(64, 40).getContext('2d');
    context.drawImage(document.querySelector('canvas'), 0, 0, 64, 40);
    const colours = new Set(new Uint32Array(context.getImageData(0, 0, 64, 40).data.buffer)).size;
    pilot.fillsPixels = false;
    const { proof } = roomhop.runs();
    await pilot.fly(proof.inputs, 'gamepad', Infinity);
    await until(({ phase }) => phase === 'finished');
    return { colours, seconds: roomhop.state().best.seconds, provedSeconds: proof.seconds };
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
