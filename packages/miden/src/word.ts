import { array, type Codec, refine, u64 } from "@bytetrail/core";

const MODULUS = 2n ** 64n - 2n ** 32n + 1n;

export const felt: Codec<bigint> = refine(u64, (value) => value < MODULUS, "must be below 2^64 - 2^32 + 1");

export const word: Codec<bigint[]> = array(felt, 4);
