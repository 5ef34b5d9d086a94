import { Sweeper } from "@sig/bus/internal";
import type { ConnectOptions, Retention } from "@sig/bus/store";
import { SigError } from "@sig/core";
import { messageOf } from "@sig/core/internal";
import { lastBefore } from "../log/times.js";
import type { Opened } from "../open.js";
import { storeFailed } from "../server/failure.js";
import { mapInWindows } from "../server/stream.js";
import { needlessThrough, reachOf } from "../subscription/reach.js";
import { listRecords } from "../subscription/record.js";
import { Thinner } from "./thinner.js";

const INTERVAL = 1000;
/** So many failures in a row are reported, once. */
const PERSISTENT = 3;
/** Up to so many are deleted one by one. A purge is quicker, but 2.9 may rewrite a file of live signals in place for it. */
const MAX_DELETES = 1000;

/** Trims the log now and then, until the returned function is called. The stream's own limits would not wait for anyone. */
export function keepTrimmed(store: Opened, retention: Retention, report: ConnectOptions["report"]): () => void {
  const sweeper = new Sweeper(retention);
  const thinner = new Thinner(store.log);
  let stopped = false;
  let failures = 0;
  const timer = setTimeout(async () => {
    try {
      await trim(store, sweeper, thinner);
      failures = 0;
    } catch (error) {
      const retryable = error instanceof SigError && error.retryable;
      if (++failures === PERSISTENT && !stopped) {
        report?.(storeFailed(`retention keeps failing, so the log is growing: ${messageOf(error)}`, retryable, error));
      }
    }
    if (!stopped) timer.refresh();
  }, INTERVAL).unref();
  return () => {
    stopped = true;
    clearTimeout(timer);
  };
}

async function trim(store: Opened, sweeper: Sweeper, thinner: Thinner): Promise<void> {
  const { stream } = store.log;
  const { first_seq, last_seq: head, messages } = (await stream.info()).state;
  if (messages === 0) return;
  const clock = await store.clock.nowOrLocal();
  const expired = await sweeper.expired({ head, clock, steady: performance.now() }, async (moment) => [
    { after: 0, through: head, position: await lastBefore(stream, moment, clock), next: null },
  ]);
  if (expired < first_seq) return;
  const keepers = await mapInWindows(await listRecords(store.bucket), async (record) => {
    const reach = await reachOf(store, record);
    return { record, ...reach, needless: await needlessThrough(store, record, reach, expired) };
  });
  const through = keepers.reduce((lowest, { needless }) => Math.min(lowest, needless), expired);

  const count = Math.max(through - first_seq + 1, 0);
  if (count <= MAX_DELETES) {
    const positions = Array.from({ length: count }, (_, index) => first_seq + index);
    await mapInWindows(positions, (position) => stream.delete(position));
  } else {
    // A purge stops short of the last signal, or a server that is killed during it could forget the last position.
    // On 2.9 it also makes a consumer forget what it is waiting for, unless that has a filter. Sig's all have one.
    await store.link.api(({ streams }) => streams.purge(stream.name, { seq: Math.min(through + 1, head) }));
  }
  await thinner.step(keepers, through, expired);
}
