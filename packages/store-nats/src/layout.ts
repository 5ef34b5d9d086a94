import { createHash } from "node:crypto";

/** A stream, and what all its subjects start with. */
export interface Place {
  readonly stream: string;
  readonly prefix: string;
}

/** Where a store keeps each thing. */
export interface Layout {
  /** The signals. A position is a sequence number of this stream. */
  readonly log: Place;
  /** Dead letters, and those that have been redriven. */
  readonly letters: Place;
  /** The key-value bucket. */
  readonly bucket: Place;
  /** What waits for its time. It is made for the first schedule. */
  readonly schedules: Place;
  /** What the subjects of hints between processes start with. No stream stores them. */
  readonly notices: string;
}

export function layoutOf(name: string): Layout {
  return {
    log: { stream: name, prefix: `sig.${name}.log` },
    letters: { stream: `${name}_letters`, prefix: `sig.${name}.letters` },
    bucket: { stream: `KV_${name}_state`, prefix: `$KV.${name}_state` },
    schedules: { stream: `${name}_schedules`, prefix: `sig.${name}.schedules` },
    notices: `sig.${name}.notice`,
  };
}

/** A short stand-in for any text, safe in a subject, a header or a name. Each character carries six bits. */
export function digest(text: string, length: number): string {
  return createHash("sha256").update(text).digest("base64url").slice(0, length);
}
