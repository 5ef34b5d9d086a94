import { expect, test } from "vitest";
import { Foresight } from "../src/records/foresight.js";
import { range } from "./server.js";

test.each([
  ["spread out", (seq) => 1 + ((seq * 7919) % 30_000)],
  ["for one instant", () => 15_000],
])("a process finds each of far more schedules than it keeps in mind, %s, in time", async (_, dueOf) => {
  const stream = new Map(range(30_000, 1).map((seq) => [seq, { seq, name: `n${seq}`, due: dueOf(seq) }]));
  let read = 0;
  const foresight = new Foresight({
    head: async () => 30_000,
    async page(after) {
      const entries = range(1000, after + 1).flatMap((seq) => stream.get(seq) ?? []);
      read += entries.length;
      return { entries, through: after + 1000 };
    },
  });

  for (let now = 0; now <= 30_000; now += 1000) {
    do {
      await foresight.refresh(now);
      const due = foresight.due(now, false, 1000);
      expect(due.filter((seq) => !(stream.get(seq).due <= now && stream.delete(seq)))).toEqual([]);
      foresight.forget(due);
    } while ((foresight.outlook(now).due ?? Number.POSITIVE_INFINITY) <= now);
    expect([...stream.values()].filter(({ due }) => due <= now)).toEqual([]);
  }
  expect(read).toBeLessThan(5 * 30_000);
});
