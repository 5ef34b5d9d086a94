import type { MsgHdrs } from "@nats-io/transport-node";
import { type Matcher, orderKey } from "@sig/bus/store";
import { type Codec, SigError, type Signal } from "@sig/core";
import { show } from "@sig/core/internal";
import { digest } from "../layout.js";
import { type Addresses, addressesOf, packAddresses, unpackAddresses } from "./addresses.js";
import { FILLER, fromToken, OMITTED, toToken, typeTokens } from "./subject.js";

const KEY_HEADER = "Sig-Key";
const TYPE_HEADER = "Sig-Type";
export const ADDRESS_HEADER = "Sig-To";
/** What a dead letter adds to a signal, at the least. A signal that leaves no room for it could never become one. */
const LETTER_ROOM = 2048;
/** The server finds a header by searching for its name in all of them, so a value must not hold one. */
const PLAIN_ID = /^(?!.*Nats-)[!-~]{1,100} [!-~]{1,100}$/;
/** In hexadecimal, it still fits the 64 KB that the headers of a message may have. */
const MAX_TYPE_BYTES = 30_000;

/** A signal, ready to be added to the log. */
export interface Outgoing {
  readonly id: string;
  readonly type: string;
  readonly subject: string;
  readonly headers: Record<string, string>;
  readonly body: Uint8Array;
}

/** A stored signal that is not yet decoded. */
export interface Stored {
  readonly position: number;
  readonly encoding: string;
  readonly body: Uint8Array;
  /** A digest of its order key. */
  readonly key: string | null;
}

export function toMessage(signal: Signal, codec: Codec): Outgoing {
  const body = codec.encode(signal);
  const tokens = typeTokens(signal.type);
  // No attribute holds a line break, and a plain pair has only one space, so no two pairs give the same text.
  const plain = `${signal.source} ${signal.id}`;
  const id = PLAIN_ID.test(plain) ? plain : digest(`${signal.source}\n${signal.id}`, 32);
  const headers: Record<string, string> = { "Nats-Msg-Id": id };
  const key = orderKey(signal);
  if (key !== null) headers[KEY_HEADER] = digest(key, 10);
  if ((signal.recipient ?? signal.topic) !== undefined) headers[ADDRESS_HEADER] = packAddresses(addressesOf(signal));
  if (tokens.includes(OMITTED)) headers[TYPE_HEADER] = Buffer.from(signal.type).toString("hex");
  return { id: signal.id, type: signal.type, subject: `${tokens}.${toToken(codec.encoding)}`, headers, body };
}

/** Throws `limit_exceeded` for a message that the server would not take. */
export function checkSize({ id, headers, body }: Outgoing, maxPayload: number): void {
  const check = (what: string, size: number, limit: number, advice: string): void => {
    if (size <= limit) return;
    const message = `${what} ${show(id)} is ${size} bytes, and this NATS server has room for ${limit}: ${advice}`;
    throw new SigError("limit_exceeded", message, { details: { size, limit } });
  };
  const typeHeader = headers[TYPE_HEADER]?.length ?? 0;
  check("the type of signal", typeHeader / 2, MAX_TYPE_BYTES, "shorten it");
  check(
    "signal",
    body.length,
    maxPayload - LETTER_ROOM - typeHeader,
    "raise its max_payload, or compress in the codec",
  );
}

/** A message of the log. Its parts are worked out when they are asked for, since most readers need only some. */
export class Logged implements Stored {
  readonly position: number;
  readonly body: Uint8Array;
  readonly #subject: string;
  readonly #source: { readonly headers?: MsgHdrs | undefined; readonly header?: MsgHdrs };

  /** `message` is one that was pulled or one that was asked for, which name their headers differently. */
  constructor(
    position: number,
    prefix: string,
    message: { subject: string; data: Uint8Array; headers?: MsgHdrs | undefined; header?: MsgHdrs },
  ) {
    this.position = position;
    this.body = message.data;
    this.#subject = message.subject.slice(prefix.length);
    this.#source = message;
  }

  /** Whether it is a signal of a type that is wanted. */
  matches(matcher: Matcher): boolean {
    if (this.#subject === FILLER) return false;
    const tokens = this.#subject.slice(0, this.#subject.lastIndexOf("."));
    if (tokens.includes(OMITTED)) return matcher(Buffer.from(this.#header(TYPE_HEADER), "hex").toString());
    return matcher(tokens.includes("%") ? tokens.split(".").map(fromToken).join(".") : tokens);
  }

  get encoding(): string {
    const token = this.#subject.slice(this.#subject.lastIndexOf(".") + 1);
    return token.includes("%") ? fromToken(token) : token;
  }

  get key(): string | null {
    return this.#header(KEY_HEADER) || null;
  }

  /** Absent if it has none, or was stored in format 1. */
  get addresses(): Addresses | undefined {
    const text = this.#header(ADDRESS_HEADER);
    return text === "" ? undefined : unpackAddresses(text);
  }

  #header(name: string): string {
    return (this.#source.headers ?? this.#source.header)?.get(name) ?? "";
  }
}
