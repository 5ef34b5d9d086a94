import { setTimeout as sleep } from "node:timers/promises";
import { Child } from "../harness/child.js";
import { freshName } from "../queues/by-name.js";
import type { SigEngine } from "../queues/sig.js";
import { type Contender, check, type Workload } from "../workload.js";
import { orderSignal } from "./closed-loop.js";
import type { Doomed } from "./doomed-process.js";

const COUNT = 100;
const WORK = 200;
const LEASE = 2000;

/** The time runs from a lease after the last claim, which is where the dead process's lease ends, to within a round trip. */
function afterKill(engine: SigEngine): Contender {
  return async (addresses) => async () => {
    const [{ createBus }, { openStore }] = await Promise.all([import("@sig/bus"), import("../queues/sig.js")]);
    const name = freshName();
    const bus = createBus({ store: await openStore(engine, addresses, name) });
    await bus.publish(Array.from({ length: COUNT }, (_, number) => orderSignal(number)));
    const doomed: Doomed = { engine, addresses, name, lease: LEASE, count: COUNT };
    const { pid } = await new Child(new URL("doomed-process.js", import.meta.url), doomed).ask<{ pid: number }>({});
    const expires = performance.now() + LEASE;
    process.kill(pid, "SIGKILL");

    const done = new Set<string>();
    let finished = 0;
    const handler = async ({ id }: { readonly id: string }): Promise<void> => {
      await sleep(WORK);
      done.add(id);
      finished = performance.now();
    };
    await bus.subscribe("order.*", handler, { name: "s", lease: LEASE });
    // Not `idle`, whose own polling would find the lease's end sooner.
    while (done.size < COUNT && performance.now() < expires + 2 * COUNT * WORK) await sleep(10);
    await bus.close();
    check(done.size === COUNT, "a signal was lost");
    return { time: (finished - expires) / 1000 };
  };
}

const oneHandler: Contender = async () => async () => {
  const began = performance.now();
  await sleep(WORK);
  return { time: (performance.now() - began) / 1000 };
};

export const recoveryWorkloads: readonly Workload[] = (["sqlite", "postgres", "nats"] as const).map((engine) => ({
  name: `recovery-${engine}`,
  engines: [engine],
  contenders: { "100 after a kill": afterKill(engine), "one handler": oneHandler },
  comparisons: [{ subject: "100 after a kill", against: ["one handler"], figure: "time", atMost: 3 }],
}));
