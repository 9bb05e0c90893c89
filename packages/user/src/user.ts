import {
  type ByteReader,
  type BytesLike,
  type ByteWriter,
  bool,
  type Codec,
  type Format,
  fromBytes,
  type JsonMapping,
  type Options,
  ok,
  option,
  type ReadResult,
  type Serializable,
  string,
  struct,
  u16,
  u32,
} from "@bytetrail/core";

/** What a user is made of. */
export interface UserFields {
  /** A u32. */
  readonly id: number;
  readonly username: string;
  readonly active: boolean;
  /** A u16. Absent or `null` is Rust's `None`. */
  readonly preferences?: number | null | undefined;
}

/** The fields in wire order. Reading, writing, checking and JSON all follow from this one line. */
const layout: Codec<UserFields> = struct("user", {
  id: u32,
  username: string,
  active: bool,
  preferences: option(u16),
});

/** An account. Every `User` can be written: the constructor refuses fields that could not be. */
export class User implements UserFields, Serializable {
  /** How a user looks in JSON: an object of its fields. */
  static readonly json: JsonMapping<User, UserFields> = {
    as: layout,
    from: (fields) => ok(new User(fields)),
  };

  readonly id: number;
  readonly username: string;
  readonly active: boolean;
  readonly preferences: number | null;

  /** Throws a `SerializationError` that names the field if one is missing, of the wrong type or out of range. */
  constructor(fields: UserFields) {
    layout.serializedSize(fields);
    this.id = fields.id;
    this.username = fields.username;
    this.active = fields.active;
    this.preferences = fields.preferences ?? null;
  }

  static readFrom(source: ByteReader): ReadResult<User> {
    return layout.readFrom(source).map(fromCheckedFields);
  }

  static minSerializedSize(format: Format): number {
    return layout.minSerializedSize(format);
  }

  writeInto(target: ByteWriter): void {
    layout.writeInto(target, this);
  }
}

// Messages name the class, and a minifier would rename it.
Object.defineProperty(User, "name", { value: "User" });

/**
 * A second constructor of `User`, for fields that the layout has just read and so need no check. A flag to the
 * first would do, but its check keeps V8 from inlining it, and a list of users then takes a fifth longer to read.
 */
function CheckedUser(
  this: { -readonly [Name in keyof UserFields]: UserFields[Name] },
  fields: UserFields,
): void {
  this.id = fields.id;
  this.username = fields.username;
  this.active = fields.active;
  this.preferences = fields.preferences ?? null;
}
CheckedUser.prototype = User.prototype;

function fromCheckedFields(fields: UserFields): User {
  return new (CheckedUser as unknown as typeof User)(fields);
}

/** The bytes of a `User` or of its plain fields. Throws a `SerializationError` that names the field. */
export function serializeUser(user: UserFields, options?: Options): Uint8Array<ArrayBuffer> {
  return layout.toBytes(user, options);
}

/** Reads one user that must take up all of `bytes`. Never throws because of the bytes. */
export function deserializeUser(bytes: BytesLike, options?: Options): ReadResult<User> {
  return fromBytes(User, bytes, options);
}
