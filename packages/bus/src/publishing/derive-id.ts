import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";

/** A UUIDv8 from SHA-256. Stored signals depend on it, so it must never change. */
export function deriveId(parts: readonly (string | number | null)[]): string {
  const bytes = sha256(utf8ToBytes(JSON.stringify(parts))).subarray(0, 16);
  bytes[6] = ((bytes[6] as number) & 0x0f) | 0x80;
  bytes[8] = ((bytes[8] as number) & 0x3f) | 0x80;
  return bytesToHex(bytes).replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}
