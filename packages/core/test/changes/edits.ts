// Random types, and random edits of the kinds that people make. A type is a tree, which prints as source text.
import fc from "fast-check";

const LEAVES = `
  u8 u8 u16 u16 u32 u32 u64 u128 i8 i16 i32 i64 usize isize f32 f32 f64 bool bool char string string unit bytes
  byteArray(0) byteArray(2) byteArray(3) bigEndian(u16) littleEndian(u32) varint(u8) varint(u32) varint(i32) compactU16
  typedArray(Uint8Array) typedArray(Float32Array,2) prefixed(u8,string) bounded(3,string) bounded(127,string)
  bounded(100,prefixed(u8,bytes)) bounded(200,bytes) rest key even small
`
  .trim()
  .split(/\s+/);

const WRAPPERS = [
  ...[
    "vec($)",
    "vec($)",
    "option($)",
    "option($)",
    "set($)",
    'set($, { order: "insertion" })',
    "array($, 1)",
  ],
  ...["array($, 2)", "array($, 3)", "map(u8, $)", "map($, u8)", "bounded(2, vec($))", "prefixed(u8, vec($))"],
  ...[
    "sized($)",
    "sized($)",
    "cobs($)",
    "padded($)",
    "padded($, 40)",
    "padded($, 41)",
    "checksummed($, u8, total)",
  ],
  ...[
    "later($)",
    "later($)",
    "labelled($)",
    "appended($)",
    "appended($, true)",
    "untilEnd($)",
    "until([0], $)",
  ],
  ...["magic([1], $)", "magic([1, 2], $)", 'versioned("v", { 1: $ })', 'versioned("v", { 1: $, 2: $ })'],
  ...[
    "fixedOption(u8, $)",
    "fixedOption(u32, $)",
    "result($, u8)",
    "inFormat(postcard, $)",
    "inFormat(big, $)",
  ],
  ...["listOf($)", "treeOf($)", "wrapped($)", "boxed($)"],
];

const TAGS = ["{}", "{}", "{}", "{ tag: u8 }", "{ tag: u32 }", "{ tags: { $: 1 } }", "{ tags: { $: 250 } }"];

/** A seeded source of choices. No two fields or variants get one name, so a name tells what a value means. */
class Dice {
  names = 0;

  constructor(seed) {
    this.numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 200 });
    this.at = 0;
  }

  below(count) {
    return this.numbers[this.at++ % this.numbers.length] % count;
  }

  pick(list) {
    return list[this.below(list.length)];
  }

  member(type) {
    return { name: `n${this.names++}`, type };
  }

  type(depth) {
    const kind =
      depth === 0
        ? "leaf"
        : this.pick(["leaf", "struct", "struct", "struct", "enum", "tuple", "wrap", "wrap"]);
    if (kind === "leaf") return { kind, text: this.pick(LEAVES) };
    if (kind === "wrap") return this.wrap(this.type(depth - 1));
    // Members of one type are those that can change places unnoticed.
    const twin = this.type(0);
    const members = Array.from({ length: 1 + this.below(4) }, () =>
      this.member(this.below(3) === 0 ? { ...twin } : this.type(depth - 1)),
    );
    return { kind, members, text: this.pick(TAGS) };
  }

  wrap(type) {
    return { kind: "wrap", text: this.pick(WRAPPERS), members: [{ type }] };
  }
}

function sourceOf({ kind, text, members = [] }) {
  const types = members.map(({ type }) => sourceOf(type));
  const fields = members.map(({ name }, index) => `${name}: ${types[index]}`).join(", ");
  if (kind === "leaf") return text;
  if (kind === "wrap") return text.replaceAll("$", types[0]);
  if (kind === "tuple") return `tuple(${types.join(", ")})`;
  if (kind === "struct") return `struct("s", { ${fields} })`;
  return `enumeration("e", { ${fields} }, ${members.length > 0 ? text.replace("$", members[0].name) : "{}"})`;
}

const become = (type, other) => Object.assign(type, { members: undefined }, other);
const place = (dice, { members }, more = 0) => dice.below(members.length + more);

/** Edits of any type. */
const OF_TYPES = {
  retype: (dice, type) => become(type, dice.type(type.kind === "leaf" ? 0 : 1)),
  widen: (_, type) =>
    Object.assign(type, { text: type.text.replace(/(?<=[uif])(8|16|32)\b/, (bits) => 2 * bits) }),
  wrap: (dice, type) => become(type, dice.wrap({ ...type })),
  box: (_, type) => become(type, { kind: "wrap", text: "later($)", members: [{ type: { ...type } }] }),
  newtype: (dice, type) => become(type, { kind: "struct", text: "{}", members: [dice.member({ ...type })] }),
};

const OF_WRAPPERS = {
  unwrap: (_, type) => become(type, type.members[0].type),
  rewrap: (dice, type) => become(type, dice.wrap(type.members[0].type)),
};

/** Edits of a struct, a tuple or an enum. */
const OF_MEMBERS = {
  rename: (dice, type) => Object.assign(dice.pick(type.members), { name: dice.member().name }),
  move: (dice, type) =>
    type.members.splice(place(dice, type), 0, ...type.members.splice(place(dice, type), 1)),
  insert: (dice, type) => type.members.splice(place(dice, type, 1), 0, dice.member(dice.type(1))),
  remove: (dice, type) => type.members.splice(place(dice, type), type.members.length > 1 ? 1 : 0),
  append: (dice, type) => type.members.push(dice.member(dice.type(1))),
  trail: (dice, type) =>
    type.members.push(dice.member({ kind: "wrap", text: "appended($)", members: [{ type: dice.type(0) }] })),
  retag: (dice, type) => Object.assign(type, { text: dice.pick(TAGS) }),
  rekind: (dice, type) => Object.assign(type, { kind: dice.pick(["struct", "tuple", "enum"]) }),
  group(dice, { kind, members }) {
    const at = dice.below(members.length);
    if (kind === "enum") return;
    members.splice(at, 2, dice.member({ kind: "struct", text: "{}", members: members.slice(at, at + 2) }));
  },
  inline(dice, { kind, members }) {
    const at = dice.below(members.length);
    if (kind !== "enum" && members[at].type.kind === "struct")
      members.splice(at, 1, ...members[at].type.members);
  },
  /** Two names change places, from anywhere in it. */
  trade(dice, type) {
    const fields = typesIn(type, ["struct", "tuple"]).flatMap((each) =>
      each.kind === "struct" ? each.members : [],
    );
    const [one, other] = fields.length > 0 ? [dice.pick(fields), dice.pick(fields)] : [{}, {}];
    [one.name, other.name] = [other.name, one.name];
  },
};

function typesIn(type, through) {
  const members = !through || through.includes(type.kind) ? (type.members ?? []) : [];
  return [type, ...members.flatMap((member) => typesIn(member.type, through))];
}

/** The source of a type, and of the same after one to three edits. */
export function editedType(seed) {
  const dice = new Dice(seed);
  const before = dice.type(1 + dice.below(3));
  const after = structuredClone(before);
  const edits = Array.from({ length: dice.pick([1, 1, 1, 2, 2, 3]) }, () => {
    const type = dice.pick(typesIn(after));
    const own = type.kind === "wrap" ? OF_WRAPPERS : type.members?.length > 0 ? OF_MEMBERS : {};
    const [name, edit] = dice.pick([
      ...Object.entries(OF_TYPES),
      ...Object.entries(own),
      ...Object.entries(own),
    ]);
    edit(dice, type);
    return name;
  });
  return { before: sourceOf(before), after: sourceOf(after), edits };
}
