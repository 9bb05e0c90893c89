// npm run fuzz -- [cases] [seed]
import { fuzz } from "./fuzz.js";

const CASES_PER_SCHEMA = 32;
const [cases = 1_000_000, seed = Date.now() % 2 ** 31] = process.argv.slice(2).map(Number);

console.log(`seed ${seed}`);
console.log(`${await fuzz({ schemas: Math.ceil(cases / CASES_PER_SCHEMA), seed })} cases passed`);
