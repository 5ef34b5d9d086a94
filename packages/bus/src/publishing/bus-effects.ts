import type { PublishResult } from "@sig/core";
import { closed } from "../runtime/closing.js";
import type { Idling } from "../runtime/idle.js";
import type { Scheduler } from "../schedules/scheduler.js";
import { isFirst } from "../transactions/inbox.js";
import type { Outbox } from "../transactions/outbox.js";
import type { Effects } from "./effects.js";
import type { Publisher } from "./publisher.js";

/** The effects of a bus's handlers, of which `idle` is told. */
export function effectsOn(
  publisher: Publisher,
  outbox: Outbox,
  scheduler: Scheduler,
  idling: Idling,
  isClosed: () => boolean,
): Effects {
  const checkNotClosed = (): void => {
    if (isClosed()) throw closed("bus");
  };
  return {
    publish(signal, causePosition) {
      checkNotClosed();
      return publisher.publish([signal], (results) => {
        const result = results[0] as PublishResult;
        idling.published(result.position, causePosition, signal.causationid);
        return result;
      });
    },
    publishIn(transaction, signals, causePosition) {
      checkNotClosed();
      idling.publishedIn(signals, causePosition);
      return outbox.publishIn(transaction, signals);
    },
    publishInSync(database, signals, causePosition) {
      checkNotClosed();
      idling.publishedIn(signals, causePosition);
      outbox.publishInSync(database, signals);
    },
    schedule(signal, options, causePosition) {
      checkNotClosed();
      const stored = scheduler.schedule(signal, options);
      // Counted too, so that `idle` is told before it looks, also of a call that the handler does not await.
      return publisher.accept(
        stored.then((scheduled) => {
          idling.scheduled(scheduled.at.getTime(), causePosition);
          return scheduled;
        }),
      );
    },
    async scheduleIn(transaction, signal, options, causePosition) {
      checkNotClosed();
      const due = options.delay === 0 ? 0 : options.at instanceof Date && options.at.getTime();
      if (due !== false) idling.scheduled(due, causePosition);
      return scheduler.scheduleIn(transaction, signal, options);
    },
    async once(transaction, subscription, position) {
      checkNotClosed();
      return isFirst(await outbox.join("once", transaction).record(subscription, position), subscription);
    },
    onceSync(database, subscription, position) {
      checkNotClosed();
      return isFirst(outbox.joinSync("onceSync", database).record(subscription, position), subscription);
    },
  };
}
