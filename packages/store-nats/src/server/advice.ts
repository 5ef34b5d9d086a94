/** What to do about a refusal that comes from a setting of the server, the account or a stream. */
export interface Advice {
  readonly text: string;
  /** It passes by itself. */
  readonly retryable?: true;
}

const STORAGE = "the account's max_file or the server's max_file_store";
const FOREIGN_LIMIT = "which Sig does not set: take it off the store's streams and consumers";

/** By JetStream's number for the error. */
const BY_CODE: Readonly<Record<number, Advice>> = {
  10002: { text: "the account has reached its max_file: raise that, or keep less with the retention option" },
  10023: { text: "raise the servers' max_file_store or max_ha_assets, or keep less with the retention option" },
  10026: { text: "raise max_consumers, which must allow one on each stream for every unordered subscription" },
  10027: { text: "raise the account's max_streams, since a store takes three, and one more for schedules" },
  10028: { text: "raise the account's max_mem or the server's max_memory_store" },
  10047: { text: `lower the maxBytes option, or raise ${STORAGE}` },
  10054: { text: `that is the stream's max_msg_size, ${FOREIGN_LIMIT}` },
  10109: { text: "the stream has been sealed, which cannot be undone: copy its signals to a new store" },
  10113: { text: "the account has max_bytes_required, so give natsStore the maxBytes option" },
  10120: { text: "the account's tiered_limits have no tier for this many replicas: change the replicas option" },
  10121: { text: "lift max_ack_pending" },
  10122: { text: "lower the maxBytes option, or raise the account's disk_max_stream_bytes" },
  10153: { text: `that is the stream's consumer_limits.inactive_threshold, ${FOREIGN_LIMIT}` },
  10167: { text: "publish more slowly, or raise the server's max_buffered_msgs or max_buffered_size", retryable: true },
};

/** For the refusals that have no number of their own. The first that matches counts. */
const BY_TEXT: readonly (readonly [RegExp, Advice])[] = [
  [/peer offline/, { text: "start the servers that are down", retryable: true }],
  [/no suitable peers.*insufficient storage/, { text: `lower the maxBytes option, or raise ${STORAGE}` }],
  [/no suitable peers.*miscellaneous|system limit reached/, { text: "raise the servers' max_ha_assets" }],
  [/no suitable peers.*tag not unique/, { text: "lower the replicas option, or see to the servers' unique_tag" }],
  [/duplicates window.*server limit/, { text: "lower the duplicateWindow option, or raise max_duplicate_window" }],
  [/duplicates window.*max age/, { text: `that is the stream's max_age, ${FOREIGN_LIMIT}` }],
  [
    /maximum bytes exceeded/,
    { text: "the stream is at its max_bytes: raise the maxBytes option, or let retention make room", retryable: true },
  ],
  [/maximum messages exceeded/, { text: `that is the stream's max_msgs, ${FOREIGN_LIMIT}`, retryable: true }],
  [/(delete|purge) not permitted/, { text: `that is the stream's deny_delete or deny_purge, ${FOREIGN_LIMIT}` }],
  [
    /Exceeded MaxRequest(Expires|MaxBytes)/,
    { text: `that is a consumer's max_expires or max_bytes, ${FOREIGN_LIMIT}` },
  ],
  [/Exceeded MaxWaiting/, { text: "run fewer processes on this subscription than its consumers' max_waiting" }],
  [/maximum (account active )?connections exceeded/i, { text: "raise max_connections, or share one connection" }],
  [/maximum subscriptions exceeded/i, { text: "raise max_subscriptions to five, and four for each subscription" }],
  [/maximum payload violation/i, { text: "raise the max_payload of the account or the user" }],
  [/maximum control line exceeded/i, { text: "raise the server's max_control_line" }],
  [/too many tokens/, { text: "raise the server's max_subscription_tokens to 8" }],
  [
    /self.signed certificate|unable to (verify the first|get (local )?issuer) certificate/,
    { text: "name its authority's file in NODE_EXTRA_CA_CERTS, or pass a connection of your own with tls.caFile" },
  ],
  [/certificate has expired|certificate is not yet valid/, { text: "renew the server's certificate" }],
  [/does not match certificate's altnames/, { text: "connect by a host name that the server's certificate lists" }],
];

export function adviceFor(reason: string, code: number = 0): Advice | undefined {
  return BY_TEXT.find(([pattern]) => pattern.test(reason))?.[1] ?? BY_CODE[code];
}
