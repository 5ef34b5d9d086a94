import type { Subscription } from "@nats-io/transport-node";
import { type Label, type Selector, Selectors, UNKNOWN_ADDRESS } from "@sig/bus/internal";
import { addressesOf, unpackAddresses } from "./log/addresses.js";
import type { Log } from "./log/log.js";
import { ADDRESS_HEADER, type Outgoing } from "./log/message.js";
import type { Link } from "./server/link.js";

/** How often to look at the head, for a publisher that died before it could send its notice. */
const POLL = 1000;
/** The least time between two notices of appends. */
const PACE = 1;
const APPENDED = "appended";
const MAX_LABELS_LENGTH = 4000;
const EVERYTHING: Selector = { patterns: ["**"] };

/** Hints from one process to the others. One may be lost, so whoever listens also looks for itself now and then. */
export class Notices {
  readonly #link: Link;
  readonly #prefix: string;
  readonly #log: Log;
  readonly #watchers = new Set<() => void>();
  readonly #selectors = new Selectors<() => void>();
  readonly #labels = new Set<string>();
  #announcedAt = 0;
  #stopWatching: (() => void) | undefined;

  constructor(link: Link, prefix: string, log: Log) {
    this.#link = link;
    this.#prefix = prefix;
    this.#log = log;
  }

  /** Says that the log has grown. Under load, one notice stands for many signals. */
  appended({ type, headers }: Outgoing): void {
    if (this.#labels.size === 0) {
      const rested = performance.now() - this.#announcedAt >= PACE;
      if (rested) setImmediate(() => this.#announce());
      else setTimeout(() => this.#announce(), PACE);
    }
    this.#labels.add(`${type}\t${headers[ADDRESS_HEADER] ?? ""}`);
  }

  /** Says that a subscription was changed, removed or redriven. The notice is with the server when this resolves. */
  async changed(id: string): Promise<void> {
    this.#send(`changed.${id}`);
    await this.#link.guard(() => this.#link.client.flush()).catch(() => {});
  }

  /** Returns the remover. */
  onChanged(id: string, listener: () => void): () => void {
    return this.#listen(`changed.${id}`, listener);
  }

  /** Tells the other consumers of a run something that they can do without. */
  tell(run: string, news: unknown): void {
    this.#send(`run.${run}`, JSON.stringify(news));
  }

  /** Returns the remover. */
  onNews<News>(run: string, listener: (news: News) => void): () => void {
    return this.#listen(`run.${run}`, (text) => text && listener(JSON.parse(text)));
  }

  /** `wake` is called at once for what the selector wants, and within a second for anything else. Returns the remover. */
  onAppended(wake: () => void, selector: Selector = EVERYTHING): () => void {
    const watcher = (): void => wake();
    const remove = this.#selectors.add({ patterns: selector.patterns, ...addressesOf(selector) }, watcher);
    this.#watchers.add(watcher);
    this.#stopWatching ??= this.#watch();
    return () => {
      if (this.#watchers.delete(watcher)) remove();
      if (this.#watchers.size > 0) return;
      this.#stopWatching?.();
      this.#stopWatching = undefined;
    };
  }

  close(): void {
    this.#announce();
    this.#stopWatching?.();
  }

  /** The notice has a line for each type and addresses, so that a subscription that wants none can take its time. */
  #announce(): void {
    if (this.#labels.size === 0) return;
    const labels = [...this.#labels].join("\n");
    this.#labels.clear();
    this.#announcedAt = performance.now();
    this.#send(APPENDED, labels.length > MAX_LABELS_LENGTH ? "" : labels);
  }

  #wakeFor(labels: string | undefined): void {
    const woken = new Set(labels ? [] : this.#watchers);
    for (const line of labels ? labels.split("\n") : []) this.#selectors.some(labelOf(line), (one) => !woken.add(one));
    for (const wake of woken) wake();
  }

  #watch(): () => void {
    let seen = -1;
    const poll = async (): Promise<void> => {
      const head = await this.#log.head();
      if (head !== seen) this.#wakeFor(undefined);
      seen = head;
    };
    const timer = setInterval(() => poll().catch(() => {}), POLL);
    const stop = this.#listen(APPENDED, (labels) => this.#wakeFor(labels));
    return () => {
      clearInterval(timer);
      stop();
    };
  }

  /** What was sent while the connection was down is lost, so a reconnection counts as a notice. */
  #listen(subject: string, listener: (text?: string) => void): () => void {
    const stop = this.#link.onReconnect(() => listener());
    let subscription: Subscription | undefined;
    try {
      subscription = this.#link.subscribe(`${this.#prefix}.${subject}`, (message) => listener(message?.string()));
    } catch {
      // The connection is closed, which the listener learns at its next call.
    }
    return () => {
      stop();
      subscription?.unsubscribe();
    };
  }

  #send(subject: string, text?: string): void {
    try {
      this.#link.send(`${this.#prefix}.${subject}`, text);
    } catch {
      // It was only a hint.
    }
  }
}

/** A process of format 1 tells only the type. */
function labelOf(line: string): Label {
  const [type = "", addresses] = line.split("\t");
  return addresses === undefined ? { type, recipient: UNKNOWN_ADDRESS } : { type, ...unpackAddresses(addresses) };
}
