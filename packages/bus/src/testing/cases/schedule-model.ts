import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { range, replayed, signal, sorted } from "../steps.js";
import type { Cases, Trial } from "../trial.js";
import { firingBus, HOUR, listAll, withSchedules } from "./schedules.js";

const STEPS = 80;
const NAMES = 6;
/** Its next run is in 2069. */
const CENTURY = 876_000 * HOUR;

/** What a store must do with schedules, in a map. */
class Model {
  readonly waiting = new Map<string, { readonly at: number; readonly data: number }>();
  readonly published: number[] = [];

  list(): [name: string, at: number, data: unknown][] {
    const all = [...this.waiting].sort(([a, first], [b, second]) => first.at - second.at || (a < b ? -1 : 1));
    return all.map(([name, { at, data }]) => [name, at, data]);
  }

  fire(): void {
    for (const [name, { at, data }] of this.waiting) {
      if (at > Date.now()) continue;
      this.waiting.delete(name);
      this.published.push(data);
    }
  }
}

/** Two processes take random steps. Every time is long past or far off, so the model knows what is due. */
async function followModel(trial: Trial): Promise<void> {
  let draws = 0;
  const below = (limit: number): number => createHash("sha256").update(String(draws++)).digest().readUInt32BE() % limit;
  const [first, second] = [await trial.bus(), await trial.bus()];
  const model = new Model();

  for (const data of range(STEPS)) {
    const bus = below(2) === 0 ? first : second;
    const name = `n${below(NAMES)}`;
    const old = model.waiting.get(name);
    const step = below(10);
    if (step < 5) {
      const at = below(3) + (below(2) === 0 ? 0 : CENTURY);
      const ifExists = step < 2 ? "keep" : "replace";
      const standing = ifExists === "keep" && old ? old : { at, data };
      model.waiting.set(name, standing);
      const answer = await bus.schedule(signal("job", data), { name, at: new Date(at), ifExists });
      assert.deepEqual(answer, { name, at: new Date(standing.at) });
    } else if (step === 5) {
      model.waiting.set(name, { at: CENTURY, data });
      await bus.repeat(signal("job", data), { name, every: CENTURY });
    } else if (step < 9) {
      assert.equal(await bus.schedules.cancel(name), model.waiting.delete(name));
    } else {
      model.fire();
      await (await firingBus(trial)).bus.close();
      assert.deepEqual(sorted(await replayed(bus, "job")), sorted(model.published));
    }
    const listed = (await listAll(below(2) === 0 ? first : second, 4)).map((one) => [
      one.name,
      one.at.getTime(),
      one.signal?.data,
    ]);
    assert.deepEqual(listed, model.list(), `after step ${data}`);
  }
}

export const scheduleModelCases: Cases = withSchedules({ "random steps agree with a model": followModel });
