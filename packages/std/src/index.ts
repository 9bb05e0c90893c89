export { base58, pubkey } from "./base58.js";
export { type CountedBy, countedBy, countedStruct } from "./counted.js";
export { lessOne } from "./less-one.js";
export { ipAddr, ipv4Addr, ipv6Addr, socketAddr, socketAddrV4, socketAddrV6 } from "./net.js";
export { nonZero } from "./non-zero.js";
export { type Bound, bound, type Range, range } from "./range.js";
export { type Duration, duration, type SystemTime, systemTime } from "./time.js";
export { compactUuid, uuid } from "./uuid.js";
