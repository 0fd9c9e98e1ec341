import { Script } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

const HOT_GLOBALS =
  `Math Number Array Object Map Set Infinity NaN Float32Array Float64Array Int8Array Int16Array
  Int32Array Uint8Array Uint16Array Uint32Array BigInt BigUint64Array`
    .split(/\s+/)
    .filter((name) => Object.getOwnPropertyDescriptor(globalThis, name).configurable);

/** Reading a global in jest's sandbox is a slow call into Node; a lexical copy makes geometry run at full speed. */
export default class FastEnvironment extends TestEnvironment {
  async setup() {
    await super.setup();
    new Script(`const { ${HOT_GLOBALS.join(', ')} } = globalThis;`).runInContext(this.getVmContext());
  }
}
