// The schema of both protobuf libraries.
import { mapValues } from "./forms.js";

/** Large integers are varints or of fixed width. Small ones are varints in both, as anyone would declare them. */
export function protoSchema({ varints }) {
  const [u32, u64] = varints ? ["uint32", "uint64"] : ["fixed32", "fixed64"];
  const i32 = varints ? "sint32" : "sfixed32";
  return `syntax = "proto3";
    message User { ${u32} id = 1; string username = 2; bool active = 3; optional uint32 preferences = 4; }
    message Output { bytes to = 1; ${u64} amount = 2; }
    message Transaction { bytes id = 1; ${u64} fee = 2; repeated Output outputs = 3; optional string memo = 4; }
    message Packet { ${u32} sequence = 1; ${u64} sentAt = 2; uint32 channel = 3; bytes payload = 4; }
    message Account {
      bytes mint = 1; bytes owner = 2; ${u64} amount = 3; optional bytes delegate = 4;
      ${u64} delegatedAmount = 5; ${u64} slot = 6; bool frozen = 7;
    }
    message Node { ${u32} id = 1; string name = 2; repeated Node children = 3; }
    message MoveEvent { ${i32} x = 1; ${i32} y = 2; }
    message ChatEvent { ${u32} sender = 1; string text = 2; }
    message HitEvent { ${u32} target = 1; uint32 damage = 2; bool critical = 3; }
    message Event { oneof kind { MoveEvent Move = 1; ChatEvent Chat = 2; HitEvent Hit = 3; } }

    message Users { repeated User items = 1; }
    message Batch { repeated Transaction items = 1; }
    message Text { repeated string items = 1; }
    message Numbers { repeated ${u32} items = 1; }
    message Floats { repeated double items = 1; }
    message Dictionary { map<string, ${u32}> items = 1; }
    message Events { repeated Event items = 1; }`;
}

const MESSAGES = { user: "User", packet: "Packet", account: "Account", tree: "Node" };

/** Protobuf has no bare list or map, so these hold theirs in `items`. */
const WRAPPERS = {
  users: "Users",
  batch: "Batch",
  text: "Text",
  numbers: "Numbers",
  floats: "Floats",
  map: "Dictionary",
  enums: "Events",
};

/** The codec of each workload, given a way to get that of a message by its name. */
export function protoCodecs(codecOf) {
  const unwrapped = mapValues(WRAPPERS, (name) => {
    const { encode, decode } = codecOf(name);
    return { encode: (items) => encode({ items }), decode: (bytes) => decode(bytes).items };
  });
  return { ...mapValues(MESSAGES, codecOf), ...unwrapped };
}
