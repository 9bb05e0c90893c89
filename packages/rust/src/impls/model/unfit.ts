import { Fault } from "../../fault.js";

/** A fault in code that has been understood: its bytes are such as no codec has, or as Rust cannot read back. */
export class Unfit extends Fault {}
