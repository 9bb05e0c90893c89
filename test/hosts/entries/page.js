import { everywhere, report } from "../suite/index.js";

report(everywhere).then(console.log);
