import { type Infer, orThrow, string, struct, u8, versioned } from "bytetrail";

const v1 = struct("profile", { name: string });
const v2 = struct("profile", { name: string, level: u8 });

const profile = versioned<Infer<typeof v2>>("profile", {
  1: { readFrom: (source) => source.read(v1).map((old) => ({ ...old, level: 1 })) },
  2: v2,
});

const stored = Uint8Array.of(1, ...v1.toBytes({ name: "al" }));
const migrated = orThrow(profile.fromBytes(stored));
console.log(migrated, profile.toBytes(migrated).join(" "));
console.log(profile.fromBytes(Uint8Array.of(3)).match(JSON.stringify, String));
