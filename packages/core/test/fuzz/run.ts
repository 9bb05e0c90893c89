// npm run fuzz -- [cases] [seed]
import { tryEdits } from "../changes/trial.js";
import { fuzz } from "./fuzz.js";

const CASES_PER_SCHEMA = 32;
const CASES_PER_EDIT = 100;
const [cases = 1_000_000, seed = Date.now() % 2 ** 31] = process.argv.slice(2).map(Number);

console.log(`seed ${seed}`);
console.log(`${await fuzz({ schemas: Math.ceil(cases / CASES_PER_SCHEMA), seed })} cases passed`);
console.log("verdicts on edited types:", tryEdits(Math.ceil(cases / CASES_PER_EDIT), seed));
