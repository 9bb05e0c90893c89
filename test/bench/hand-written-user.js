import { err, inField, inType, ok, option, string, u16 } from "bytetrail";

const optionalU16 = option(u16);

/** A user that reads and writes its four fields by hand, in the way of docs/types.md. */
export class HandWrittenUser {
  constructor(id, username, active, preferences) {
    this.id = id;
    this.username = username;
    this.active = active;
    this.preferences = preferences;
  }

  static readFrom(source) {
    return HandWrittenUser.readFields(source).mapErr(inType("user"));
  }

  static readFields(source) {
    const id = source.readU32().mapErr(inField("id"));
    if (id.isErr()) return err(id.error);
    const username = source.read(string).mapErr(inField("username"));
    if (username.isErr()) return err(username.error);
    const active = source.readBool().mapErr(inField("active"));
    if (active.isErr()) return err(active.error);
    const preferences = source.read(optionalU16).mapErr(inField("preferences"));
    if (preferences.isErr()) return err(preferences.error);
    return ok(new HandWrittenUser(id.value, username.value, active.value, preferences.value));
  }

  writeInto(target) {
    target.writeU32(this.id);
    target.write(string, this.username);
    target.writeBool(this.active);
    target.write(optionalU16, this.preferences);
  }
}
