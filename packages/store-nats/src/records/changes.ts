import type { Change, Step, Written } from "@sig/bus/internal";
import { type Codec, type PublishResult, parseSignal } from "@sig/core";
import { checkSize, toMessage } from "../log/message.js";
import type { Opened } from "../open.js";
import { contend } from "../server/contend.js";
import type { Entries } from "./entries.js";
import { type Entry, type Filed, formatEntry } from "./entry.js";

/** What the runs of one step add to a repeating schedule, at the most. */
const ROOM_FOR_RUNS = 10_000;

/** A change whose signal has been encoded. */
export type Prepared = Pick<Change, "name" | "ifVersion"> & {
  readonly entry?: Entry;
  readonly delay?: number | undefined;
};

export function prepare(change: Change, codec: Codec): Prepared {
  const { name, ifVersion } = change;
  if (change.remove || change.signal === undefined) return { name, ifVersion };
  const { value, due = 0, delay, since, signal } = change;
  const entry = { name, value, due, since, encoding: codec.encoding, message: toMessage(signal, codec) };
  return { name, ifVersion, delay, entry };
}

/**
 * Changes entries. Each change is decided by one conditional write, so of a firing and a cancellation exactly one wins.
 * Two processes may then both append the winner's signal, and the log drops the second within its duplicate window.
 */
export class Changes {
  readonly #store: Opened;
  readonly #entries: Entries;
  readonly #codec: Codec;

  constructor(store: Opened, entries: Entries, codec: Codec) {
    this.#store = store;
    this.#entries = entries;
    this.#codec = codec;
  }

  /** Throws `limit_exceeded` now for what could not be fired later. */
  checkSize({ entry }: Prepared): void {
    if (entry === undefined) return;
    const room = this.#store.link.maxPayload - (entry.since === undefined ? 0 : ROOM_FOR_RUNS);
    checkSize({ ...entry.message, body: formatEntry(entry) }, room);
  }

  /** What a name has, once what was unfinished has been finished. */
  current(name: string): Promise<{ seq: number; entry: Filed | undefined }> {
    return contend(async () => {
      const found = await this.#entries.named(name);
      if (found.entry?.unfinished === undefined) return found;
      await this.finish(found.entry);
      return undefined;
    }, "schedule");
  }

  async apply({ name, ifVersion, entry, delay }: Prepared, now: number): Promise<Written> {
    const fresh = entry && { ...entry, due: delay === undefined ? entry.due : now + delay };
    // Most names are new, and this saves asking.
    if (fresh && !ifVersion && (await this.#entries.swap(0, fresh))) return { applied: true, due: fresh.due };
    return contend(async (): Promise<Written | undefined> => {
      const { seq, entry: old } = await this.current(name);
      if (ifVersion !== undefined && ifVersion !== (old?.seq ?? 0)) return { applied: false, due: old?.due ?? null };
      if (fresh) return (await this.#entries.swap(seq, fresh)) && { applied: true, due: fresh.due };
      if (old === undefined) return { applied: false, due: null };
      const message = { ...old.message, body: new Uint8Array() };
      const removal = await this.#entries.swap(seq, { ...old, message, unfinished: "removal" });
      // It is cancelled, whoever deletes it.
      if (removal) await this.finish(removal).catch(() => {});
      return removal && { applied: true, due: null };
    }, "schedule");
  }

  /** Resolves to it as it is to be finished, unless another change has come first. */
  claim(entry: Filed): Promise<Filed | undefined> {
    return this.#entries.swap(entry.seq, { ...entry, unfinished: "firing" });
  }

  async advance({ version, value, due, since, runs }: Step): Promise<readonly PublishResult[] | undefined> {
    const old = await this.#entries.at(version);
    if (old === undefined) return undefined;
    const messages = runs.map((run) => toMessage(run, this.#codec));
    for (const message of messages) checkSize(message, this.#store.link.maxPayload);
    const owed = runs.map(({ id, time = "" }) => ({ id, time }));
    const unfinished = owed.length > 0 ? owed : undefined;
    const advanced = await this.#entries.swap(version, { ...old, value, due, since, unfinished });
    return advanced && this.finish(advanced);
  }

  /** Takes the second step of a change, if there is one. Its appends are sent at the call, so calls keep their order. */
  async finish(entry: Filed): Promise<readonly PublishResult[]> {
    const { seq, unfinished, message, encoding } = entry;
    const { appender, log } = this.#store;
    if (unfinished === undefined) return [];
    if (typeof unfinished === "string") {
      const results = unfinished === "firing" ? await appender.append([message]) : [];
      await this.#entries.delete(seq);
      return results;
    }
    const record = log.decode({ position: 0, encoding, body: message.body, key: null });
    if (record.signal === undefined) throw record.error;
    const runs = unfinished.map((run) => toMessage(parseSignal({ ...record.signal, ...run }), this.#codec));
    const results = await appender.append(runs);
    await this.#entries.swap(seq, { ...entry, unfinished: undefined });
    return results;
  }
}
