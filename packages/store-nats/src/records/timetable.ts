import type {
  Change,
  Fired,
  Firing,
  Outlook,
  Place,
  Step,
  StoredSchedule,
  Timetable,
  Written,
} from "@sig/bus/internal";
import { type PublishResult, SigError } from "@sig/core";
import type { Opened, Settings } from "../open.js";
import { mapInWindows } from "../server/stream.js";
import { Changes, prepare } from "./changes.js";
import { Entries } from "./entries.js";
import { type Filed, isWaiting } from "./entry.js";
import { Foresight } from "./foresight.js";
import { Lookout } from "./lookout.js";
import { Turns } from "./turns.js";

/** Every process that fires goes for the same entries, so a large round would only waste more. */
const MAX_ROUND = 256;
/** Kept beyond a page, in case some of it turns out to have been replaced. */
const SPARE = 1000;

interface Parts {
  readonly store: Opened;
  readonly entries: Entries;
  readonly changes: Changes;
  readonly foresight: Foresight;
  readonly lookout: Lookout;
}

const sooner = (a: Place, b: Place): number => a.due - b.due || (a.name < b.name ? -1 : a.name > b.name ? 1 : 0);

/** The timetable of a store on JetStream. */
export class NatsTimetable implements Timetable {
  readonly #settings: Settings;
  readonly #open: () => Promise<Opened>;
  readonly #report: (error: SigError) => void;
  readonly #turns = new Turns();
  #parts: Parts | undefined;
  #tell: ((outlook: Outlook) => void) | undefined;
  #created: Promise<void> | undefined;

  constructor(settings: Settings, open: () => Promise<Opened>, report: (error: SigError) => void) {
    this.#settings = settings;
    this.#open = open;
    this.#report = report;
  }

  listen(tell: (outlook: Outlook) => void): void {
    this.#tell = tell;
  }

  /** To be called when the connection gets a watcher or a consumer. Returns what ends it, which is always the same. */
  follow(store: Opened): () => void {
    const { lookout } = this.#partsOf(store);
    if (this.#tell !== undefined) lookout.start(this.#tell);
    return lookout.stop;
  }

  async get(name: string): Promise<StoredSchedule | undefined> {
    const { store, changes } = this.#partsOf(await this.#open());
    const entry = await changes.current(name);
    return entry && stored(store, entry);
  }

  async upcoming(after: Place | undefined, limit: number): Promise<StoredSchedule[]> {
    const { store, entries } = this.#partsOf(await this.#open());
    let soonest = new Map<string, Filed>();
    // One that is rewritten meanwhile moves to the end, so the end is looked for twice.
    for (let through = 0, pass = 0; pass < 2; pass++) {
      for (const end = await entries.head(); through < end; ) {
        const page = await entries.page(through, end);
        for (const entry of page.entries) soonest.set(entry.name, entry);
        const wanted = [...soonest.values()].filter(
          (entry) => isWaiting(entry) && !(after && sooner(entry, after) <= 0),
        );
        soonest = new Map(
          wanted
            .sort(sooner)
            .slice(0, limit + SPARE)
            .map((entry) => [entry.name, entry]),
        );
        through = page.through;
      }
    }
    return [...soonest.values()].slice(0, limit).map((entry) => stored(store, entry));
  }

  async write(given: readonly Change[]): Promise<Written[]> {
    // Before anything is awaited, so that the data is stored as it was at the call.
    const prepared = given.map((change) => prepare(change, this.#settings.codecs[0]));
    return Promise.all(
      prepared.map((change) =>
        this.#turns.take(change.name, async () => {
          const parts = this.#partsOf(await this.#open());
          if (change.entry) {
            await this.#create(parts);
            await parts.changes.admit(change.entry);
          }
          const now = await parts.store.clock.now();
          const written = await parts.changes.apply(change, now);
          if (written.applied && written.due !== null) parts.lookout.announce(written.due - now);
          return written;
        }),
      ),
    );
  }

  async fire(limit: number, most: number): Promise<Firing> {
    const { store, entries, changes, foresight } = this.#partsOf(await this.#open());
    const now = await store.clock.read();
    await foresight.refresh(now);
    const seqs = [...foresight.due(now, false, Math.min(limit, MAX_ROUND)), ...foresight.due(now, true, most)];
    const found = (await mapInWindows(seqs, (seq) => entries.at(seq))).filter((entry) => entry !== undefined);
    const recurring = found.filter(({ since, unfinished }) => since !== undefined && unfinished === undefined);
    const others = found.filter((entry) => !recurring.includes(entry));

    // Those that succeed are finished first, since that is what makes room in a stream that is full.
    const claims = others.map((entry) => changes.claim(entry));
    const unfinished = (await Promise.allSettled(claims)).flatMap(
      (claim) => (claim.status === "fulfilled" && claim.value) || [],
    );
    const results = await Promise.all(unfinished.map((entry) => changes.finish(entry).catch(this.#passOver)));
    await Promise.all(claims);
    const fired = unfinished.flatMap(({ name, due, message: { type }, seq, unfinished: left }, at) =>
      (results[at] ?? [])
        // Whoever began it has told of it, unless it never got that far.
        .filter(({ duplicate }) => !duplicate || !seqs.includes(seq))
        .map((result, run): Fired => {
          const time = typeof left === "object" ? left[run]?.time : undefined;
          return { name, due: time === undefined ? due : Date.parse(time), type, ...result };
        }),
    );
    foresight.forget(seqs.filter((seq) => !recurring.some((entry) => entry.seq === seq)));
    // What has beaten a claim may be due too.
    if (seqs.length > 0) await foresight.refresh(now);
    return { fired, recurring: recurring.map((entry) => stored(store, entry)), outlook: foresight.outlook(now) };
  }

  async advance(steps: readonly Step[]): Promise<(readonly PublishResult[] | undefined)[]> {
    const { changes, foresight } = this.#partsOf(await this.#open());
    const results = await Promise.all(steps.map((step) => changes.advance(step)));
    foresight.forget(steps.map(({ version }) => version));
    return results;
  }

  async now(): Promise<number> {
    return (await this.#open()).clock.now();
  }

  async outlook(): Promise<Outlook> {
    const { store, entries, foresight } = this.#partsOf(await this.#open());
    if (!entries.exists) await entries.head();
    if (!entries.exists) return { now: Date.now(), due: null, since: null };
    const now = await store.clock.now();
    await foresight.refresh(now);
    return foresight.outlook(now);
  }

  /** What can never be finished here holds up no other. It stays, for a process that has the codec or the room. */
  readonly #passOver = (error: unknown): undefined => {
    if (!(error instanceof SigError) || error.code === "store_failed" || error.code === "closed") throw error;
    this.#report(error);
    return undefined;
  };

  /** The others are told before the first write, since they do not look for a stream that was not there. */
  #create({ entries, lookout }: Parts): Promise<void> {
    this.#created ??= entries
      .prepare()
      .then(() => lookout.notify())
      .catch((error: unknown) => {
        this.#created = undefined;
        throw error;
      });
    return this.#created;
  }

  #partsOf(store: Opened): Parts {
    if (this.#parts !== undefined) return this.#parts;
    const { layout, codecs } = this.#settings;
    const entries = new Entries(store.link, layout, this.#report);
    const foresight = new Foresight(entries);
    const changes = new Changes(store, entries, codecs[0]);
    this.#parts = { store, entries, changes, foresight, lookout: new Lookout(store, entries, foresight) };
    return this.#parts;
  }
}

function stored({ log }: Opened, { name, seq, value, due, encoding, message }: Filed): StoredSchedule {
  return {
    name,
    version: seq,
    value,
    due,
    content: log.decode({ position: 0, encoding, body: message.body, key: null }),
  };
}
