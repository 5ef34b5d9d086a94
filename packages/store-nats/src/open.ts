import type { NatsConnection } from "@nats-io/transport-node";
import type { Retention } from "@sig/bus/store";
import type { Codec } from "@sig/core";
import { setUp } from "./format.js";
import { Letters } from "./letters.js";
import { Appender } from "./log/appender.js";
import { closeGap } from "./log/gap.js";
import { Log } from "./log/log.js";
import { Searches } from "./log/searches.js";
import { Notices } from "./notices.js";
import type { Address } from "./server/address.js";
import { Bucket } from "./server/bucket.js";
import { Clock } from "./server/clock.js";
import { API_ERROR, isApiError } from "./server/failure.js";
import type { Link } from "./server/link.js";
import { patiently } from "./server/patience.js";
import { Stream } from "./server/stream.js";
import type { Shape } from "./streams.js";

/** What `natsStore` was given. */
export interface Settings extends Shape {
  readonly server: Address | NatsConnection;
  /** The first one writes. */
  readonly codecs: readonly [Codec, ...Codec[]];
  readonly retention: Retention | undefined;
}

/** The parts of a store that is connected and set up. */
export interface Opened {
  readonly link: Link;
  readonly log: Log;
  readonly searches: Searches;
  readonly appender: Appender;
  readonly letters: Letters;
  readonly bucket: Bucket;
  readonly clock: Clock;
  readonly notices: Notices;
}

export async function open(link: Link, settings: Settings): Promise<Opened> {
  // While another process is making the same streams, a server of a cluster may deny one that it is about to have.
  await patiently(
    () => setUp(link, settings),
    (error) => link.clustered && isApiError(error, API_ERROR.streamNotFound),
  );
  const { layout } = settings;
  const log = new Log(new Stream(link, layout.log), settings.codecs);
  const bucket = new Bucket(link, layout.bucket);
  const notices = new Notices(link, layout.notices, log);
  const appender = new Appender(log.stream, {
    prepare: (highest) => closeGap(log, bucket, highest),
    appended: (message) => notices.appended(message),
  });
  const letters = new Letters(new Stream(link, layout.letters));
  await Promise.all([log.stream, letters.stream, bucket].map((stream) => stream.prepare()));
  return { link, log, searches: new Searches(log), appender, letters, bucket, clock: new Clock(bucket), notices };
}
