import { SigError } from "@sig/core";
import { checkArgument, show } from "@sig/core/internal";
import { BACKLOG, backlogReaderOf, type HasBacklog } from "../backlog/reader.js";
import type { Runtime } from "../runtime/runtime.js";
import { type From, fromRule, nameRule, startOf } from "./options.js";
import type { Subscriptions } from "./subscriptions.js";

/** What a bus does to a subscription for all its processes, whether or not it is one of them. */
export interface Steering {
  /** Has no process start another handler of it, also after a restart. Those that are running finish. */
  pauseSubscription(name: string): Promise<void>;
  /** Undoes `pauseSubscription`. */
  resumeSubscription(name: string): Promise<void>;
  /**
   * Moves it back or forward, also while processes run it. Running handlers are aborted, waiting retries are dropped,
   * and dead letters stay.
   */
  seekSubscription(name: string, from: From): Promise<void>;
  /** Closes it here, and has the store forget it and its dead letters. Resolves to whether there was one. */
  removeSubscription(name: string): Promise<boolean>;
}

export function steeringOf(
  runtime: Runtime,
  subscriptions: Subscriptions,
  checkOpen: () => void,
): Steering & HasBacklog {
  const { connection } = runtime;

  function check(call: string, name: string): void {
    checkOpen();
    checkArgument(call, "name", name, nameRule);
  }

  async function changed(name: string, found: boolean): Promise<void> {
    if (!found) throw unknownSubscription(name);
    // Other processes hear of it in a moment. This one has by the time that the call resolves.
    await Promise.all(subscriptions.named(name).map(([runner]) => runner.claims.refresh()));
  }

  async function setPaused(call: string, name: string, paused: boolean): Promise<void> {
    check(call, name);
    if (!connection.setPaused)
      throw runtime.unsupported("pause a subscription for all: call its pause in each process");
    await changed(name, await connection.setPaused(name, paused));
  }

  return {
    [BACKLOG]: backlogReaderOf(connection),
    pauseSubscription: (name) => setPaused("pauseSubscription", name, true),
    resumeSubscription: (name) => setPaused("resumeSubscription", name, false),
    async seekSubscription(name, from): Promise<void> {
      check("seekSubscription", name);
      checkArgument("seekSubscription", "from", from, fromRule);
      if (!connection.seek) throw runtime.unsupported("move a subscription: subscribe under a new name, with from");
      await changed(name, await connection.seek(name, await startOf(connection, from)));
    },
    async removeSubscription(name): Promise<boolean> {
      check("removeSubscription", name);
      await Promise.all(subscriptions.named(name).map(([, subscription]) => subscription.close()));
      checkOpen();
      return connection.removeSubscription(name);
    },
  };
}

export function unknownSubscription(name: string): SigError {
  const message = `there is no subscription ${show(name)}: stats lists those that there are`;
  return new SigError("unknown_subscription", message, { details: { subscription: name } });
}
