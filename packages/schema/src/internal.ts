// For the `sig` command, which is released together with this package. It is not part of the public API.
export { EMPTY_LOCK, type Lock, lockText, parseLock } from "./lock/file.js";
export { type LockFinding, type Relocked, relock } from "./lock/relock.js";
