import { setTimeout as sleep } from "node:timers/promises";
import type { Server } from "../server.js";
import { record } from "./journal.js";

/** What the crash test does to the store's servers, one fault at a time, while it goes on killing the clients. */
export interface ServerFaults {
  /** Each fault picks one of these. A `restart` should resolve only once the next node can be spared. */
  readonly nodes: readonly Pick<Server, "kill" | "restart" | "freeze" | "thaw">[];
  readonly kills: number;
  /** Each lasts up to three leases. */
  readonly freezes?: number | undefined;
  /** What the store says that a killed server may forget. By default nothing. A publish is never excused. */
  readonly forgets?:
    | {
        /** Of `"unordered"` and `"ordered"`, those whose claims and acknowledgements may be undone. */
        readonly subscriptions: readonly string[];
        /** How long before the kill, in milliseconds. */
        readonly within: number;
      }
    | undefined;
}

const LONGEST_DOWN = 500;

/** The faults, shuffled. Each resolves when its server is back, and the clients have had a lease to notice. */
export function planFaults(
  { nodes, kills, freezes = 0, forgets }: ServerFaults,
  { journal, lease, random }: { journal: string; lease: number; random: () => number },
): (() => Promise<void>)[] {
  type Node = ServerFaults["nodes"][number];

  async function kill(node: Node, share: number): Promise<void> {
    record(journal, { kind: "server", state: "doomed" });
    await sleep(forgets?.within ?? 0);
    record(journal, { kind: "server", state: "killed" });
    await node.kill();
    await sleep(share * LONGEST_DOWN);
    await node.restart();
    await sleep(lease);
    record(journal, { kind: "server", state: "back" });
  }

  async function freeze(node: Node, share: number): Promise<void> {
    node.freeze();
    await sleep(share * 3 * lease);
    node.thaw();
    await sleep(lease);
  }

  return Array.from({ length: kills + freezes }, (_, index) => {
    const [node, share] = [nodes[Math.floor(random() * nodes.length)] as Node, random()];
    return { place: random(), run: () => (index < kills ? kill : freeze)(node, share) };
  })
    .sort((a, b) => a.place - b.place)
    .map(({ run }) => run);
}
