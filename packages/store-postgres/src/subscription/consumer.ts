import { Member, reachOf } from "@sig/bus/internal";
import type { Consumer, ConsumerOptions, ExchangeRequest } from "@sig/bus/store";
import type { Database } from "../database/database.js";
import { indexableOrNull } from "../log/rows.js";
import { PAGE_SIGNALS, Selection } from "../log/selection.js";
import type { Monitor } from "../waking/monitor.js";
import { Gathering } from "./gathering.js";
import { Lull } from "./lull.js";
import { join } from "./membership.js";

/** The least to scan ahead, so that a consumer with little room still gets past signals that it will not take. */
const MIN_SCAN = 100;

/** The store's `consume`. */
export function consumers(database: Database, monitor: Monitor): (options: ConsumerOptions) => Promise<Consumer> {
  const gathering = new Gathering(database);

  return async (options) => {
    const { ordered } = options;
    const id = await join(database, monitor, options);
    const selection = new Selection(options.patterns);
    const lull = new Lull();
    const wake = (changed?: boolean): void => {
      lull.end();
      options.wake(changed);
    };
    const member = new Member({ ...options, wake }, ({ patterns, recipient, topic }) =>
      monitor.watch(wake, {
        patterns,
        recipient: indexableOrNull(recipient) ?? undefined,
        topic: indexableOrNull(topic) ?? undefined,
      }),
    );
    gathering.consumers++;

    /** If a crash of the server undoes such an exchange, signals only repeat: no attempt is forgotten, no key reordered. */
    const isRoutine = ({ outcomes }: ExchangeRequest): boolean =>
      !ordered && outcomes.every(({ kind }) => kind === "done");
    /** Under a limit, an acknowledgement is what lets the next signal go. */
    let limited = false;

    return {
      async exchange(request) {
        const routine = isRoutine(request);
        if (request.outcomes.length > 0 && request.limit > 0 && routine && !request.wantProgress && !limited) {
          await lull.linger();
        }
        if (request.limit > 0) lull.begin();
        const reach = reachOf(request.limit, ordered, member.common);
        const most = reach === 0 ? 0 : Math.min(Math.max(reach, MIN_SCAN), PAGE_SIGNALS);
        const call = { id, party: member.party(), request, selection, most, server: monitor.server, routine };
        const { answer, records } = await gathering.exchange(call);
        lull.claimed(records.length, answer.wakeIn === 0);
        limited = answer.standing?.heldBack ?? false;
        return member.result(answer, records);
      },
      async close() {
        gathering.consumers--;
        member.leave();
      },
    };
  };
}
