import type { StoreSource } from "../crash/store-source.js";
import { checkLimits, endedIn } from "./peaks.js";
import { inScene } from "./scene.js";
import { job } from "./workload.js";

const CHUNK = 2000;

/**
 * One key has a backlog that would take many minutes, and behind it each of many keys has one signal. Checks that two
 * processes serve all of those within their limits, while that backlog lasts. Resolves to the violations.
 */
export function runBusyKeyTest(options: StoreSource & { backlog: number; keys: number }): Promise<string[]> {
  const { backlog, keys } = options;
  return inScene(options, 30_000, async ({ bus, ordered, violations, start, notes, until }) => {
    for (let first = 0; first < backlog + keys; first += CHUNK) {
      const numbers = Array.from({ length: Math.min(CHUNK, backlog + keys - first) }, (_, index) => first + index);
      await bus.publish(numbers.map((number) => (number < backlog ? job("busy", 20) : job(`k${number}`, 0))));
    }
    await Promise.all([start().ready, start().ready]);
    await until(() => new Set(endedIn(notes()).map(({ key }) => key)).size === keys + 1, "some keys were not served");
    violations.push(...checkLimits(notes(), ordered));
  });
}
