import type { StoredMsg } from "@nats-io/jetstream";
import type { ErrorData } from "@sig/bus/store";
import type { Stored } from "./log/message.js";
import { mapInWindows, type Stream } from "./server/stream.js";

const NEWLINE = 10;
const HEADER_ROOM = 200;
/** At up to six bytes a character, three of these fit the room that every signal leaves. */
const SHORT_TEXT = 50;
const PAGE = 64;

/** What is stored about a dead letter: a line of JSON. A copy of the signal follows, so retention need not keep it. */
interface Heading extends Omit<Stored, "body"> {
  readonly subscription: string;
  readonly attempts: number;
  readonly error: ErrorData;
}

export type Letter = Heading & Stored;

/** A letter, with its sequence number and when it was stored. */
export interface Filed {
  readonly id: number;
  readonly time: Date;
  readonly letter: Letter;
}

/** The id of the dead letter at each position, among those up to `through`. */
interface Index {
  through: number;
  readonly ids: Map<number, number>;
}

export const deadSubject = (id: string): string => `dead.${id}`;
export const redrivenSubject = (id: string): string => `redriven.${id}`;

export function parseLetter(data: Uint8Array): Letter {
  const end = data.indexOf(NEWLINE);
  return { ...(JSON.parse(new TextDecoder().decode(data.subarray(0, end))) as Heading), body: data.subarray(end + 1) };
}

function filed(message: StoredMsg): Filed {
  return { id: message.seq, time: message.time, letter: parseLetter(message.data) };
}

/** The stream of dead letters. A redrive moves one to another subject, which its subscription reads. */
export class Letters {
  readonly stream: Stream;
  /** For each subscription that has been sought, what `dropSuperseded` has read. */
  readonly #indexes = new Map<string, Promise<Index>>();

  constructor(stream: Stream) {
    this.stream = stream;
  }

  /** `death` names this death of the signal, so that storing it again after a lost answer is harmless. */
  async add(id: string, death: string, signal: Stored, facts: Omit<Heading, keyof Stored>): Promise<void> {
    const { position, encoding, key, body } = signal;
    const line = (error: ErrorData): Buffer =>
      Buffer.from(`${JSON.stringify({ ...facts, error, position, encoding, key } satisfies Heading)}\n`);
    let heading = line(facts.error);
    if (heading.length + body.length + HEADER_ROOM > this.stream.link.maxPayload) heading = line(shorten(facts.error));
    await this.stream.add(deadSubject(id), Buffer.concat([heading, body]), { "Nats-Msg-Id": death });
  }

  /** Deletes the dead letters whose signal has a later one. It reads each only once. What it fails at, the next call does. */
  async dropSuperseded(id: string): Promise<void> {
    const catchUp = async (index: Index): Promise<void> => {
      for (let page: Filed[] | undefined; page === undefined || page.length === PAGE; ) {
        page = await this.list(deadSubject(id), index.through, PAGE);
        for (const { id: seq, letter } of page) {
          const earlier = index.ids.get(letter.position);
          if (earlier !== undefined) await this.stream.delete(earlier);
          index.ids.set(letter.position, seq);
          index.through = seq;
        }
      }
    };
    const caughtUp = Promise.resolve(this.#indexes.get(id) ?? { through: 0, ids: new Map() }).then(async (index) => {
      await catchUp(index).catch(() => {});
      return index;
    });
    this.#indexes.set(id, caughtUp);
    await caughtUp;
  }

  async get(seq: number): Promise<Filed | undefined> {
    const message = await this.stream.get(seq);
    return message === null ? undefined : filed(message);
  }

  /** The letters on a subject above `after`, in order. */
  async list(subject: string, after: number, limit: number, ids?: readonly number[]): Promise<Filed[]> {
    return (await this.#messages(subject, after, limit, ids)).map(filed);
  }

  /** Copies before it deletes, so a crash between the two leaves a dead letter that has also been redriven. */
  async redrive(id: string, ids: readonly number[] | undefined): Promise<number> {
    const { last_seq } = (await this.stream.info()).state;
    let count = 0;
    for (let after = 0; ; ) {
      const page = (await this.#messages(deadSubject(id), after, PAGE, ids)).filter(({ seq }) => seq <= last_seq);
      const moved = await mapInWindows(page, async ({ seq, data }) => {
        await this.stream.add(redrivenSubject(id), data, { "Nats-Msg-Id": `redrive ${seq}` });
        return this.stream.delete(seq);
      });
      count += moved.filter(Boolean).length;
      if (page.length < PAGE) return count;
      after = (page.at(-1) as StoredMsg).seq;
    }
  }

  async purge(id: string, ids: readonly number[] | undefined): Promise<number> {
    if (ids === undefined) return this.stream.clear(deadSubject(id));
    const own = await this.#messages(deadSubject(id), 0, ids.length, ids);
    return (await mapInWindows(own, ({ seq }) => this.stream.delete(seq))).filter(Boolean).length;
  }

  async #messages(subject: string, after: number, limit: number, ids?: readonly number[]): Promise<StoredMsg[]> {
    const wanted = ids && [...new Set(ids)].sort((a, b) => a - b);
    const messages: StoredMsg[] = [];
    for (let last = after, index = 0; messages.length < limit; ) {
      if (wanted) {
        while (index < wanted.length && (wanted[index] as number) <= last) index++;
        if (index === wanted.length) break;
        last = (wanted[index] as number) - 1;
      }
      const message = await this.stream.next(subject, last);
      if (message === null) break;
      if (!wanted || message.seq === wanted[index]) messages.push(message);
      // Another letter than the one that was asked for may be a later one of those that are wanted.
      last = wanted && message.seq !== wanted[index] ? message.seq - 1 : message.seq;
    }
    return messages;
  }
}

export function shorten({ name, message, code }: ErrorData): ErrorData {
  const cut = (text: string): string => [...text].slice(0, SHORT_TEXT).join("");
  return { name: cut(name), message: cut(message), ...(code !== undefined && { code: cut(code) }) };
}
