import { digest } from "../layout.js";

/** Digests of a `recipient` and a `topic`, which are safe in a header and tell a signal's readers without decoding it. */
export interface Addresses {
  readonly recipient?: string | undefined;
  readonly topic?: string | undefined;
}

export function addressesOf({ recipient, topic }: Addresses): Addresses {
  return { recipient: recipient && digest(recipient, 10), topic: topic && digest(topic, 10) };
}

export function packAddresses({ recipient = "", topic = "" }: Addresses): string {
  return `${recipient},${topic}`;
}

export function unpackAddresses(text: string): Addresses {
  const [recipient, topic] = text.split(",");
  return { recipient: recipient || undefined, topic: topic || undefined };
}
