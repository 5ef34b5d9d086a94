import type { AnyDefinition, CompatibilityLevel } from "@sig/schema";
import { type Contender, check, type Workload } from "../workload.js";

const TYPES = 300;

/** With `shares`, a version extends the one before it. Otherwise each is written out, and no two have a part in common. */
function starting(compatibility: CompatibilityLevel, shares: boolean): Contender {
  return async () => {
    const [{ createCatalog, defineSignal }, { zodSchema }, { z }] = await Promise.all([
      import("@sig/schema"),
      import("@sig/schema/zod"),
      import("zod"),
    ]);
    const order = () =>
      z.object({
        id: z.uuid(),
        email: z.email(),
        at: z.iso.datetime(),
        state: z.enum(["open", "paid"]),
        lines: z.array(z.object({ sku: z.string(), qty: z.int().min(1) })),
        address: z.object({ street: z.string(), zip: z.string().nullable() }),
      });
    const definitions = Array.from({ length: TYPES }, (_, number): AnyDefinition[] => {
      const first = order();
      return [[], ["note"], ["note", "coupon"]].map((added, minor) => {
        const more = Object.fromEntries(added.map((name) => [name, z.string().optional()]));
        const schema = zodSchema((shares ? first : order()).extend(more));
        return defineSignal({ type: `order.e${number}`, version: `1.${minor}.0`, schema, compatibility });
      });
    }).flat();
    return async () => {
      const began = performance.now();
      const catalog = createCatalog(definitions, { onWarning: (message) => check(false, message) });
      const time = (performance.now() - began) / 1000;
      check(catalog.definitions.length === TYPES * 3, "definitions are missing");
      return { time };
    };
  };
}

export const startWorkloads: readonly Workload[] = [true, false].map((shares) => ({
  name: shares ? "catalog-start" : "catalog-start-written-out",
  cold: true,
  contenders: { proved: starting("backward", shares), "no promise": starting("none", shares) },
  comparisons: [{ subject: "proved", against: ["no promise"], figure: "time", atMost: 20 }],
}));
