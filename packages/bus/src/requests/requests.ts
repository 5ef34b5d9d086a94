import { type PublishResult, parseSignal, SigError, type Signal } from "@sig/core";
import { checkOptions, type Rules, rule, show } from "@sig/core/internal";
import type { AnyPatterns } from "../definitions/patterns.js";
import { unreadable } from "../replay/unreadable.js";
import { createMatcher, type Matcher } from "../routing/matcher.js";
import { closed } from "../runtime/closing.js";
import type { Runtime } from "../runtime/runtime.js";
import { type Asker, Replies } from "./replies.js";

/** The options of `bus.request`. */
export interface RequestOptions<Reply = string | readonly string[]> {
  /** What counts as a reply: a pattern, a definition, or a list of those. */
  readonly reply: Reply;
  /** How long to wait, the publish included, in milliseconds. By default 30,000. */
  readonly timeout?: number | undefined;
  /** Ends the wait. The request stays published. */
  readonly abortSignal?: AbortSignal | undefined;
}

const rules: Rules<RequestOptions> = {
  reply: rule.required({ expected: "a pattern, a definition, or a list of those", test: () => true }),
  timeout: rule.duration(1),
  abortSignal: rule.abortSignal,
};

/** The requests of a bus that wait for their replies. */
export class Requests {
  readonly #runtime: Runtime;
  readonly #publish: (signal: Signal) => Promise<PublishResult>;
  readonly #replies: Replies;
  readonly #pending = new Set<(error: SigError) => void>();
  /** A program asks the same again and again, and a matcher costs more to make than the rest of a request. */
  #last: { readonly patterns: string; readonly matches: Matcher } | undefined;

  constructor(runtime: Runtime, publish: (signal: Signal) => Promise<PublishResult>) {
    this.#runtime = runtime;
    this.#publish = publish;
    this.#replies = new Replies(runtime);
  }

  ask(given: Signal, options: RequestOptions<AnyPatterns>): Promise<Signal> {
    checkOptions("request", options, rules);
    const { reply, timeout = 30_000, abortSignal } = options;
    const { patterns, parse } = this.#runtime.interests.of(reply);
    const { id, type } = parseSignal(given);
    const details = { id, type };
    const aborted = (): SigError =>
      new SigError("aborted", `the request ${show(type)} was aborted`, { cause: abortSignal?.reason, details });
    if (abortSignal?.aborted) throw aborted();

    return new Promise((resolve, reject) => {
      let reader: Replies | undefined;
      const end = (): void => {
        this.#pending.delete(fail);
        clearTimeout(timer);
        abortSignal?.removeEventListener("abort", abort);
        reader?.delete(asker);
      };
      const fail = (error: unknown): void => {
        end();
        reject(error);
      };
      const abort = (): void => fail(aborted());
      const timer = setTimeout(() => {
        const what =
          reader === undefined ? "was not known to be stored" : `had no reply of ${patterns.map(show).join(", ")}`;
        fail(new SigError("timeout", `the request ${show(type)} ${what} within ${timeout} ms`, { details }));
      }, timeout);
      const found = (signal: Signal, position: number): void => {
        end();
        try {
          resolve(parse(signal));
        } catch (error) {
          reject(unreadable(position, error));
        }
      };
      const asker: Asker = { id, patterns, matches: this.#matcherOf(patterns), after: 0, found };
      const waitOn = (replies: Replies): void => {
        reader?.delete(asker);
        reader = replies;
        replies.add(asker);
      };
      this.#pending.add(fail);
      abortSignal?.addEventListener("abort", abort);

      this.#publish(given).then(({ position, duplicate }) => {
        if (!this.#pending.has(fail)) return;
        asker.after = position;
        // One that was asked long ago has the log since then to go through, which the others must not wait for.
        waitOn(duplicate ? new Replies(this.#runtime, () => waitOn(this.#replies)) : this.#replies);
      }, fail);
    });
  }

  close(): void {
    for (const fail of this.#pending) fail(closed("bus"));
    this.#replies.stop();
  }

  #matcherOf(list: readonly string[]): Matcher {
    const patterns = JSON.stringify(list);
    if (this.#last?.patterns !== patterns) this.#last = { patterns, matches: createMatcher(list) };
    return this.#last.matches;
  }
}
