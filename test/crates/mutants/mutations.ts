import { type Code, type Match, matchesIn, type Region, whole } from "./regions.js";

/** Text in place of a stretch of the file. */
type Edit = Region;

/** All the ways to make one kind of change to a type's code, each as its edits. */
type Mutation = (code: Code, source: string) => Edit[][];

const ARGUMENTS = String.raw`\((?:[^()\n]|\((?:[^()\n]|\([^()\n]*\))*\))*\)`;
const METHOD = String.raw`\b(?:source|reader|rd|seq|deserializer)\.(?:read|next_element|deserialize_)\w*(?:::<[^()]*>)?`;
const FUNCTION = String.raw`\b[\w:<>]+::(?:read_from|deserialize|deserialize_reader)`;
const READ = new RegExp(`(?:${METHOD}|${FUNCTION})${ARGUMENTS}`);
const CHECKED_READ = new RegExp(`(?<call>${READ.source})\\?`);
const WRITE = /\b(?:target|writer)\.write|\.write_into\(|\bserialize(?:_element)?\(/;
const CHANNEL = /\b(?:source|reader|rd|seq|deserializer)\b/;

const HELPER = `
fn through<C, T>(channel: C, read: impl FnOnce(C) -> T) -> T {
    read(channel)
}
`;

/** A number that none of the sources has as a tag. */
const OTHER_TAG = 9;

function replaced({ start, end }: Region, text: string): Edit {
  return { start, end, text };
}

/** One mutant for each match, and for each text that `change` gives in its place. */
function each(regions: Region[], pattern: RegExp, change: (match: Match) => string | string[]): Edit[][] {
  return matchesIn(regions, pattern).flatMap((match) =>
    [change(match)].flat().map((text) => [replaced(match, text)]),
  );
}

/** The changes of one side, each with the change at the same position of the other. */
function together(one: Edit[][], other: Edit[][]): Edit[][] {
  return one.flatMap((edits, index) => (other[index] ? [[...edits, ...other[index]]] : []));
}

/** Swaps neighbours among the statements, fields and arguments that have a line each and match. */
function swaps(regions: Region[], pattern: RegExp): Edit[][] {
  const lines = matchesIn(regions, /^(?<indent> +)\S.*(?:\?.*,|;)$/).filter(({ text }) => pattern.test(text));
  return lines.flatMap((line, index) => {
    const next = lines[index + 1];
    const isNeighbour = next?.region === line.region && next.groups.indent === line.groups.indent;
    return isNeighbour ? [[replaced(line, next.text), replaced(next, line.text)]] : [];
  });
}

function countsRead({ reader }: Code, change: string): Edit[][] {
  const count =
    /(?<=\.read_(?:vec|many)\().*?(?=\)\?)|(?<=in 0\.\.).*(?= \{)|(?<=\(0\.\.)\w+|(?<=vec!\[0; ).*(?=\])/;
  return each(
    reader,
    count,
    ({ text }) => `(${text.replace(/^(\w+)\.into\(\)$/, "usize::from($1)")}) ${change}`,
  );
}

function countsWritten({ writer }: Code, change: string): Edit[][] {
  return each(writer, /(?<=\.write.*)self\.[\w.]+\.len\(\)/, ({ text }) => `(${text} ${change})`);
}

function tagsRead({ reader }: Code): Edit[][] {
  return each(
    reader,
    /(?<=^ +\(?)(?:\d+|[A-Z_]+)(?=(?:, \w+\))? =>)|(?<=\? != )Self::[A-Z_]+/,
    () => `${OTHER_TAG}`,
  );
}

function tagsWritten({ writer }: Code): Edit[][] {
  return [
    ...each(writer, /(?<=\(&?)\d+(?=u8)|(?<=_variant\("\w+", )\d+/, () => `${OTHER_TAG}`),
    ...each(writer, /(?<=write_u8\()Self::[A-Z_]+|\b[A-Z_]+(?=\.serialize)/, () => `${OTHER_TAG}u8`),
    ...each(writer, /(?:\*self|\.(?:kind|key_tag)\(\)) as u8/, ({ text }) => [`${text} + 1`, `${text} ^ 2`]),
  ];
}

/** A constant gets another value, or a number another in all the places where it is a tag. */
function tagsOfBoth({ declaration, reader, writer }: Code, source: string): Edit[][] {
  const regions = [...declaration, ...reader, ...writer];
  const constants = matchesIn([whole(source)], /(?<=const (?<name>\w+): u8 = )\d+/)
    .filter(({ groups }) => reader.some(({ text }) => text.includes(groups.name)))
    .map((match) => [replaced(match, `${OTHER_TAG}`)]);
  const numbers = matchesIn(reader, /(?<=^ +\(?)\d+(?=(?:, \w+\))? =>)/).map(({ text: tag }) => {
    const uses = new RegExp(
      `(?<=^ +\\(?)${tag}(?=(?:, \\w+\\))? =>)|(?<=\\(&?)${tag}(?=u8)|(?<=_variant\\("\\w+", )${tag}`,
    );
    const discriminants = matchesIn([whole(source)], new RegExp(`(?<=^ +[A-Z]\\w* = )${tag}(?=,)`));
    return [...matchesIn(regions, uses), ...discriminants].map((match) => replaced(match, `${OTHER_TAG}`));
  });
  return [...constants, ...numbers];
}

const otherWidth = (bits: string): string => ({ 8: "16", 16: "32", 32: "16", 64: "32" })[bits];

/** The number is cast back to the type that it had, unless it is cast anyway or only matched. */
function widthsRead({ reader }: Code): Edit[][] {
  const scalar =
    /(?:source\.read_u(?<bits>8|16|32|64)\(\)|\bu(?<own>8|16|32|64)::deserialize_reader\(\w+\))\?(?<cast> as )?/;
  return each(reader, scalar, ({ text, start, region, groups: { bits, own, cast } }) => {
    const isTag = region.text.slice(0, start - region.start).endsWith("match ");
    const changed = text.replace(/\d+/, otherWidth);
    return cast || isTag ? changed : `(${changed} as u${bits ?? own})`;
  });
}

function widthsWritten({ writer }: Code): Edit[][] {
  const method = new RegExp(`(?<=\\.write_u)(?<bits>8|16|32|64)(?<value>${ARGUMENTS})`);
  return [
    ...each(writer, method, ({ groups: { bits, value } }) => {
      const uncast = value.replace(/ as u\d+\)$/, ")");
      return `${otherWidth(bits)}(${uncast} as u${otherWidth(bits)})`;
    }),
    ...each(writer, /(?<=\(&?\d+u)8|(?<= as u)\d+(?=\)\.to_)/, ({ text }) => otherWidth(text)),
    ...each(writer, /(?<=serialize_element\(&)self\.\w+/, ({ text }) => `(${text} as u8)`),
  ];
}

/** What stands for a read that is not made. */
function standIn(call: string): string {
  const integer = /read_(u\d+|usize)\(|\b(u\d+)::/.exec(call);
  return integer ? `0${integer[1] ?? integer[2]}` : "Default::default()";
}

/** Conditions that can be asked just before a read: of the last number that was read, of the reader, and of nothing. */
function conditionsAt({ region, start, text }: Match): string[] {
  const before = region.text.slice(0, start - region.start);
  const [, number] =
    Array.from(before.matchAll(/let (\w+) = source\.read_u/g)).findLast((found) =>
      before.includes(";", found.index),
    ) ?? [];
  return [
    ...(number ? [`${number} == 1`, `${number} != 0`, `${number} > 3`] : []),
    ...(text.includes("source") ? ["source.has_more_bytes()", "source.peek_u8()? != 1"] : []),
    "core::hint::black_box(true)",
    "1 + 1 == 3",
  ];
}

/** Before `let x = read?;` the function may return, with what it would have made of a stand-in. */
function earlyReturns({ reader }: Code): Edit[][] {
  const statement = new RegExp(`^(?<outer> *) {4}let \\w+ = .*?${CHECKED_READ.source}.*;$`);
  return each(reader, statement, (match) => {
    const { region, end, text, groups } = match;
    const after = region.text.slice(end - region.start);
    const rest = after.slice(0, after.indexOf(`\n${groups.outer}}`));
    const unread = text.replace(`${groups.call}?`, standIn(groups.call));
    return conditionsAt(match).map((condition) =>
      `if !(${condition}) { ${unread} return { ${rest}\n }; }\n${text}`.replaceAll("\n", "\n    "),
    );
  });
}

function throughHelper({ reader }: Code, source: string): Edit[][] {
  const helper = { start: source.length, end: source.length, text: HELPER };
  return each(reader, READ, ({ text }) => {
    const [name] = CHANNEL.exec(text) ?? [];
    const given = { deserializer: name, seq: "&mut seq" }[name] ?? `&mut *${name}`;
    return `through(${given}, |${name}| ${text})`;
  }).map((edits) => [...edits, helper]);
}

export const MUTATIONS: Readonly<Record<string, Mutation>> = {
  "swap two reads": ({ reader }) => swaps(reader, READ),
  "swap two writes": ({ writer }) => swaps(writer, WRITE),
  "swap on both sides": ({ reader, writer }) => together(swaps(reader, READ), swaps(writer, WRITE)),
  "count, reader": (code) => countsRead(code, "+ 1"),
  "count, writer": (code) => countsWritten(code, "+ 1"),
  "count, both": (code) => [
    ...together(countsRead(code, "+ 1"), countsWritten(code, "- 1")),
    ...together(countsRead(code, "- 1"), countsWritten(code, "+ 1")),
  ],
  "tag, reader": tagsRead,
  "tag, writer": tagsWritten,
  "tag, both": tagsOfBoth,
  "width, reader": widthsRead,
  "width, writer": widthsWritten,
  "width, both": (code) => together(widthsRead(code), widthsWritten(code)),
  "read in a closure": ({ reader }) =>
    each(reader, READ, ({ text }) => [`(|| ${text})()`, `{ let mut later = || ${text}; later() }`]),
  "read through a helper": throughHelper,
  "return early": earlyReturns,
  "swallow an error": ({ reader }) =>
    each(reader, CHECKED_READ, ({ groups: { call } }) => [
      `${call}.unwrap_or_default()`,
      `(match ${call} { Ok(read) => read, Err(_) => ${standIn(call)} })`,
    ]),
  "drop a read": ({ reader }) => each(reader, CHECKED_READ, ({ groups: { call } }) => standIn(call)),
  "read on a condition": ({ reader }) =>
    each(reader, CHECKED_READ, (match) =>
      conditionsAt(match).map(
        (condition) => `(if ${condition} { ${match.text} } else { ${standIn(match.text)} })`,
      ),
    ),
};

export function edited(source: string, edits: readonly Edit[]): string {
  return edits
    .toSorted((one, other) => other.start - one.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), source);
}
