import type { Signal } from "@sig/core";
import type { Outgoing } from "../log/message.js";

const NEWLINE = 10;

/** A schedule as it is stored: a line of JSON, and then its signal. */
export interface Entry {
  readonly name: string;
  readonly value: string;
  readonly due: number;
  readonly since?: number | undefined;
  readonly encoding: string;
  /** What the log's message will be. */
  readonly message: Outgoing;
  /**
   * JetStream has no transactions, so a change in two steps writes down its second step first, for anyone to take: to
   * be removed, to be appended and removed, or to have these runs appended.
   */
  readonly unfinished?: "removal" | "firing" | readonly Run[] | undefined;
}

export type Run = Pick<Signal, "id" | "time">;

/** An entry with its sequence number, which is its version. */
export interface Filed extends Entry {
  readonly seq: number;
  /** The one that the name had before, or 0. A crash may have left it there. */
  readonly replaces: number;
}

export function formatEntry(
  { name, value, due, since, encoding, unfinished, message }: Entry,
  replaces: number,
): Buffer {
  const { body, ...rest } = message;
  const heading = JSON.stringify({ name, value, due, since, encoding, unfinished, replaces, message: rest });
  return Buffer.concat([Buffer.from(`${heading}\n`), body]);
}

/** @throws SyntaxError if Sig has not written it. */
export function parseEntry(seq: number, data: Uint8Array): Filed {
  const end = data.indexOf(NEWLINE);
  const heading: Filed = JSON.parse(new TextDecoder().decode(data.subarray(0, end)));
  if (typeof heading.name !== "string" || !Number.isSafeInteger(heading.due))
    throw new SyntaxError("it is no schedule");
  return { ...heading, seq, message: { ...heading.message, body: data.subarray(end + 1) } };
}

/** Whether it can still be listed, cancelled and replaced. */
export function isWaiting({ unfinished }: Entry): boolean {
  return typeof unfinished !== "string";
}
