import type { ConnectOptions, Retention } from "@sig/bus/store";
import { SigError } from "@sig/core";
import { messageOf } from "@sig/core/internal";
import type { Opened } from "./open.js";
import { storeFailed } from "./server/failure.js";
import { mapInWindows } from "./server/stream.js";
import { settledThrough } from "./subscription/progress.js";
import { listRecords } from "./subscription/record.js";

const INTERVAL = 1000;
/** So many failures in a row are reported, once. */
const PERSISTENT = 3;
/** Up to so many are deleted one by one. A purge is quicker, but 2.9 may rewrite a file of live signals in place for it. */
const MAX_DELETES = 1000;

/** Trims the log now and then, until the returned function is called. The stream's own limits would not wait for anyone. */
export function keepTrimmed(store: Opened, retention: Retention, report: ConnectOptions["report"]): () => void {
  let stopped = false;
  let failures = 0;
  const timer = setTimeout(async () => {
    try {
      await trim(store, retention);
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

async function trim(store: Opened, { maxAge, maxCount }: Retention): Promise<void> {
  const { log, link } = store;
  const { first_seq, last_seq, messages } = (await log.stream.info()).state;
  if (messages === 0) return;
  const aged = maxAge === undefined ? 0 : await log.lastBefore((await store.clock.now()) - maxAge);
  const expired = Math.max(aged, last_seq - (maxCount ?? last_seq));
  if (expired < first_seq) return;
  const settled = await mapInWindows(await listRecords(store.bucket), (record) => settledThrough(store, record));
  const through = settled.reduce((a, b) => Math.min(a, b), expired);

  const count = Math.max(through - first_seq + 1, 0);
  if (count <= MAX_DELETES) {
    const positions = Array.from({ length: count }, (_, index) => first_seq + index);
    await mapInWindows(positions, (position) => log.stream.delete(position));
    return;
  }
  // A purge stops short of the last signal, or a server that is killed during it could forget the last position.
  // On 2.9 it also makes a consumer forget what it is waiting for, unless that has a filter. Sig's all have one.
  await link.api(({ streams }) => streams.purge(log.stream.name, { seq: Math.min(through + 1, last_seq) }));
}
