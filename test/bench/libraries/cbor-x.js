import * as cborX from "cbor-x";
import { withSharedStructures } from "./shared-structures.js";

export const setUp = () => withSharedStructures("cbor-x", cborX);
