import { setImmediate as nextTurn } from "node:timers/promises";
import { createBus } from "@sig/bus";
import { createSignal } from "@sig/core";
import { expect, onTestFinished, test } from "vitest";

// What must hold with every library that has asynchronous transactions, on either engine. The stores' tests run it.

/** A library, connected to the database of a store that is not set up yet. It has an empty table `notes (id text)`. */
export interface Trial {
  store: unknown;
  /** The library's object that has no transaction. */
  root?: unknown;
  transaction(work: (tx) => unknown): Promise<unknown>;
  savepoint(tx, work: (inner) => unknown): Promise<unknown>;
  run(tx, sql: string): PromiseLike<unknown>;
  /** The committed ids. */
  notes(): Promise<string[]>;
}

export const HOSTILE = `'); drop table notes; -- " \\ \\' $1 $$ ? ?? :name {a,"b"} NULL %s é 😀`;

/** Has the text in each attribute that a store keeps in a column. */
export const envelopeOf = (text: string) => ({
  id: text,
  subject: text,
  recipient: text,
  topic: text,
  metadata: { correlationid: text },
});

const note = (data, envelope = {}) => createSignal({ type: "note.made", source: "/notes", data, ...envelope });
const UNDO = new Error("undo");
const undone = (work: Promise<unknown>) => expect(work).rejects.toThrow("undo");

export function libraryCases(begin: () => Promise<Trial>) {
  async function start(options = {}) {
    const trial = await begin();
    const bus = createBus({ store: trial.store, ...options });
    onTestFinished(() => bus.close({ timeout: 100 }));
    const log = async (pattern = "**") => {
      const signals = [];
      for await (const { signal } of bus.replay(pattern)) signals.push(signal);
      return signals;
    };
    const write = async (tx, id: string) => {
      await trial.run(tx, `insert into notes values ('${id}')`);
      await bus.publishIn(tx, note(id));
    };
    return { ...trial, bus, log, write, logged: async () => (await log()).map(({ data }) => data) };
  }

  test("a signal commits, rolls back and rolls back to a savepoint with the row, from the very first call", async () => {
    const { transaction, savepoint, write, logged, notes } = await start();
    await transaction((tx) => write(tx, "first"));
    expect(await logged()).toEqual(["first"]);
    await undone(transaction((tx) => write(tx, "rolled back").then(() => Promise.reject(UNDO))));
    await transaction(async (tx) => {
      await write(tx, "before");
      await undone(savepoint(tx, (inner) => write(inner, "taken back").then(() => Promise.reject(UNDO))));
      await savepoint(tx, (inner) => write(inner, "kept"));
      await write(tx, "last");
    });
    expect(await logged()).toEqual(["first", "before", "kept", "last"]);
    expect((await notes()).sort()).toEqual(["before", "first", "kept", "last"]);
  });

  test("a schedule commits and rolls back with the transaction, from the very first call", async () => {
    const { bus, transaction, log } = await start();
    const at = new Date("2999-01-01");
    const hostile = note(HOSTILE, envelopeOf(HOSTILE));
    const answers = [];
    await transaction(async (tx) => answers.push(await bus.scheduleIn(tx, hostile, { at, name: HOSTILE })));
    const put = (tx, data, options) => bus.scheduleIn(tx, note(data), { name: "n", delay: 3_600_000, ...options });
    await undone(transaction((tx) => put(tx, "rolled back", { name: HOSTILE }).then(() => Promise.reject(UNDO))));
    expect([...answers, await bus.schedules.list()]).toEqual([
      { name: HOSTILE },
      [{ name: HOSTILE, at, signal: hostile }],
    ]);

    await transaction((tx) => put(tx, "cancelled", {}));
    expect(await bus.schedules.cancel("n")).toBe(true);
    await transaction(async (tx) => {
      await put(tx, "replaced", {});
      await put(tx, "due", { delay: 0 });
      await put(tx, "not kept", { ifExists: "keep" });
    });
    const handler = (_, { once, scheduleIn }) =>
      transaction(async (tx) => (await once(tx)) && scheduleIn(tx, note("effect", { type: "effect" }), { delay: 0 }));
    await bus.subscribe("note.*", handler, { name: "s" });
    await bus.idle();
    const [due, ...effects] = await log();
    expect([due.data, effects]).toMatchObject(["due", [{ data: "effect", causationid: due.id }]]);
  });

  test("hostile text stays text, in a signal and in the name of a subscription", async () => {
    const { bus, transaction, log, notes } = await start();
    const signals = [HOSTILE, "NULL", "2026-01-01T00:00:00.000Z", HOSTILE.repeat(20)].map((text) =>
      note({ [text]: `${text}\0` }, envelopeOf(text)),
    );
    const answers = [];
    const handler = (signal, { once }) => transaction(async (tx) => answers.push([signal, await once(tx)]));
    await bus.subscribe("**", handler, { name: HOSTILE, recipient: HOSTILE });
    await transaction((tx) => bus.publishIn(tx, signals));
    await bus.idle();

    expect(await log()).toEqual(signals);
    expect(answers).toEqual([[signals[0], true]]);
    expect((await bus.publish(signals)).map(({ duplicate }) => duplicate)).toEqual([true, true, true, true]);
    expect(await notes()).toEqual([]);
  });

  test("once lets the effects of one attempt through: not one that rolled back, nor one after a commit", async () => {
    const { bus, transaction, run, log, notes } = await start();
    const answers = [];
    const handler = async (_, { attempt, once, publishIn }) => {
      await transaction(async (tx) => {
        answers.push(await once(tx));
        if (!answers.at(-1)) return;
        await run(tx, `insert into notes values ('attempt ${attempt}')`);
        await publishIn(tx, note(attempt, { type: "note.filed" }));
        if (attempt === 1) throw UNDO;
      });
      if (attempt === 2) throw new Error("after the commit");
    };
    await bus.subscribe("note.made", handler, { name: "filing", retryInterval: 1 });
    const cause = note("cause");
    await bus.publish(cause);
    await bus.idle();

    expect([answers, await notes()]).toEqual([[true, true, false], ["attempt 2"]]);
    expect(await log("note.filed")).toMatchObject([{ data: 2, causationid: cause.id, correlationid: cause.id }]);
  });

  test("five attempts that overlap have one effect", async () => {
    const { bus, transaction, run, notes } = await start();
    const answers = [];
    const attempt = ({ once }) =>
      transaction(async (tx) => {
        const first = await once(tx);
        await nextTurn();
        if (first) await run(tx, "insert into notes values ('effect')");
        answers.push(first);
      });
    await bus.subscribe("**", (_, context) => Promise.all(Array(5).fill(context).map(attempt)), { name: "filing" });
    await bus.publish(note(1));
    await bus.idle();
    expect([answers.sort(), await notes()]).toEqual([[false, false, false, false, true], ["effect"]]);
  });

  test.each(["at once", "after a slow middleware", "as the first call"])(
    "a call that is not awaited, and writes %s, is neither published after a rollback nor lost in silence",
    async (when) => {
      let ended: Promise<unknown> | undefined;
      const afterTheEnd = () => nextTurn().then(() => Promise.allSettled([ended]));
      const slow = { publish: (_, next) => afterTheEnd().then(() => next()) };
      const { bus, transaction, savepoint, logged } = await start({ middleware: when.includes("slow") ? [slow] : [] });
      if (!when.includes("first")) await bus.ready();
      const outcomes = {};
      const forget = (tx, id) => {
        outcomes[id] = bus.publishIn(tx, note(id)).then(
          () => true,
          () => false,
        );
      };
      const abandon = async (tx, id) => {
        forget(tx, id);
        throw UNDO;
      };

      ended = transaction((tx) => abandon(tx, "rolled back"));
      await undone(ended);
      await outcomes["rolled back"];
      await transaction(async (tx) => {
        ended = savepoint(tx, (inner) => abandon(inner, "taken back"));
        await undone(ended);
        await outcomes["taken back"];
      });
      ended = transaction(async (tx) => forget(tx, "committed"));
      await ended;
      expect(await outcomes.committed.then(logged)).toEqual((await outcomes.committed) ? ["committed"] : []);
    },
  );

  test("a slow middleware is no harm to calls that are awaited, even together", async () => {
    const { bus, transaction, logged } = await start({ middleware: [{ publish: (_, next) => nextTurn().then(next) }] });
    await bus.ready();
    await transaction((tx) => Promise.all([1, 2, 3].map((number) => bus.publishIn(tx, note(number)))));
    expect((await logged()).sort()).toEqual([1, 2, 3]);
  });

  test("what is no transaction is refused", async () => {
    const { bus, root, logged } = await start();
    await expect(bus.publishIn(root, note(1))).rejects.toMatchObject({
      code: "invalid_options",
      message: expect.stringMatching(root ? /is not a transaction: give it/ : /must be a transaction/),
    });
    expect(await logged()).toEqual([]);
  });
}

/** A transaction or a savepoint, for a library that leaves those statements to its user. */
export async function between(run: (sql: string) => unknown, [begin, commit, rollback]: string[], work: () => unknown) {
  await run(begin);
  try {
    await work();
  } catch (error) {
    await run(rollback);
    throw error;
  }
  await run(commit);
}

export const TRANSACTION = ["begin", "commit", "rollback"];
export const SAVEPOINT = ["savepoint part", "release savepoint part", "rollback to savepoint part"];
