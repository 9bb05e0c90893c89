import { expect, test } from "vitest";
import { hex, refusalOf } from "../test/support.js";
import { struct, u8, u16, u32, vec } from "./index.js";

/** A class called `name` with these fields, as each copy of a package would define it. */
function classOf(name, fields) {
  const layout = struct("layout", fields);
  class Type {
    static readFrom = (source) => layout.readFrom(source).map((read) => Object.assign(new Type(), read));
    writeInto(target) {
      layout.writeInto(target, this);
    }
  }
  return Object.defineProperty(Type, "name", { value: name });
}

const point = (name) => Object.assign(new (classOf(name, { x: u8, y: u8 }))(), { x: 1, y: 2 });

test.each([
  ["Point", "Point"],
  ["Point", "_Point"],
  ["Point2", "Point"],
  ["t", "e"],
])("%s takes an instance of its second copy, %s", (name, copy) => {
  expect(vec(classOf(name, { x: u8, y: u8 })).toBytes([point(copy)])).toEqual(hex("03 0102"));
});

test.each([
  ["reads more", "t", { x: u8, y: u32 }],
  ["reads less", "t", { x: u8 }],
  ["reads the same bytes into other fields", "t", { id: u16 }],
  ["has another name", "_Size", { x: u8, y: u8 }],
])("a class that %s refuses it", (_, name, fields) => {
  const error = refusalOf(vec(classOf(name, fields)), [point(name === "t" ? "t" : "Point")]);
  expect([error.kind, error.path]).toEqual(["InvalidType", [0]]);
  expect(error.message).toMatch(/expected an instance of (t|Size)$/);
});
