import type { ConsumerInfo } from "@nats-io/jetstream";
import type { Msg, Subscription } from "@nats-io/transport-node";
import { refused } from "../server/failure.js";
import { TIMEOUT } from "../server/patience.js";
import { nanoseconds, type Pulled, pullSubject, readPulled } from "../server/pull.js";
import type { Stream } from "../server/stream.js";

const HEARTBEAT = 100;
const TIMED_OUT = 408;
/** Statuses that end a pull in the ordinary way, other than by time. */
const FULL = /Exceeds MaxBytes|Batch Completed/i;
/** On 2.9, a pull that runs out just as a message comes for it ends with no status. So that is not long waited for. */
const STATUS_WAIT = 20;
/** How long the pull after that waits at most. If that too ends in silence, something is wrong. */
const PROBE = 500;
/** How long the answer to an acknowledgement is waited for, before asking whether the server has passed it over. */
const ACK_WAIT = 500;

/** How a feed pulls, and whom it tells. */
export interface FeedOptions {
  readonly durable: string;
  /** How long a pull waits at most. */
  readonly patience: number;
  /** Makes the server look for messages this often while a pull waits. */
  readonly nudge?: number | undefined;
  readonly arrived: (pulled: Pulled, feed: Feed) => void;
  /** A pull has ended short. With `trouble`, it did not end as it should. */
  readonly ended: (trouble: boolean) => void;
}

/** What to tell the server about a delivery. */
export type Answer = readonly [reply: string, text: string];

export const ACK = "";
export const IN_PROGRESS = "+WPI";

/** Asks for the message to be delivered again after `delay` milliseconds. */
export function nak(delay: number): string {
  return delay > 0 ? `-NAK ${Math.ceil(delay)}ms` : "-NAK";
}

/**
 * One process's pulls from a durable consumer, one at a time. The client's own `consume` keeps asking for more, where
 * this must ask only for what the bus has room for, and stop when the bus stops.
 */
export class Feed {
  readonly stream: Stream;
  /** How many messages have arrived. */
  received = 0;
  /** The highest sequence number among those before the one that is arriving. */
  highest = 0;
  readonly #options: FeedOptions;
  #inbox: { readonly subject: string; readonly subscription: Subscription } | undefined;
  #pull: { readonly reply: string; wanted: number; watchdog: NodeJS.Timeout } | undefined;
  #pulls = 0;
  /** Whether a pull has ended with no status, and nothing has been heard since. */
  #silent = false;
  /** Why the server turned the last pull down. */
  #refusal: string | undefined;

  constructor(stream: Stream, options: FeedOptions) {
    this.stream = stream;
    this.#options = options;
  }

  /** How many more messages its pull is waiting for. */
  get wanted(): number {
    return this.#pull?.wanted ?? 0;
  }

  /** Asks for up to `batch` messages, unless a pull is waiting already. */
  pull(batch: number): void {
    if (this.#pull || batch <= 0) return;
    const { link, name } = this.stream;
    const { durable, nudge } = this.#options;
    const refusal = this.#refusal;
    this.#refusal = undefined;
    if (refusal !== undefined) throw refused(`the consumer ${durable}`, refusal);
    const longest = this.#options.patience;
    // The pulls of all idle subscriptions end together, which wakes the process once and not once for each.
    const patience = this.#silent ? Math.min(longest, PROBE) : longest - (performance.now() % longest);
    const reply = `${this.#listen()}.${++this.#pulls}`;
    const request = {
      ...link.pulls.fit(batch, link.maxPayload),
      expires: nanoseconds(patience),
      idle_heartbeat: nudge !== undefined && nudge * 2 < patience ? nanoseconds(nudge) : undefined,
    };
    link.send(pullSubject(name, durable), JSON.stringify(request), reply);
    this.#pull = { reply, wanted: request.batch, watchdog: setTimeout(() => this.#overdue(), patience + STATUS_WAIT) };
  }

  /** Resolves once the server has them all. It takes them in order, so only the last needs confirming. */
  async answer(answers: readonly Answer[]): Promise<void> {
    const last = answers.at(-1);
    if (last === undefined) return;
    const { link } = this.stream;
    await link.guard(() => {
      for (const answer of answers) if (answer !== last) link.client.publish(answer[0], answer[1] || undefined);
      return this.#confirm(last);
    });
  }

  /**
   * A server that was killed may have forgotten that it delivered a message. It will deliver it again, and from 2.10.26
   * on never answers its acknowledgement. "In progress" is always answered, and only after what was sent before it.
   */
  #confirm([reply, text]: Answer): Promise<unknown> {
    const { link } = this.stream;
    if (text !== ACK) return link.request(reply, text);
    let timer: NodeJS.Timeout | undefined;
    return new Promise((resolve, reject) => {
      link.request(reply, ACK).then(resolve, reject);
      timer = setTimeout(() => link.request(reply, IN_PROGRESS).then(resolve, reject), ACK_WAIT);
    }).finally(() => clearTimeout(timer));
  }

  info(): Promise<ConsumerInfo> {
    return this.stream.link.query(({ consumers }) => consumers.info(this.stream.name, this.#options.durable));
  }

  /** Withdraws the pull. Whatever was on its way has arrived when this resolves. */
  async cancel(): Promise<void> {
    const inbox = this.#inbox;
    if (!this.#pull || !inbox) return;
    // Asking for the consumer's state makes the server drop the pull now. If 2.9 finds it dead only when it has a
    // redelivery in hand, it puts that off for a whole `ack_wait`, and delivers the newest message as if for the first time.
    const drained = this.stream.link.guard(() => inbox.subscription.drain()).finally(() => this.stop());
    await Promise.all([drained, this.info()]);
  }

  /** Stops listening, and forgets the pull. */
  stop(): void {
    this.#forget();
    this.#inbox?.subscription.unsubscribe();
    this.#inbox = undefined;
  }

  #listen(): string {
    const { link } = this.stream;
    if (this.#inbox) return this.#inbox.subject;
    const subject = link.inbox();
    this.#inbox = {
      subject,
      subscription: link.subscribe(`${subject}.*`, (message) => message && this.#receive(message)),
    };
    return subject;
  }

  #receive(message: Msg): void {
    this.#silent = false;
    const pulled = readPulled(message);
    if (pulled) {
      this.received++;
      if (this.#pull && --this.#pull.wanted === 0) this.#forget();
      this.#options.arrived(pulled, this);
      this.highest = Math.max(this.highest, pulled.seq);
    } else if (message.subject === this.#pull?.reply && message.headers?.code !== HEARTBEAT) {
      const status = message.headers?.description ?? "";
      const ordinary = message.headers?.code === TIMED_OUT || FULL.test(status) || this.stream.link.pulls.learn(status);
      if (!ordinary && status.startsWith("Exceeded")) this.#refusal = status;
      this.#end(!ordinary);
    }
  }

  #overdue(): void {
    if (this.#silent && this.#pull) {
      // A server that dies says nothing.
      this.#pull.watchdog = setTimeout(() => this.#end(this.#silent), TIMEOUT / 2);
      return;
    }
    this.#silent = true;
    this.#end(false);
  }

  #end(trouble: boolean): void {
    this.#forget();
    this.#options.ended(trouble);
  }

  #forget(): void {
    clearTimeout(this.#pull?.watchdog);
    this.#pull = undefined;
  }
}
