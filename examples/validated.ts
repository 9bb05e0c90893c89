import { err, ok, type Result, refine, string, struct, transform, u32 } from "bytetrail";

/** The constructor is private, so every Email has been through `parse`. */
class Email {
  static readonly codec = transform(string, { from: Email.parse, into: (email) => email.#address });
  readonly #address: string;

  private constructor(address: string) {
    this.#address = address;
  }

  static parse(text: string): Result<Email, Error> {
    return /^[^@\s]+@[^@\s]+$/.test(text) ? ok(new Email(text)) : err(new Error("not an email address"));
  }

  toString(): string {
    return this.#address;
  }
}

/** A number becomes a PositiveInt only by passing `isPositive`. */
type PositiveInt = number & { readonly brand: "PositiveInt" };
const isPositive = (value: number): value is PositiveInt => Number.isInteger(value) && value > 0;

const order = struct("order", { email: Email.codec, quantity: refine(u32, isPositive, "must be positive") });
const unchecked = struct("order", { email: string, quantity: u32 });

for (const [email, quantity] of [
  ["a@b", 2],
  ["ab", 2],
  ["a@b", 0],
] as const) {
  const result = order.fromBytes(unchecked.toBytes({ email, quantity }));
  console.log(result.match((value) => `${value.quantity} for ${value.email}`, String));
}
