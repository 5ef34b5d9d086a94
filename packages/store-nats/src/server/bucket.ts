import { API_ERROR, ignoring } from "./failure.js";
import { patiently } from "./patience.js";
import { mapInWindows, Stream } from "./stream.js";

/** The ways in which servers say that another write has come first, or is about to. */
const OVERTAKEN: readonly number[] = [
  API_ERROR.wrongLastSequence,
  API_ERROR.wrongLastSequenceUnknown,
  API_ERROR.lastSequenceInProcess,
  API_ERROR.duplicateInProcess,
];

/** A value as it was read. */
export interface Entry<Value> {
  readonly value: Value;
  readonly revision: number;
  /** Its size in bytes. */
  readonly size: number;
}

/**
 * A key-value bucket of JSON. NATS's own client for buckets leaves a marker for every deleted key, and its conditional
 * write is not safe on a 2.9 cluster: see `swap`.
 */
export class Bucket extends Stream {
  async read<Value>(key: string): Promise<Entry<Value> | undefined> {
    const message = await this.last(key);
    if (message === null) return undefined;
    const { data, seq } = message;
    return { value: JSON.parse(new TextDecoder().decode(data)) as Value, revision: seq, size: data.length };
  }

  /** The entries whose keys match. */
  async list<Value>(filter: string): Promise<Entry<Value>[]> {
    const entries = await mapInWindows([...(await this.counts(filter)).keys()], (key) => this.read<Value>(key));
    return entries.filter((entry) => entry !== undefined);
  }

  /** Resolves to the new revision. */
  async write(key: string, value: unknown): Promise<number> {
    return (await this.add(key, JSON.stringify(value))).seq;
  }

  /** Writes only if the key is still at `revision`, where 0 stands for absent. Resolves to the new one if it did. */
  swap(key: string, revision: number, value: unknown): Promise<number | undefined> {
    return this.swapBytes(key, revision, JSON.stringify(value));
  }

  async swapBytes(key: string, revision: number, data: Uint8Array | string): Promise<number | undefined> {
    const headers: Record<string, string> = { "Nats-Expected-Last-Subject-Sequence": String(revision) };
    // A 2.9 cluster checks the revision before it replicates, so two writers can both pass. Ids are checked after.
    if (revision > 0) headers["Nats-Msg-Id"] = String(revision);
    const receipt = await patiently(
      () => this.offer(key, data, headers),
      (error) => this.isLeaderless(error),
    ).catch(ignoring(...OVERTAKEN));
    return receipt?.duplicate ? undefined : receipt?.seq;
  }
}
