// The suite runs where there is no `node:assert`, no `Buffer`, and perhaps no `TextEncoder`.

export const toHex = (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");

export const fromHex = (hex) =>
  Uint8Array.from(hex.match(/\w\w/g) ?? [], (pair) => Number.parseInt(pair, 16));

function show(value) {
  return JSON.stringify(value, (_, part) => {
    if (typeof part === "bigint") return `${part}n`;
    if (part === undefined) return "undefined";
    return part instanceof Map || part instanceof Set || ArrayBuffer.isView(part) ? [...part] : part;
  });
}

export function equal(actual, expected) {
  if (show(actual) !== show(expected)) throw new Error(`got ${show(actual)}, expected ${show(expected)}`);
}

export function unwrap(result) {
  if (result.isErr()) throw result.error;
  return result.value;
}

export function errorOf(result) {
  if (result.isOk()) throw new Error("got a value, expected an error");
  return result.error;
}

export function thrownBy(run) {
  try {
    run();
  } catch (thrown) {
    return thrown;
  }
  throw new Error("nothing was thrown");
}

/** Runs `check` often enough that its codecs are compiled, where they can be. */
export function untilHot(check) {
  for (let turn = 0; turn < 100; turn++) check();
}

/** `value` and `hex` are each other's encoding, cold and hot. */
export function bothWays(codec, value, hex, options) {
  untilHot(() => {
    equal(toHex(codec.toBytes(value, options)), hex.replaceAll(" ", ""));
    equal(unwrap(codec.fromBytes(fromHex(hex), options)), value);
  });
}

export const ALICE = { id: 123, username: "alice", active: true, preferences: 42 };
export const ALICE_HEX = "7b0000000b616c69636501012a00";
