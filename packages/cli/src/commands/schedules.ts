import type { Schedule } from "@sig/bus";
import { printable } from "@sig/core/internal";
import { openBus, type StoreOptions } from "../store/open.js";
import { jsonLineWithSignal } from "../store/signal-json.js";
import { type Consent, checkCanAsk, confirm } from "../terminal/confirm.js";
import { jsonLine } from "../terminal/json.js";
import { drained, note, print, problem } from "../terminal/output.js";
import { counted, shellWord, span, style } from "../terminal/style.js";

interface Options extends StoreOptions {
  readonly json?: boolean;
}

const PAGE = 200;
/** A schedule that is later than this is not merely about to fire. */
const OVERDUE = 5000;

/** `sig schedules list`. */
export async function list(options: Options & { readonly limit?: number }): Promise<void> {
  await using bus = await openBus(options.store, { create: false });
  let first: Schedule | undefined;
  let after: Schedule | undefined;
  for (let left = options.limit ?? Number.POSITIVE_INFINITY; left > 0; ) {
    const page = await bus.schedules.list({ after, limit: Math.min(left, PAGE) });
    for (const schedule of page) print(options.json ? jsonLineWithSignal(schedule) : lineOf(schedule));
    await drained();
    first ??= page[0];
    after = page.at(-1);
    left = page.length < PAGE ? 0 : left - PAGE;
  }
  if (options.json) return;
  if (first === undefined) note("No schedules.");
  else if (Date.now() - first.at.getTime() > OVERDUE) {
    note("Schedules are overdue. They fire only while a process with a subscription or a listener runs.");
  }
}

/** `sig schedules cancel`. */
export async function cancel(typed: readonly string[], options: Options & Consent): Promise<void> {
  checkCanAsk("cancelling", options);
  await using bus = await openBus(options.store, { create: false });
  await bus.ready();
  const names = [...new Set(typed)];
  const which = names.length === 1 ? `the schedule "${names[0]}"` : counted(names.length, "schedule");
  if (!options.yes && !(await confirm(`Cancel ${which}? This cannot be undone.`))) {
    throw new Error("nothing was cancelled");
  }
  let cancelled = 0;
  for (const name of names) {
    if (await bus.schedules.cancel(name)) cancelled++;
    else problem(`there is no schedule "${name}": it may have fired already`);
  }
  print(options.json ? jsonLine({ cancelled }) : `Cancelled ${counted(cancelled, "schedule")}.`);
}

function lineOf({ name, at, signal, cron, timeZone = "UTC", every }: Schedule): string {
  const wait = at.getTime() - Date.now();
  const when = wait < -OVERDUE ? style.red(`${span(-wait)} late`.padEnd(9)) : `in ${span(wait)}`.padEnd(9);
  const rhythm = cron === undefined ? every && `every ${intervalOf(every)}` : `cron ${shellWord(cron)} in ${timeZone}`;
  return [
    style.dim(at.toISOString()),
    when,
    style.bold(printable(shellWord(name))),
    signal ? style.cyan(printable(signal.type)) : "(cannot be decoded)",
    signal?.subject && printable(signal.subject),
    rhythm && style.dim(printable(rhythm)),
  ]
    .filter(Boolean)
    .join("  ");
}

/** In the largest unit that says it exactly. */
function intervalOf(milliseconds: number): string {
  const units = Object.entries({ d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000 });
  const [unit, size] = units.find(([, each]) => milliseconds % each === 0) ?? ["ms", 1];
  return `${milliseconds / size}${unit}`;
}
