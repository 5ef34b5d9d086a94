const WHOLE = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const COMPACT = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });
const CLOCK = new Intl.DateTimeFormat("en-GB", { timeStyle: "medium" });
const PRECISE_CLOCK = new Intl.DateTimeFormat("en-GB", {
  hour: "2-digit",
  minute: "2-digit",
  second: "2-digit",
  fractionalSecondDigits: 3,
});
const DAY_AND_YEAR = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short", year: "numeric" });
const DAY = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short" });

/** As in `12,345`, and `0.4` for a rate that would round to nothing. */
export function number(value: number): string {
  return value < 10 && !Number.isInteger(value) ? value.toFixed(1) : WHOLE.format(value);
}

/** As in `12.3K`. */
export function compact(value: number): string {
  return COMPACT.format(value);
}

/** As in `1 signal` and `2 signals`. */
export function counted(count: number, noun: string): string {
  return `${number(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Milliseconds in the one unit that suits them, as in `40 s` and `3 min`. */
export function duration(milliseconds: number): string {
  const seconds = Math.max(0, Math.round(milliseconds / 1000));
  if (seconds < 60) return `${seconds} s`;
  if (seconds < 5400) return `${Math.round(seconds / 60)} min`;
  return seconds < 172_800 ? `${Math.round(seconds / 3600)} h` : `${Math.round(seconds / 86_400)} days`;
}

/** The units in which an interval is typed and shown, largest first. */
export const UNITS: Readonly<Record<string, number>> = {
  day: 86_400_000,
  hour: 3_600_000,
  minute: 60_000,
  second: 1000,
};

/** Milliseconds in the largest unit that says them exactly, as in `90 minutes`. */
export function interval(milliseconds: number): string {
  const [unit, size] = Object.entries(UNITS).find(([, each]) => milliseconds % each === 0) ?? ["millisecond", 1];
  return counted(milliseconds / size, unit);
}

/** The local time of day, after the date unless that is today. A precise one of today has milliseconds. */
export function moment(time: string | undefined, precision?: "precise"): string {
  const date = new Date(time ?? Number.NaN);
  if (Number.isNaN(date.getTime())) return "";
  const today = date.toDateString() === new Date().toDateString();
  if (today) return (precision ? PRECISE_CLOCK : CLOCK).format(date);
  return `${(date.getFullYear() === new Date().getFullYear() ? DAY : DAY_AND_YEAR).format(date)} ${CLOCK.format(date)}`;
}

/** A message of Sig's as a sentence. */
export function sentence(message: string): string {
  return `${message.charAt(0).toUpperCase()}${message.slice(1)}${/[.?!]$/.test(message) ? "" : "."}`;
}
