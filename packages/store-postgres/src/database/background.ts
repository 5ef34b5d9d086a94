import { SigError } from "@sig/core";
import { messageOf } from "@sig/core/internal";

/** A failure that may pass by itself is reported once it has come this often in a row, and for this long. */
const TIMES = 3;
const DURATION = 3000;

/** Work that is done over and over, and has no caller to tell of a failure. Each cause is reported once until it succeeds. */
export class BackgroundJob {
  readonly #name: string;
  readonly #report: (error: SigError) => void;
  #failing: { readonly since: number; readonly reported: Set<unknown>; times: number } | undefined;

  constructor(name: string, report: (error: SigError) => void) {
    this.#name = name;
    this.#report = report;
  }

  /** For `promise.then(job.succeeded, job.failed)`. */
  readonly succeeded = (): void => {
    this.#failing = undefined;
  };

  readonly failed = (cause: unknown): void => {
    const { code, retryable, details } = cause instanceof SigError ? cause : UNEXPECTED;
    if (code === "closed") return;
    this.#failing ??= { since: performance.now(), reported: new Set(), times: 0 };
    const { since, reported } = this.#failing;
    const lasts = ++this.#failing.times >= TIMES && performance.now() - since >= DURATION;
    if ((retryable && !lasts) || reported.has(details.reason)) return;
    reported.add(details.reason);
    const message = `${this.#name} keeps failing: ${messageOf(cause)}`;
    this.#report(new SigError("store_failed", message, { cause, retryable, details }));
  };
}

const UNEXPECTED: Pick<SigError, "code" | "retryable" | "details"> = {
  code: "store_failed",
  retryable: false,
  details: { store: "postgres" },
};
