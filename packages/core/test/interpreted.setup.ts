import { configure } from "../src/index.js";

configure({ jit: false });
