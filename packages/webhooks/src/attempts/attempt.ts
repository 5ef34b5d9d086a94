/** One request to an endpoint. */
export interface Attempt {
  readonly id: string;
  /** The `webhook-id` header, which is the same in every attempt at a message. */
  readonly messageId: string;
  /** The type of the signal. */
  readonly type: string;
  /** When it began. */
  readonly at: Date;
  /** Whether the answer was a 2xx. */
  readonly ok: boolean;
  /** Absent if there was no answer. */
  readonly status?: number;
  /** Until the status came, in milliseconds. */
  readonly latency: number;
  /** Why it failed, in words that the endpoint's owner may see. */
  readonly error?: string;
  /** The first 1,024 bytes of the answer's body, if it had one. The receiver wrote it: show it as text. */
  readonly response?: string;
}

/** Which attempts to list. */
export interface AttemptQuery {
  readonly tenant: string;
  /** The id of the endpoint. */
  readonly endpoint: string;
  /** Only those at this message. */
  readonly messageId?: string | undefined;
  /** Only those that failed, or with false only the others. */
  readonly failed?: boolean | undefined;
  /** The `id` of the last one on the page before. */
  readonly after?: string | undefined;
  /** The size of the page: 100 by default, 1,000 at most. */
  readonly limit?: number | undefined;
}
