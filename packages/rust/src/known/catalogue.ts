import type { Catalogue } from "../types/known.js";
import { isInTable, knownType } from "./recognize.js";
import { findConstant, SLICE } from "./table.js";

export const CATALOGUE: Catalogue = { slice: SLICE, has: isInTable, type: knownType, constant: findConstant };
