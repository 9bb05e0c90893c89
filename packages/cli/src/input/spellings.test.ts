import { expect, test } from "vitest";
import { parseChunks } from "./spelled.js";
import { toLines, toText } from "./text.js";

async function collect(chunks) {
  const all = [];
  for await (const chunk of chunks) all.push(chunk);
  return all;
}

/** Decodes `input` whole and a byte at a time, which must agree. */
async function decode(spelling, input) {
  const bytes = Buffer.from(input);
  const hexOf = async (chunks) =>
    Buffer.concat(await collect(parseChunks(toText(chunks), spelling))).toString("hex");
  const whole = await hexOf([bytes]);
  expect(await hexOf([...bytes].map((byte) => Uint8Array.of(byte)))).toBe(whole);
  return whole;
}

test.each([
  "7b000bff",
  "0X7B000BFF\r\n",
  "7b 00\n0b\tff",
  "0x7b, 0x0, 0xb, 0xff",
  "7b:00:0b:ff",
  ' "7b000bff"\n',
  "\\x7b\\x00\\x0b\\xff",
  "[123, 0, 11, 255]",
  "[\n    123,\n    0,\n    11,\n    255,\n]",
  "[0x7b, 0x0, 0xB, 255u8]",
  "\ufeff7b000bff",
  Buffer.from("\ufeff7b000bff\r\n", "utf16le"),
  Buffer.from("\ufeff7b000bff", "utf16le").swap16(),
  Buffer.from("7b000bff", "utf16le"),
])("hex spelled %j", async (input) => {
  expect(await decode("hex", input)).toBe("7b000bff");
});

test("hex may be wrapped inside a byte, or be one endless line", async () => {
  expect(await decode("hex", "0123456789abcdef0\r\n1")).toBe("0123456789abcdef01");
  expect(await decode("hex", `0x${"0123456789abcdef".repeat(1100)}`)).toBe("0123456789abcdef".repeat(1100));
});

test.each([
  ["7b0", "expected an even number of digits"],
  ["7b 0 0", "expected an even number of digits"],
  ["7b\nzz", 'line 2: found "zz", expected hex digits'],
  ["[1, 256]", 'found "256"'],
  ["[10, 00, 01]", "for bare hex, drop the brackets"],
  ['"7b00', "the closing quote is missing"],
  ["'7b' 00", "after the closing quote"],
  ["[1, 2", 'expected a closing "]"'],
  ["00000000: 7b00 0000", "without a column of offsets"],
])("%j is not guessed at", async (input, message) => {
  await expect(decode("hex", input)).rejects.toThrow(message);
});

test.each(["+/8Aew==", "-_8Aew", "+/8A\r\new==\r\n", "+w==\n/wB7\n"])("base64 spelled %j", async (input) => {
  expect(await decode("base64", input)).toBe("fbff007b");
});

test.each(["AAAAA", "AA!A"])("%j is not base64", async (input) => {
  await expect(decode("base64", input)).rejects.toThrow("invalid base64");
});

test("lines end in LF, CRLF or CR, wherever the chunks do", async () => {
  expect((await collect(toLines(["a\r", "", "\nb", "c\rd\n\ne"]))).flat()).toEqual(["a", "bc", "d", "", "e"]);
});
