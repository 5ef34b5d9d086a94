import picocolors from "picocolors";

const { NO_COLOR, TERM } = process.env;

/** Colours for the result. They do nothing unless it goes to a terminal that wants them. */
export const style: ReturnType<typeof picocolors.createColors> = picocolors.createColors(
  process.stdout.isTTY === true && !NO_COLOR && TERM !== "dumb",
);

/** A number with its thousands set apart. */
export function count(number: number): string {
  return String(number).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** A number and its noun, as in "1 signal" and "2,000 signals". */
export function counted(number: number, noun: string): string {
  return `${count(number)} ${noun}${number === 1 ? "" : "s"}`;
}

/** Milliseconds in the one unit that suits them, as in `40s` and `3h`. */
export function span(milliseconds: number): string {
  const seconds = Math.max(0, Math.round(milliseconds / 1000));
  if (seconds < 120) return `${seconds}s`;
  if (seconds < 7200) return `${Math.round(seconds / 60)}m`;
  return seconds < 172_800 ? `${Math.round(seconds / 3600)}h` : `${count(Math.round(seconds / 86_400))}d`;
}

/** How long ago a moment was, as a {@link span}. */
export function age(moment: Date): string {
  return span(Date.now() - moment.getTime());
}

/** One word of a command line, for the reader to copy into a shell. */
export function shellWord(word: string): string {
  return /^[\w./:@-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
