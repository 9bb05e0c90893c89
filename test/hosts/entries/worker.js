import { equal, thrownBy } from "../suite/assert.js";
import { everywhere, report, webStreams } from "../suite/index.js";

const evaluatedAtStartUp = new Function("return 1")();

const premise = {
  "eval is allowed at start-up, and withdrawn in a request"() {
    equal([evaluatedAtStartUp, thrownBy(() => new Function("")).name], [1, "EvalError"]);
  },
};

export default {
  async test() {
    console.log(await report({ ...premise, ...everywhere, ...webStreams }));
  },
};
