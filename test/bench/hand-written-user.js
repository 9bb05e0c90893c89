import { bool, err, inField, inType, ok, option, readFields, string, u16, u32, writeFields } from "bytetrail";

const optionalU16 = option(u16);

/** A user that reads and writes its four fields by hand, in the way of docs/types.md. */
export class UserByFields {
  constructor(id, username, active, preferences) {
    this.id = id;
    this.username = username;
    this.active = active;
    this.preferences = preferences;
  }

  static readFrom(source) {
    return readFields(source, "user", (from) => {
      const id = from.field("id", u32);
      const username = from.field("username", string);
      const active = from.field("active", bool);
      return new UserByFields(id, username, active, from.field("preferences", optionalU16));
    });
  }

  writeInto(target) {
    writeFields(target, "user", (to) => {
      to.field("id", u32, this.id);
      to.field("username", string, this.username);
      to.field("active", bool, this.active);
      to.field("preferences", optionalU16, this.preferences);
    });
  }
}

/** The same with the methods of the reader and the writer, and a Result for each field. */
export class UserByResults {
  constructor(id, username, active, preferences) {
    this.id = id;
    this.username = username;
    this.active = active;
    this.preferences = preferences;
  }

  static readFrom(source) {
    return UserByResults.readParts(source).mapErr(inType("user"));
  }

  static readParts(source) {
    const id = source.readU32().mapErr(inField("id"));
    if (id.isErr()) return err(id.error);
    const username = source.read(string).mapErr(inField("username"));
    if (username.isErr()) return err(username.error);
    const active = source.readBool().mapErr(inField("active"));
    if (active.isErr()) return err(active.error);
    const preferences = source.read(optionalU16).mapErr(inField("preferences"));
    if (preferences.isErr()) return err(preferences.error);
    return ok(new UserByResults(id.value, username.value, active.value, preferences.value));
  }

  writeInto(target) {
    target.writeU32(this.id);
    target.write(string, this.username);
    target.writeBool(this.active);
    target.write(optionalU16, this.preferences);
  }
}
