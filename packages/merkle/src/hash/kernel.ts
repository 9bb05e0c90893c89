import { KERNEL_BASE64 } from "./generated.js";
import { type Permutation, WIDTH } from "./sponge.js";

/** Where the kernel expects its constants; the state is at 0. */
const CONSTANTS = 1024;

/** One permutation of the WebAssembly kernel, or `undefined` where WebAssembly is missing or forbidden. */
export function kernelPermutation(
  name: "rpo256" | "poseidon2",
  constants: readonly bigint[],
): Permutation | undefined {
  let exports: WebAssembly.Exports;
  try {
    const binary = Uint8Array.from(atob(KERNEL_BASE64), (character) => character.charCodeAt(0));
    exports = new WebAssembly.Instance(new WebAssembly.Module(binary)).exports;
  } catch {
    return undefined;
  }
  const { buffer } = exports.memory as WebAssembly.Memory;
  const view = new DataView(buffer, CONSTANTS);
  for (const [index, constant] of constants.entries()) view.setBigUint64(8 * index, constant, true);
  return { state: new Uint8Array(buffer, 0, 8 * WIDTH), permute: exports[name] as () => void };
}
