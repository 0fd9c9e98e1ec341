// An entry of its own, which runs before the page. It keeps to old syntax, so that any browser gets as far as its words.
import oldest from './oldest-browsers.json';

/** The least module of WebAssembly that uses SIMD, as the physics does. */
const SIMD = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 10, 1, 8, 0, 65, 0, 253, 15, 253, 98,
  11,
];

/** These are among the newest things that the game uses. */
function isNewEnough(): boolean {
  try {
    const hasScript = 'findLast' in [] && 'at' in [] && 'hasOwn' in Object && 'structuredClone' in window;
    return hasScript && CSS.supports('selector(:has(a))') && WebAssembly.validate(new Uint8Array(SIMD));
  } catch {
    return false;
  }
}

if (!isNewEnough()) {
  document.documentElement.setAttribute('data-too-old', '');
  document.querySelector('.splash')!.textContent =
    `This browser is too old for Roomhop, which needs Chrome ${oldest.chrome}, Firefox ${oldest.firefox} or ` +
    `Safari ${oldest.safari}, with WebAssembly. Update it, or update your headset’s system.`;
}
