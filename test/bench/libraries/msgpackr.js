import * as msgpackr from "msgpackr";
import { withSharedStructures } from "./shared-structures.js";

export const setUp = () => withSharedStructures("msgpackr", msgpackr);
