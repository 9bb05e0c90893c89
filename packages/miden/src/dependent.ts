import {
  type Codec,
  custom,
  type Deserializable,
  err,
  type FieldReader,
  type FieldWriter,
  ok,
  perFormat,
  readFields,
  SerializationError,
  writeFields,
} from "@bytetrail/core";

/** A struct in which earlier fields decide the later ones. */
interface Dependent<T> {
  read(from: FieldReader): T;
  write(to: FieldWriter, value: T): void;
  /** Why the fields of a value do not fit together, if they do not. Each is of its own type by then. */
  faultOf(value: T): string | undefined;
  /** A codec with the same values, for their JSON. */
  readonly plain: Deserializable<unknown>;
  readonly minSize: number;
}

/** The codec of such a struct, in Winterfell's format alone. Bytes, values and JSON all answer to `faultOf`. */
export function dependent<T>(name: string, { read, write, faultOf, plain, minSize }: Dependent<T>): Codec<T> {
  const codec = custom<T>(name, {
    read: (source) =>
      readFields(source, name, (from) => {
        const value = read(from);
        const fault = faultOf(value);
        return fault ? from.fail(fault) : value;
      }),
    write: (target, value) =>
      writeFields(target, name, (to) => {
        if (typeof value !== "object" || value === null) to.fail(wrongType(value, "an object"));
        write(to, value);
        const fault = faultOf(value);
        if (fault) to.fail(fault);
      }),
    minSerializedSize: () => minSize,
    json: {
      as: plain,
      from(value) {
        const fault = faultOf(value as T);
        return fault ? err(new Error(fault)) : ok(value as T);
      },
    },
  });
  return perFormat(name, { winter: codec });
}

/** The length of the field `name`, for a count that is written before it. */
export function lengthOf(to: FieldWriter, name: string, list: unknown): number {
  return Array.isArray(list) ? list.length : to.fail(wrongType(list, "an array").inField(name));
}

function wrongType(value: unknown, expected: string): SerializationError {
  return SerializationError.invalidType(value === null ? "null" : typeof value, expected);
}
