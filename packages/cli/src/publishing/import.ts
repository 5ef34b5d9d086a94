import { SigError, type Signal } from "@sig/core";
import { type ReadResult, type Serde, safeReadSignals } from "@sig/serde";
import { EXIT } from "../exit.js";
import { withLimitOptions } from "../limits.js";
import { note } from "../terminal/output.js";
import { Batches } from "./batches.js";
import type { Destination } from "./destination.js";
import type { Input } from "./input.js";
import { PLAIN_JSON_ADVICE, plainJsonProblem } from "./plain-json.js";

/** What has become of the records so far. */
export interface Counts {
  stored: number;
  duplicate: number;
  refused: number;
}

type Located = ReadResult & { readonly file: string };

/** Publishes the records of some inputs, in order. A bad one is reported, and the rest go on. */
export class Import {
  readonly counts: Counts = { stored: 0, duplicate: 0, refused: 0 };
  bytesRead = 0;
  readonly #destination: Destination;
  readonly #serde: Serde;
  #metPlainJson = false;

  constructor(destination: Destination, serde: Serde) {
    this.#destination = destination;
    this.#serde = serde;
  }

  /** Rejects if the store or an input fails. When `interrupted` fires, it stores what it has read and resolves. */
  async run(inputs: readonly Input[], interrupted: AbortSignal): Promise<void> {
    const reading = new AbortController();
    const stopReading = (): void => reading.abort();
    interrupted.addEventListener("abort", stopReading);
    const batches = new Batches<Located>((batch) => this.#store(batch), stopReading);
    try {
      for (const input of inputs) {
        let counted = this.bytesRead;
        for await (const record of safeReadSignals(this.#measure(input.read(reading.signal)), { serde: this.#serde })) {
          const bytes = this.bytesRead - counted;
          counted += bytes;
          await batches.add({ ...record, file: input.name }, bytes);
        }
      }
    } catch (error) {
      if (!reading.signal.aborted) throw error;
    } finally {
      await batches.written();
      if (this.#metPlainJson) note(PLAIN_JSON_ADVICE);
    }
  }

  async *#measure(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      this.bytesRead += chunk.length;
      yield chunk;
    }
  }

  async #store(batch: readonly Located[]): Promise<void> {
    const signals: Signal[] = batch.flatMap((record) => (record.ok ? [record.value] : []));
    try {
      for (const fate of await this.#destination(signals)) this.counts[fate]++;
      for (const record of batch) if (!record.ok) this.#refuse(record, record.error);
    } catch (error) {
      // A valid signal may still be more than the store takes. It then refuses the whole list, so halving finds which.
      if (!(error instanceof SigError) || error.code !== "limit_exceeded") throw error;
      if (batch.length === 1) return this.#refuse(batch[0] as Located, error);
      await this.#store(batch.slice(0, batch.length >> 1));
      await this.#store(batch.slice(batch.length >> 1));
    }
  }

  #refuse({ file, line }: Located, error: SigError): void {
    const plain = plainJsonProblem(error);
    this.#metPlainJson ||= plain !== undefined;
    const cause = plain ?? withLimitOptions(error.message.replace(/^line \d+: /, ""));
    note(`${file}:${error.details.line ?? line}: ${cause}`);
    this.counts.refused++;
    process.exitCode = EXIT.failed;
  }
}
