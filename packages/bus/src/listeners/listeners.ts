import type { Handler, Signal } from "@sig/core";
import { checkArgument, checkOptions, rule, show, TransientMap } from "@sig/core/internal";
import type { Parse } from "../definitions/interests.js";
import type { AnyPatterns } from "../definitions/patterns.js";
import { attemptHooksOf } from "../handling/attempt-hooks.js";
import { Context } from "../handling/context.js";
import { isAddressed, passesFilter, type Selection, selectionOf, selectionRules } from "../handling/selection.js";
import type { Effects } from "../publishing/effects.js";
import { unreadable } from "../replay/unreadable.js";
import { createRouter, priorityRule, type Router } from "../routing/router.js";
import { closed, settleWithin } from "../runtime/closing.js";
import { handlerFailed } from "../runtime/events.js";
import { isThenable, type Runtime, withMiddleware } from "../runtime/runtime.js";
import type { LogRecord } from "../store/log.js";
import { elapsed } from "../timing/clock.js";
import { type Audience, EVERYTHING, Feed } from "./feed.js";
import { emptiest, Lane, type Partitions } from "./lanes.js";

/** The options of `bus.on`. */
export interface ListenerOptions<Selected extends Signal = Signal> extends Selection<Selected> {
  /** Listeners with a higher priority are called first. By default 0. */
  readonly priority?: number | undefined;
}

interface Listener {
  readonly patterns: readonly string[];
  readonly parse: Parse;
  readonly handler: Handler;
  readonly selection: Selection;
  readonly lane: Lane | undefined;
  /** It hears positions above this one. Infinity once it is removed. */
  after: number;
}

/** With more listeners than this, it is cheaper to read everything than to have the store match their patterns. */
const MAX_LISTENERS_TO_MATCH = 50;

/** The live listeners of a bus. */
export class Listeners implements Audience {
  readonly #runtime: Runtime;
  readonly #effects: Effects;
  readonly #lanes: readonly Lane[];
  readonly #router: Router<Listener> = createRouter();
  readonly #all = new Set<Listener>();
  /** The contexts of the calls that have not settled, and how many of each. */
  readonly #running = new TransientMap<Context, number>();
  #patterns: readonly string[] | undefined;
  #feed: Feed | undefined;
  #lastStored = 0;

  constructor(runtime: Runtime, effects: Effects, partitions: Partitions | undefined) {
    this.#runtime = runtime;
    this.#effects = effects;
    this.#lanes = partitions
      ? Array.from({ length: partitions.count }, (_, i) => new Lane(i, partitions, runtime.events))
      : [];
  }

  add(pattern: AnyPatterns, handler: Handler<never>, options: ListenerOptions<never> | undefined): () => void {
    const { patterns, parse } = this.#runtime.interests.of(pattern);
    checkArgument("on", "handler", handler, rule.function);
    checkOptions("on", options, { ...selectionRules, priority: priorityRule });
    const { priority, ...selection } = (options ?? {}) as ListenerOptions;
    const lane = emptiest(this.#lanes);
    const listener: Listener = {
      patterns,
      parse,
      handler: withMiddleware(this.#runtime, handler),
      selection: selectionOf(selection),
      lane,
      after: this.#lastStored,
    };
    const unroute = this.#router.add(patterns, listener, { priority });
    if (lane) lane.listeners++;
    this.#all.add(listener);
    this.#patterns = undefined;
    this.#feed ??= new Feed(this.#runtime, this, this.#lastStored);
    this.#runtime.joined();
    return () => {
      if (!this.#all.delete(listener)) return;
      listener.after = Number.POSITIVE_INFINITY;
      if (lane) lane.listeners--;
      unroute();
      this.#patterns = undefined;
      if (this.#all.size === 0) this.#stopFeed();
    };
  }

  get any(): boolean {
    return this.#all.size > 0;
  }

  /** Takes a signal that this process has stored. */
  stored(position: number, signal: Signal): void {
    if (position > this.#lastStored) this.#lastStored = position;
    this.#feed?.offer(position, signal);
  }

  /** Makes sure that the feed does not wait for its store's next hint. */
  hurry(): void {
    this.#feed?.wake();
  }

  /** Whether every signal up to a position has been heard, and those calls have settled. */
  settledThrough(position: number): boolean {
    if (this.#feed !== undefined && this.#feed.position < position) return false;
    const [oldest] = this.#running.keys();
    return oldest === undefined || oldest.position > position;
  }

  /** Lets the listeners hear what this process has stored once `flushed` settles, and finish, all within `timeout`. */
  async close(flushed: Promise<unknown>, timeout: number): Promise<void> {
    const { conditions } = this.#runtime;
    const deadline = elapsed() + timeout;
    const left = (): number => Math.max(0, deadline - elapsed());
    await settleWithin(flushed, timeout);
    const last = this.#lastStored;
    await conditions.until(
      () => this.#feed === undefined || this.#feed.failing || this.#feed.position >= last || last === 0,
      left(),
    );
    this.#stopFeed();
    await conditions.until(() => this.#running.size === 0, left());
    for (const context of this.#running.keys()) Context.abort(context, closed("bus"));
    this.#running.clear();
    conditions.changed();
  }

  #stopFeed(): void {
    this.#feed?.stop();
    this.#feed = undefined;
    this.#runtime.conditions.changed();
  }

  patterns(): readonly string[] {
    const many = this.#all.size > MAX_LISTENERS_TO_MATCH;
    this.#patterns ??= many ? EVERYTHING : [...new Set([...this.#all].flatMap(({ patterns }) => patterns))];
    return this.#patterns;
  }

  hear(record: LogRecord): void {
    const { position, signal: stored } = record;
    if (stored === undefined) {
      this.#runtime.events.report(unreadable(position, record.error));
      return;
    }
    const listeners = this.#router.match(stored.type);
    let context: Context | undefined;
    let byCatalog: Signal | null | undefined;
    for (let index = 0; index < listeners.length; index++) {
      const listener = listeners[index] as Listener;
      if (position <= listener.after || !isAddressed(listener.selection, stored)) continue;
      const isShared = listener.parse === this.#runtime.interests.byCatalog;
      if (isShared && byCatalog === undefined) byCatalog = this.#parsed(listener, position, stored);
      const signal = isShared ? byCatalog : this.#parsed(listener, position, stored);
      if (!signal) continue;
      context ??= new Context(undefined, 1, position, signal, this.#effects);
      this.#call(listener, signal, context);
    }
  }

  /** Null for a signal that is refused, which is reported. */
  #parsed({ parse }: Listener, position: number, stored: Signal): Signal | null {
    try {
      return parse(stored);
    } catch (error) {
      const attempt = { subscription: undefined, attempt: 1, position, signal: stored, context: undefined };
      attemptHooksOf(this.#runtime)?.(attempt)({ ok: false, error });
      this.#runtime.events.report(unreadable(position, error));
      return null;
    }
  }

  #call(listener: Listener, signal: Signal, context: Context): void {
    try {
      if (!passesFilter(listener.selection, signal) || listener.lane?.admits(context.position, signal) === false)
        return;
      const { handler } = listener;
      const result = handler(signal, context);
      if (isThenable(result)) void this.#await(result, listener, signal, context);
    } catch (error) {
      this.#failed(listener, signal, context.position, error);
    }
  }

  async #await(result: PromiseLike<unknown>, listener: Listener, signal: Signal, context: Context): Promise<void> {
    this.#running.set(context, (this.#running.get(context) ?? 0) + 1);
    try {
      await result;
    } catch (error) {
      this.#failed(listener, signal, context.position, error);
    }
    const left = (this.#running.get(context) ?? 1) - 1;
    if (left > 0) this.#running.set(context, left);
    else this.#running.delete(context);
    this.#runtime.conditions.changed();
  }

  #failed({ patterns }: Listener, { type, id }: Signal, position: number, error: unknown): void {
    const who = `the listener on ${patterns.map(show).join(", ")}, given ${show(type)} at position ${position},`;
    this.#runtime.events.report(handlerFailed(who, error, { patterns, position, type, id }));
  }
}
