import { invalidOption, messageOf, printable, show } from "@sig/core/internal";

/** When a schedule recurs. It has `cron` or `every`. */
export interface Rhythm {
  readonly cron?: string | undefined;
  readonly timeZone?: string | undefined;
  readonly every?: number | undefined;
}

/** The first instant of a rhythm after a time. */
export type Following = (time: number) => number;

const MAX_REMEMBERED = 100;

/** Many schedules tend to share a rhythm, and to ask it the same. Croner takes up to a millisecond to answer. */
const remembered = new Map<string, Following>();

/** @throws SigError `invalid_options`, for a cron text that is wrong or has no runs. */
export async function followingOf({ cron, timeZone, every }: Rhythm): Promise<Following> {
  if (every !== undefined) return (time) => (Math.floor(time / every) + 1) * every;
  const key = JSON.stringify([cron, timeZone]);
  const following = remembered.get(key) ?? (await readCron(String(cron), timeZone));
  if (remembered.size === MAX_REMEMBERED && !remembered.has(key)) remembered.clear();
  remembered.set(key, following);
  return following;
}

async function readCron(text: string, timezone: string | undefined): Promise<Following> {
  // Loaded only now, so that a bundler can leave it out of what a page needs to start.
  const { Cron, CronPattern } = await import("croner");
  const refuse = (reason: string): Error =>
    invalidOption(
      "repeat",
      "cron",
      `cron ${show(text)} ${reason}: write minute, hour, day, month and weekday, as in "30 2 * * *"`,
    );
  const mode = "5-or-6-parts";
  try {
    new CronPattern(text, undefined, { mode });
  } catch (error) {
    throw refuse(`cannot be read (${printable(messageOf(error).replace(/^CronPattern: /, ""))})`);
  }
  // Croner would take it for a date.
  if (text.includes(":")) throw refuse("has a colon");
  const cron = new Cron(text, { mode, ...(timezone === undefined ? { utcOffset: 0 } : { timezone }) });
  let last = { from: 0, next: 0 };
  const following: Following = (from) => {
    if (from >= last.from && from < last.next) return last.next;
    const next = cron.nextRun(new Date(from))?.getTime();
    if (next === undefined) throw refuse("names no day that will come");
    last = { from, next };
    return next;
  };
  following(Date.now());
  return following;
}
