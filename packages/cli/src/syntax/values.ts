import { isTimestamp } from "@sig/core/internal";
import { InvalidArgumentError } from "commander";

const UNITS: Readonly<Record<string, number>> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
const CENTURY = 36_525 * 86_400_000;
const DATE_AND_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/;

/** Makes a parser of whole numbers in a range. */
export function wholeNumber(min: number, max: number = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    const range = max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`;
    throw new InvalidArgumentError(`Write a whole number ${range}.`);
  };
}

/** Reads an age such as `15m`, or what {@link instant} does. */
export function moment(text: string): Date {
  const age = millisecondsIn(text);
  const date = age === undefined ? dateIn(text) : new Date(Math.max(0, Date.now() - age));
  if (date !== undefined) return date;
  throw new InvalidArgumentError("Write an age such as 30s, 15m, 2h or 7d, or a time such as 2026-03-01T10:00Z.");
}

/** Reads a date with or without a time, which is in UTC unless it has an offset. */
export function instant(text: string): Date {
  const date = dateIn(text);
  if (date !== undefined) return date;
  throw new InvalidArgumentError("Write a time such as 2026-03-01T10:00Z. For a time from now, use --delay.");
}

/** Reads a length of time such as `15m`, as milliseconds. */
export function duration(text: string): number {
  const milliseconds = millisecondsIn(text);
  if (milliseconds !== undefined && milliseconds <= CENTURY) return milliseconds;
  throw new InvalidArgumentError("Write a whole number with its unit, such as 30s, 15m, 2h or 7d, up to 100 years.");
}

function millisecondsIn(text: string): number | undefined {
  const [, amount, unit = ""] = /^(\d{1,6})([smhd])$/.exec(text) ?? [];
  return amount === undefined ? undefined : Number(amount) * (UNITS[unit] as number);
}

function dateIn(text: string): Date | undefined {
  const [, day, minute = "00:00", second = ":00", offset = "Z"] = DATE_AND_TIME.exec(text) ?? [];
  const timestamp = `${day}T${minute}${second}${offset}`;
  return isTimestamp(timestamp) && !Number.isNaN(Date.parse(timestamp)) ? new Date(timestamp) : undefined;
}

/** Refuses an empty value, which is usually a shell variable that was never set. */
export function text(given: string): string {
  if (given === "") throw new InvalidArgumentError("It is empty.");
  return given;
}

/** Makes a parser that gathers every use of an option or an argument. */
export function each<Value>(parse: (text: string) => Value): (text: string, earlier: Value[] | undefined) => Value[] {
  return (given, earlier = []) => [...earlier, parse(given)];
}
