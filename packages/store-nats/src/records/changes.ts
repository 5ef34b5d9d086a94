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

function removalOf(entry: Entry): Entry {
  return { ...entry, message: { ...entry.message, body: new Uint8Array() }, unfinished: "removal" };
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

  /** Throws now for what could not be fired later. */
  async admit(entry: Entry): Promise<void> {
    const body = formatEntry(entry, 0);
    checkSize(
      { ...entry.message, body },
      this.#store.link.maxPayload - (entry.since === undefined ? 0 : ROOM_FOR_RUNS),
    );
    await this.#entries.reserve(body.length);
  }

  /** What a name has, once what was unfinished has been finished. */
  async current(name: string): Promise<Filed | undefined> {
    const { entry } = await contend(async () => {
      const found = await this.#entries.named(name);
      if (found?.unfinished === undefined) return { entry: found };
      await this.finish(found);
      return undefined;
    }, "schedule");
    return entry;
  }

  async apply({ name, ifVersion, entry, delay }: Prepared, now: number): Promise<Written> {
    const fresh = entry && { ...entry, due: delay === undefined ? entry.due : now + delay };
    // Most names are new, and this saves asking.
    if (fresh && !ifVersion && (await this.#entries.swap(undefined, fresh))) return { applied: true, due: fresh.due };
    return contend(async (): Promise<Written | undefined> => {
      const old = await this.current(name);
      if (ifVersion !== undefined && ifVersion !== (old?.seq ?? 0)) return { applied: false, due: old?.due ?? null };
      const next = fresh ?? (old && removalOf(old));
      if (next === undefined) return { applied: false, due: null };
      const written = await this.#entries.swap(old, next);
      // It is decided, whoever clears up after it.
      if (written) await this.finish(written).catch(() => {});
      return written && { applied: true, due: fresh?.due ?? null };
    }, "schedule");
  }

  /** Resolves to it as it is to be finished, unless another change has come first. */
  async claim(entry: Filed): Promise<Filed | undefined> {
    if (entry.unfinished === undefined) return this.#entries.swap(entry, { ...entry, unfinished: "firing" });
    return (await this.#entries.named(entry.name))?.seq === entry.seq ? entry : undefined;
  }

  async advance({ version, value, due, since, runs }: Step): Promise<readonly PublishResult[] | undefined> {
    const old = await this.#entries.at(version);
    if (old === undefined) return undefined;
    const messages = runs.map((run) => toMessage(run, this.#codec));
    for (const message of messages) checkSize(message, this.#store.link.maxPayload);
    const owed = runs.map(({ id, time = "" }) => ({ id, time }));
    const unfinished = owed.length > 0 ? owed : undefined;
    const advanced = await this.#entries.swap(old, { ...old, value, due, since, unfinished });
    return advanced && this.finish(advanced);
  }

  /** Takes the second step of a change, if there is one. Its appends are sent at the call, so calls keep their order. */
  async finish(entry: Filed): Promise<readonly PublishResult[]> {
    const { unfinished, message, encoding } = entry;
    const { appender, log } = this.#store;
    if (unfinished === undefined) return this.#entries.tidy(entry).then(() => []);
    if (typeof unfinished === "string") {
      const results = unfinished === "firing" ? await appender.append([message]) : [];
      await this.#entries.delete(entry);
      return results;
    }
    const record = log.decode({ position: 0, encoding, body: message.body, key: null });
    if (record.signal === undefined) throw record.error;
    const runs = unfinished.map((run) => toMessage(parseSignal({ ...record.signal, ...run }), this.#codec));
    const results = await appender.append(runs);
    const finished = await this.#entries.swap(entry, { ...entry, unfinished: undefined });
    if (finished) await this.#entries.tidy(finished);
    return results;
  }
}
