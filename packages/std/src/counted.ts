import {
  type ByteWriter,
  bytes,
  type Codec,
  type CodecLike,
  custom,
  type DecodedOf,
  DeserializationError,
  err,
  type Infer,
  type InputOf,
  type ListInput,
  ok,
  readFields,
  SerializationError,
  struct,
  vec,
  writeFields,
} from "@bytetrail/core";

/** A field of `countedStruct` that has no length of its own. Its values are those of the codec `List`. */
export interface CountedBy<List> {
  /** The name of the field that holds its length. */
  readonly count: string;
  /** Absent for bytes. */
  readonly element: CodecLike | undefined;
  /** A codec with the same values, and a length in front. */
  readonly list: List;
}

/** For `countedStruct`: as many bytes as the earlier field `count` says. */
export function countedBy(count: string): CountedBy<Codec<Uint8Array, never, Uint8Array<ArrayBuffer>>>;
/** For `countedStruct`: as many of `element` as the earlier field `count` says. */
export function countedBy<Element extends CodecLike>(
  count: string,
  element: Element,
): CountedBy<Codec<Infer<Element>[], ListInput<InputOf<Element>>, DecodedOf<Element>[]>>;
export function countedBy(count: string, ...element: [CodecLike?]): CountedBy<CodecLike> {
  if (typeof count !== "string") throw new TypeError("countedBy takes the name of a field first");
  // An element that is undefined, as one that is defined later is, must not pass for bytes.
  return { count, element: element[0], list: element.length > 0 ? vec(element[0] as CodecLike) : bytes };
}

type Member = CodecLike | CountedBy<CodecLike>;
type Fields = Record<string, unknown>;

function isCounted(member: Member): member is CountedBy<CodecLike> {
  return typeof member === "object" && member !== null && "list" in member && !("readFrom" in member);
}

const bareBytes = { writeInto: (target: ByteWriter, value: Uint8Array) => target.writeBytes(value) };

/** The length of an array or a typed array. */
function lengthOf(list: unknown): number | undefined {
  return Array.isArray(list) || ArrayBuffer.isView(list) ? (list as unknown[]).length : undefined;
}

/** A field that holds anything else, such as text or a flag, counts nothing. */
function countIn(value: unknown): number {
  return typeof value === "number" || typeof value === "bigint" ? Number(value) : NaN;
}

function expectedLength({ count }: CountedBy<unknown>, values: Fields): string {
  return `${values[count]}, the value of \`${count}\``;
}

/**
 * A `struct` in which a count stands apart from its items, which are a field made by `countedBy`. The count
 * stays in the value, and writing refuses a list of another length.
 */
export function countedStruct<Members extends Record<string, CodecLike | CountedBy<CodecLike>>>(
  name: string,
  members: Members,
): Codec<
  {
    -readonly [Name in keyof Members]: Infer<
      Members[Name] extends CountedBy<infer List> ? List : Members[Name]
    >;
  },
  {
    readonly [Name in keyof Members]: InputOf<
      Members[Name] extends CountedBy<infer List> ? List : Members[Name]
    >;
  },
  {
    -readonly [Name in keyof Members]: DecodedOf<
      Members[Name] extends CountedBy<infer List> ? List : Members[Name]
    >;
  }
>;
export function countedStruct(name: string, members: Record<string, Member>): Codec<Fields> {
  const entries = Object.entries(members);
  const withLengths = Object.fromEntries(
    entries.map(([field, member]) => [field, isCounted(member) ? member.list : member]),
  );
  // It checks the names and codecs as well, and in a literal `__proto__: u8` is to be found in the prototype.
  const plain = struct(name, Object.setPrototypeOf(withLengths, Object.getPrototypeOf(members)));
  checkCounts(name, entries);

  return custom<Fields>(name, {
    read: (source) =>
      readFields(source, name, (from) => {
        const values: Fields = {};
        for (const [field, member] of entries) {
          if (!isCounted(member)) {
            values[field] = from.field(field, member);
            continue;
          }
          const count = countIn(values[member.count]);
          values[field] = member.element
            ? from.many(field, member.element, count)
            : from.unwrap(source.readBytes(count), field);
        }
        return values;
      }),

    write: (target, value) =>
      writeFields(target, name, (to) => {
        if (typeof value !== "object" || value === null || Array.isArray(value))
          to.fail(SerializationError.invalidType(kindOf(value), "an object"));
        const values: Fields = {};
        for (const [field, member] of entries) {
          const part = value[field];
          values[field] = part;
          if (!isCounted(member)) {
            to.field(field, member, part);
            continue;
          }
          const length = lengthOf(part);
          if (length === undefined) {
            const expected = member.element ? "an array" : "a Uint8Array";
            to.fail(SerializationError.invalidType(kindOf(part), expected).inField(field));
          } else if (length !== countIn(values[member.count])) {
            to.fail(SerializationError.invalidLength(length, expectedLength(member, values)).inField(field));
          }
          if (member.element) to.many(field, member.element, part as unknown[]);
          else to.field(field, bareBytes, part as Uint8Array);
        }
      }),

    minSerializedSize: (format) =>
      entries.reduce(
        (sum, [, member]) => sum + (isCounted(member) ? 0 : (member.minSerializedSize?.(format) ?? 0)),
        0,
      ),

    json: {
      as: plain,
      from(values: Fields) {
        for (const [field, member] of entries) {
          if (!isCounted(member)) continue;
          const { length } = values[field] as unknown[];
          if (length !== countIn(values[member.count]))
            return err(
              DeserializationError.invalidLength(length, expectedLength(member, values)).inField(field),
            );
        }
        return ok(values);
      },
    },
  });
}

function kindOf(value: unknown): string {
  return value === null ? "null" : Array.isArray(value) ? "an array" : typeof value;
}

function checkCounts(name: string, entries: readonly [string, Member][]): void {
  const earlier = new Set<string>();
  for (const [field, member] of entries) {
    if (!isCounted(member)) earlier.add(field);
    else if (!earlier.has(member.count)) {
      throw new TypeError(
        `"${field}" in countedStruct "${name}" is counted by "${member.count}", which must be an integer field before it`,
      );
    }
  }
}
