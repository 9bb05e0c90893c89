import { formats } from "@bytetrail/core";
import { arbitraryOf, verify } from "@bytetrail/core/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { User } from "./index.js";

test.each(Object.entries(formats))("User is sound in %s", (_, format) => {
  const users = fc.sample(arbitraryOf(User, format), { seed: 1, numRuns: 15 });
  expect(users.filter((user) => user instanceof User)).toHaveLength(15);
  verify(User, [new User({ id: 123, username: "alice", active: true }), ...users], format);
});
