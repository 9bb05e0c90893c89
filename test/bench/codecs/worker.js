// Times the codecs in one engine, and prints `{ costs }` or `{ failure }` for each as JSON.
import assert from "node:assert/strict";
import { configure, formats, vec } from "bytetrail";
import { interleaved, time, unwrap } from "../measure.js";
import { seeded, times } from "../random.js";
import { CATALOGUE } from "./catalogue.js";

const ELEMENTS = 1024;
const WARM_UP_MILLISECONDS = 25;
const MILLISECONDS = 6;

const { jit, formatNames, names, rounds } = JSON.parse(process.argv[2]);
configure({ jit });

/** Nanoseconds an element: to encode, then to decode, for each format. */
async function costsOf({ build, make, items }) {
  const type = vec(build());
  const random = seeded(1);
  const values = times(ELEMENTS / items, () => make(random));
  const sides = formatNames.flatMap((name) => {
    const options = { format: formats[name] };
    const encode = () => type.toBytes(values, options);
    const bytes = encode();
    const decode = () => unwrap(type.fromBytes(bytes, options));
    for (const side of [encode, decode]) time(side, [null], WARM_UP_MILLISECONDS);
    assert.deepEqual(encode(), bytes);
    assert.deepEqual(decode(), values);
    return [encode, decode];
  });
  return interleaved(
    sides.map((side) => () => time(side, [null], MILLISECONDS) / ELEMENTS),
    rounds,
  );
}

const results = {};
for (const row of CATALOGUE.filter(({ name }) => names.includes(name))) {
  results[row.name] = await costsOf(row).then(
    (costs) => ({ costs }),
    (error) => ({ failure: error.message }),
  );
}
console.log(JSON.stringify(results));
