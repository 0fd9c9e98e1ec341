// Runs in the page. It times the game's share of every headset frame, and counts what that frame draws.

(() => {
  const now = () => Performance.prototype.now.call(performance);
  const probe = (globalThis.probe = { scriptMs: [], drawCalls: 0 });
  let [draws, hasBegun] = [0, false];

  const gl = WebGL2RenderingContext.prototype;
  for (const name of ['drawElements', 'drawArrays', 'drawElementsInstanced', 'drawArraysInstanced']) {
    const draw = gl[name];
    gl[name] = function (...values) {
      draws++;
      draw.apply(this, values);
    };
  }

  const request = XRSession.prototype.requestAnimationFrame;
  XRSession.prototype.requestAnimationFrame = function (callback) {
    return request.call(this, (...values) => {
      if (!hasBegun) performance.mark('scan-start');
      [draws, hasBegun] = [0, true];
      const start = now();
      callback(...values);
      probe.scriptMs.push(now() - start);
      probe.drawCalls = Math.max(probe.drawCalls, draws);
    });
  };
})();
