import { type Protocol, rules } from "../model/protocol.js";
import { readOwner, writeReceiver } from "./shared.js";

/** bincode 2's own traits. */
export const BINCODE: Protocol = {
  entries: { reader: ["decode", "borrow_decode"], writer: ["encode"] },
  functions: rules({ "decode borrow_decode": readOwner, encode: writeReceiver }),
  channelTraits: /^(En|De)coder$/,
  channels: { reader: rules({}), writer: rules({}) },
};
