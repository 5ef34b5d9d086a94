import { constants } from "node:os";
import type { ScheduleOptions, Signal } from "@sig/core";
import { messageOf, printable } from "@sig/core/internal";
import { createSerde, type Serde } from "@sig/serde";
import { interruption, UsageError } from "../exit.js";
import { WIDEST_LIMITS } from "../limits.js";
import { publishing, scheduling } from "../publishing/destination.js";
import { type Counts, Import } from "../publishing/import.js";
import { inputAt } from "../publishing/input.js";
import { type SignalOptions, signalFrom } from "../publishing/one-signal.js";
import { openBus, type StoreOptions } from "../store/open.js";
import { jsonLine } from "../terminal/json.js";
import { note, print, problem, progress, redraws } from "../terminal/output.js";
import { count, shellWord } from "../terminal/style.js";

interface PublishOptions extends StoreOptions, SignalOptions {
  readonly maxBytes?: number;
  readonly maxDigits?: number;
  readonly delay?: number;
  readonly at?: Date;
  readonly name?: string;
  readonly json?: boolean;
}

const PROGRESS_EVERY = redraws ? 250 : 10_000;

/** `sig publish`. */
export function publish(files: readonly string[], options: PublishOptions): Promise<void> {
  // Size and digits cost memory and time, so more of them must be asked for. Depth costs neither.
  const limits = { maxBytes: options.maxBytes, maxDigits: options.maxDigits, maxDepth: WIDEST_LIMITS.maxDepth };
  const serde = createSerde({ onUnknownType: "preserve", limits });
  if (options.name !== undefined && whenOf(options) === undefined) {
    throw new UsageError("--name names a schedule, so it needs --delay or --at");
  }
  if (options.type !== undefined) {
    if (files.length > 0) throw new UsageError("give either files or --type, not both");
    return publishOne(signalFrom(options.type, options, serde), options);
  }
  const stray = (["data", "source", "subject", "id", "name"] as const).find((name) => options[name] !== undefined);
  if (stray) throw new UsageError(`--${stray} describes one signal, so it needs --type`);
  if (files.length === 0 && process.stdin.isTTY) throw new UsageError("give a file, pipe signals in, or use --type");
  return publishAll(files.length > 0 ? files : ["-"], serde, options);
}

function whenOf({ delay, at, name }: PublishOptions): ScheduleOptions | undefined {
  if (at !== undefined) return { at, name };
  return delay === undefined ? undefined : { delay, name };
}

async function publishOne(signal: Signal, options: PublishOptions): Promise<void> {
  await using bus = await openBus(options.store, { create: true });
  const { id } = signal;
  const when = whenOf(options);
  if (when !== undefined) {
    const { name, at } = await bus.schedule(signal, when);
    print(options.json ? jsonLine({ id, name, at }) : printable(`Scheduled ${id} for ${at.toISOString()}.`));
    if (!options.json) note(`To call it off: sig schedules cancel ${shellWord(name)}`);
    return;
  }
  const { position, duplicate } = await bus.publish(signal);
  const sentence = `${duplicate ? "Already had" : "Stored"} ${id} at position ${position}.`;
  print(options.json ? jsonLine({ id, position, duplicate }) : printable(sentence));
}

async function publishAll(files: readonly string[], serde: Serde, options: PublishOptions): Promise<void> {
  // Every file first, so that a mistyped name leaves neither half an import nor a new store.
  const inputs = await Promise.all(files.map(inputAt));
  await using bus = await openBus(options.store, { create: true });
  const when = whenOf(options);
  const job = new Import(when === undefined ? publishing(bus) : scheduling(bus, when), serde);
  const summary = ({ stored, duplicate, refused }: Counts): string =>
    when === undefined
      ? `${count(stored)} stored, ${count(duplicate)} duplicate, ${count(refused)} refused`
      : `${count(stored)} scheduled, ${count(refused)} refused`;
  const size = inputs.every((input) => input.size > 0) ? inputs.reduce((sum, input) => sum + input.size, 0) : 0;
  const share = (): string => (size === 0 ? "" : `${Math.min(100, Math.floor((100 * job.bytesRead) / size))}% read: `);
  const timer = setInterval(() => progress(`${share()}${summary(job.counts)} so far`), PROGRESS_EVERY);
  const interrupted = interruption();

  await job.run(inputs, interrupted).catch((error: unknown) => {
    problem(messageOf(error));
    if (job.counts.stored > 0) note("The import is not complete. Run it again: what is stored counts as duplicate.");
  });
  clearInterval(timer);
  print(options.json ? jsonLine(job.counts) : summary(job.counts));
  if (interrupted.aborted) process.exitCode = 128 + constants.signals[interrupted.reason as NodeJS.Signals];
}
