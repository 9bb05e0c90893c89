import { readFileSync } from "node:fs";
import { borsh } from "@bytetrail/core";
import { generate, openIdl } from "@bytetrail/rust";
import { describe, expect, test } from "vitest";
import { BORSH, generated } from "../support.js";
import { projectOf } from "./project.js";

const market = (file) =>
  readFileSync(new URL(`../../../../test/anchor/market/${file}`, import.meta.url), "utf8");

const source = `
  ${BORSH} enum Side { Bid, Ask }
  ${BORSH} struct Hash([u8; 32]);
  ${BORSH} struct Sizes(Vec<u16>);
  ${BORSH} struct Line {
    /// What is bought.
    item: u32,
    side: Side,
  }
  ${BORSH} enum State {
    /// Not yet paid.
    Open,
    Paid {
      /// In cents.
      amount: u64,
    },
  }
  /// An order, as the shop stores it.
  ${BORSH} struct Order {
    /// At least one.
    lines: Vec<Line>,
    state: State,
    gift: Option<Line>,
    sizes: Sizes,
  }
  ${BORSH} struct Signed {
    /// Of the order's bytes.
    hash: Hash,
    order: Order,
  }
  ${BORSH} struct Page<T> {
    /// The newest first.
    items: Vec<T>,
  }
  ${BORSH} struct Tree {
    /// From left to right.
    children: Vec<Tree>,
  }`;

const usage = `
  import { Line, Order, Page, Signed, State, Tree } from "./shop.js";
  declare const bytes: Uint8Array;
  const result = Order.fromBytes(bytes);
  if (result.isErr()) throw result.error;
  const order = result.value;
  const line = order.lines[0];
  const state = State.fromBytes(bytes)._unsafeUnwrap();
  const signed = Signed.fromBytes(bytes)._unsafeUnwrap();
  const page = Page(Order).fromBytes(bytes)._unsafeUnwrap();
  const tree = Tree.fromBytes(bytes)._unsafeUnwrap();
  export const all = [line.item, line.side, order.state, order.gift, order.sizes, signed.hash, page.items, tree.children];
  export const amount = state.tag === "Paid" ? state.value.amount : state.tag.length;
  Line.toBytes({ item: 1, side: "Bid" });
  Tree.toBytes({ children: [] });
  Order.toBytes({
    lines: [{ item: 2, side: "Ask" }],
    state: { tag: "Paid", value: { amount: 1n } },
    gift: undefined,
    sizes: Uint16Array.of(1),
  });`;

const programUsage = (module) => `
  import { ProgramAccount, ProgramInstruction, Trader } from "./${module}.js";
  const instruction = ProgramInstruction.fromBytes(new Uint8Array())._unsafeUnwrap();
  const account = ProgramAccount.fromBytes(new Uint8Array())._unsafeUnwrap();
  const trader = Trader.fromBytes(new Uint8Array())._unsafeUnwrap();
  export const all = [
    instruction.tag === "place_order_v2" && instruction.value.kind,
    instruction.tag === "open_trader" && instruction.tag.length,
    account.tag === "Book" && account.value,
    trader.open,
  ];`;

const project = projectOf({
  "shop.ts": generated(source).code,
  "usage.ts": usage,
  "source.ts": generate(market("lib.rs"), { format: borsh }).code,
  "source-usage.ts": programUsage("source"),
  "idl.ts": generate(openIdl(market("idl.json"))).code,
  "idl-usage.ts": programUsage("idl"),
});

test("the samples compile", () => expect(project.complaints()).toEqual([]));

test.each([
  ["const ^result", "const result: ReadResult<Order>"],
  ["result.^value", "(property) Ok<Order, DeserializationError>.value: Order"],
  ["const ^line", "const line: Line"],
  ["order.^lines", "(property) lines: Line[]"],
  ["line.^side", "(property) side: Side"],
  ["order.^state", "(property) state: State"],
  ["order.^gift", "(property) gift: Line | null"],
  ["order.^sizes", "(property) sizes: Sizes"],
  ["const ^signed", "const signed: Signed<ArrayBuffer>"],
  ["signed.^hash", "(property) hash: Hash<ArrayBuffer>"],
  ["const ^page", "const page: Page<Order>"],
  ["page.^items", "(property) items: Order[]"],
  ["tree.^children", "(property) children: Tree[]"],
  ["^Order.fromBytes", "(alias) const Order: Codec<Order, OrderInput, Order>\nimport Order"],
  ["Order.^toBytes", expect.stringContaining(".toBytes(value: Order | OrderInput, options?: Options)")],
  ["State.^fromBytes", expect.stringContaining("Codec<State, StateInput, State>.fromBytes")],
])("%s hovers by Rust's name", (place, type) => {
  expect(project.hover("usage.ts", place).type).toEqual(type);
});

test.each([
  ["^Order.fromBytes", "An order, as the shop stores it."],
  ["order.^lines", "At least one."],
  ["line.^item", "What is bought."],
  ["signed.^hash", "Of the order's bytes."],
  ["page.^items", "The newest first."],
  ["tree.^children", "From left to right."],
  ["state.value.^amount", "In cents."],
  ["state.^tag.length", "Not yet paid."],
  ["{ ^item: 1", "What is bought."],
  ["{ ^children: []", "From left to right."],
  ["{ ^item: 2", "What is bought."],
  ["{ ^amount: 1n", "In cents."],
])("%s hovers with its doc comment", (place, docs) => {
  expect(project.hover("usage.ts", place).docs).toBe(docs);
});

describe.each(["source", "idl"])("an Anchor program from its %s", (origin) => {
  const hover = (place) => project.hover(`${origin}-usage.ts`, place);

  test.each([
    ["const ^instruction", "const instruction: ProgramInstruction<ArrayBuffer>"],
    ["instruction.value.^kind", "(property) kind: OrderKind"],
    ["account.^value", "(property) value: Book<ArrayBuffer>"],
    ["const ^trader", "const trader: Trader<ArrayBuffer>"],
    ["trader.^open", "(property) open: Order<ArrayBuffer>[]"],
  ])("has %s by its name", (place, type) => expect(hover(place).type).toBe(type));

  test("has the doc comments of its instructions", () => {
    expect(hover("instruction.^tag.length").docs).toBe("Opens an account for a trader.");
  });
});
