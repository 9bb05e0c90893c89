// What frameworks, bundlers and engines do to our objects and to their input.
import {
  borsh,
  DeserializationError,
  map,
  readAll,
  SliceReader,
  string,
  struct,
  toBytes,
  u8,
  u32,
  vec,
} from "bytetrail";
import { MerklePath, NodeIndex, Word } from "bytetrail/merkle";
import { User } from "bytetrail/user";
import { NodeIndex as TwinIndex, Word as TwinWord } from "bytetrail-twin/merkle";
import { User as TwinUser } from "bytetrail-twin/user";
import { reactive, ref } from "vue";
import {
  ALICE,
  ALICE_HEX,
  bothWays,
  equal,
  errorOf,
  fromHex,
  thrownBy,
  toHex,
  untilHot,
  unwrap,
} from "./assert.js";

/** Zeros that start with a Borsh length. The system maps their pages only when they are touched. */
function claiming(count, size) {
  const bytes = new Uint8Array(4 + size);
  bytes.set(u32.toBytes(count, borsh));
  return bytes;
}

export const objects = {
  "errors take new properties, and keep their own"() {
    for (const error of [errorOf(u32.fromBytes(fromHex("00"))), thrownBy(() => u8.toBytes(256))]) {
      const { kind } = error;
      error.status = 400;
      equal([error.status, Reflect.set(error, "kind", "other"), error.kind], [400, false, kind]);
      equal(error instanceof Error, true);
    }
  },

  "codecs, formats and values inside Vue's ref()"() {
    const state = ref({ codec: struct("team", { members: vec(User) }), options: { format: borsh } });
    const { codec, options } = state.value;
    const hex = "01000000 7b000000 05000000616c696365 01 012a00";
    bothWays(codec, reactive({ members: [new User(ALICE)] }), hex, options);
    const error = ref(errorOf(codec.fromBytes(fromHex("01000000"), options))).value;
    equal([error instanceof DeserializationError, error.kind], [true, "UnexpectedEof"]);
  },

  "a class is not taken for its namesake"() {
    // As a minifier leaves two classes from two modules.
    const [Metres, Flag] = [u32, u8].map(
      (layout) =>
        class e {
          static readFrom = (source) => layout.readFrom(source).map(() => new e());
          writeInto(target) {
            layout.writeInto(target, 1);
          }
        },
    );
    const strangers = [
      [Metres, new Flag()],
      [Word, NodeIndex.ROOT],
      [Word, TwinIndex.ROOT],
      [NodeIndex, new User(ALICE)],
      [User, Word.ZERO],
    ];
    for (const [type, value] of strangers) {
      const codec = vec(type);
      untilHot(() => equal(errorOf(codec.tryToBytes([value])).kind, "InvalidType"));
    }
  },

  "an instance from a second copy is accepted"() {
    equal([TwinWord === Word, TwinUser === User], [false, false]);
    const codec = struct("both", { word: Word, user: User });
    const value = { word: TwinWord.ZERO, user: new TwinUser(ALICE) };
    untilHot(() => equal(toHex(codec.toBytes(value)), "00".repeat(32) + ALICE_HEX));
    equal(toHex(toBytes(value.user)), ALICE_HEX);
  },

  "messages name classes as the source does"() {
    for (const [name, type] of Object.entries({ Word, NodeIndex, MerklePath, User }))
      equal(errorOf(vec(type).tryToBytes([1])).message.split("expected ")[1], `an instance of ${name}`);
    for (const [error, name] of [
      [errorOf(u8.fromBytes(new Uint8Array(0))), "DeserializationError"],
      [errorOf(u8.tryToBytes(-1)), "SerializationError"],
    ])
      equal(`${error.name} ${error.constructor.name}`, `${name} ${name}`);
  },

  "what no engine can hold is refused"() {
    const huge = [
      [vec(u8), claiming(120e6, 120e6)],
      [map(u32, u8), claiming(20e6, 100e6)],
      [string, claiming(540e6, 540e6)],
    ];
    for (const [codec, bytes] of huge) equal(errorOf(codec.fromBytes(bytes, borsh)).kind, "InvalidLength");
  },

  "input that WebAssembly detaches is an error"() {
    const memory = new WebAssembly.Memory({ initial: 1 });
    const input = new Uint8Array(memory.buffer, 0, 3).fill(7);
    const source = new SliceReader(input);
    const records = readAll(u8, input);
    equal([unwrap(source.readU8()), unwrap(records.next().value)], [7, 7]);
    memory.grow(1);
    equal([source.readU8().isErr(), [...records].map((record) => record.isErr())], [true, [true]]);
  },
};
