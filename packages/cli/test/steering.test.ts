import { createSignal, SigError } from "@sig/core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { type Engine, engines, sqlitePlace } from "./engines.js";
import { events, fromLines, toLines } from "./events.js";
import { busOn, incident } from "./incident.js";
import { workspace } from "./sig.js";

const job = (init: object = {}) => createSignal({ type: "job.due", source: "/t", ...init });

for (const engine of engines) {
  describe.skipIf(engine.missing)(`on ${engine.name}`, { tags: engine.tags }, () => {
    let server: Awaited<ReturnType<Engine["start"]>>;
    beforeAll(async () => {
      server = await engine.start();
    });
    afterAll(() => server?.stop());

    test("an engineer on call sees why it retries and for whom, pauses it, seeks, resumes and removes it", async () => {
      const place = server.place("steered");
      const { sig } = workspace({ SIG_STORE: place.address });
      const bus = busOn(place.open());
      const errors: string[] = [];
      bus.events.on("error", ({ code }) => errors.push(code));
      const handled: number[] = [];
      let down = true;
      const cause = new RangeError("it is Sunday");
      await bus.subscribe(
        "job.*",
        (_, { position }) => {
          if (down) throw new SigError("shut", "the bank is closed", { cause, retryable: true, retryAfter: 3_600_000 });
          handled.push(position);
        },
        { name: "billing" },
      );
      const stored = await bus.publish(["acme", "acme", "acme", "beta"].map((recipient) => job({ recipient })));
      const standing = async () => (await bus.stats()).subscriptions[0];
      await expect.poll(standing).toMatchObject({ retrying: 4, lastFailure: {} });

      const { stdout } = await sig(["status", "billing"]);
      expect(stdout).toMatch(/Oldest signal +stored \d+s ago, at 2.*Dead letters +0\n/s);
      expect(stdout).toMatch(
        /Last failure, \d+s ago.*\[shut\]: the bank is closed.*because of RangeError: it is Sunday/s,
      );
      expect(stdout).toMatch(/Backlog\n +RECIPIENT +SIGNALS +SHARE\n +acme +3 +75%\n +beta +1 +25%\n$/);

      expect((await sig(["pause", "billing"])).code).toBe(0);
      down = false;
      expect((await sig(["seek", "billing", "--after", String(stored[1]?.position), "--yes"])).code).toBe(0);
      expect([await standing(), handled]).toMatchObject([{ paused: true, lag: 2, retrying: 0 }, []]);
      expect((await sig(["resume", "billing"])).stdout).toBe('Resumed "billing".\n');
      await expect.poll(() => handled.toSorted()).toEqual(stored.slice(2).map(({ position }) => position));

      expect((await sig(["remove", "billing", "--yes"])).stdout).toBe('Removed "billing".\n');
      expect(await standing()).toBeUndefined();
      await expect.poll(() => errors).toContain("unknown_subscription");
    });

    test("a signal is published with a delay, listed and cancelled", async () => {
      const place = server.place("scheduled");
      const { sig } = workspace({ SIG_STORE: place.address });
      const made = await sig(["publish", "--type", "a.b", "--data", "1", "--delay", "2h", "--name", "x y", "--json"]);
      const { name, at } = JSON.parse(made.stdout);
      expect([name, Math.round((Date.parse(at) - Date.now()) / 3_600_000)]).toEqual(["x y", 2]);
      const bus = busOn(place.open());
      await bus.repeat(job(), { name: "report", cron: "30 2 1 1 *", timeZone: "Europe/Berlin" });
      const { stdout } = await sig(["schedules", "list"]);
      expect(stdout).toMatch(/Z {2}in (120m|2h) +'x y' {2}a\.b$/m);
      expect(stdout).toMatch(/report {2}job\.due {2}cron '30 2 1 1 \*' in Europe\/Berlin$/m);
      expect(await sig(["schedules", "cancel", "x y", "gone", "--yes"])).toEqual({
        code: 1,
        stdout: "Cancelled 1 schedule.\n",
        stderr: 'sig: there is no schedule "gone": it may have fired already\n',
      });
      expect([await bus.schedules.list(), (await bus.stats()).head]).toMatchObject([[{ name: "report" }], 0]);
    });
  });
}

test("among a thousand subscriptions, those in trouble come first and stay on the screen", {
  tags: ["slow"],
}, async () => {
  const { folder, sig, onTerminal } = workspace();
  const store = sqlitePlace(folder).open();
  const bus = busOn(store);
  const connection = store.connect();
  const terms = {
    patterns: ["quiet"],
    ordered: false,
    after: 0,
    update: false,
    lease: 1000,
    maxInFlight: 1,
    wake() {},
  };
  await Promise.all(Array.from({ length: 998 }, (_, index) => connection.consume({ ...terms, name: `a-${index}` })));
  await connection.close();
  await bus.subscribe("job.*", () => Promise.reject(new Error("no \x1b[2J")), { name: "z", retryInterval: 3_600_000 });
  await (await bus.subscribe("job.*", () => {}, { name: "y" })).close();
  await bus.pauseSubscription("y");
  await bus.publish(job({ subject: "\u202e" }));
  await expect.poll(async () => (await bus.stats()).subscriptions.at(-1)?.retrying).toBe(1);

  const { stdout } = await onTerminal(["status"], { env: { NO_COLOR: "1" } }).ended;
  expect(stdout).toMatch(/DEAD LETTERS\r\nz +job\.\* +\d+s +1 +0 +1 +0\r\ny \(paused\) /);
  expect(stdout).toContain("… and 980 more subscriptions, 0 in trouble.");
  expect(stdout).toMatch(/z last failed \d+s ago: no \\u001b\[2J.*sig status z/s);
  expect((await sig(["status"])).stdout.match(/^a-\d+/gm)).toHaveLength(998);
  expect((await sig(["status", "z"])).stdout).toMatch(/no \\u001b.*\\u202e +1 +100%/s);
  expect(JSON.parse((await sig(["status", "z", "--json"])).stdout)).toMatchObject({
    lastFailure: { error: { name: "Error" } },
    backlog: { by: "order key", sampled: false, keys: [{ key: "\u202e", count: 1, share: 1 }] },
  });
  expect((await sig(["pause", "zz"])).stderr).toContain("this store has 1,000, which sig status lists");
});

describe("what cannot be undone", () => {
  async function setUp() {
    const space = workspace();
    const { bus } = await incident(sqlitePlace(space.folder).open());
    await bus.schedule(job(), { name: "later", delay: 3_600_000 });
    return { ...space, look: async () => [await bus.stats(), await bus.schedules.list()] };
  }

  test.each([
    ["seek mailer --to now", 'Move "mailer", which has 3 signals to handle, to the end of the log?'],
    ["remove mailer", 'Remove "mailer", with 3 signals to handle and 0 dead letters?'],
    ["schedules cancel later", 'Cancel the schedule "later"?'],
  ])("is asked about first: %s", async (line, question) => {
    const { sig, onTerminal, look } = await setUp();
    const before = await look();
    const answer = async (text: string) => {
      const running = onTerminal(line.split(" "));
      await running.says("stdout", question);
      running.child.stdin.write(text);
      return (await running.ended).code;
    };
    expect(await sig(line.split(" "))).toMatchObject({ code: 2, stderr: expect.stringContaining("add --yes") });
    expect([await answer("\n"), await look()]).toEqual([1, before]);
    expect(await answer("y\n")).toBe(0);
    expect(await look()).not.toEqual(before);
  });

  test("is refused when read-only, as is every other change, and when it is not clear", async () => {
    const { sig, look } = await setUp();
    const before = await look();
    const changes = ["pause mailer", "resume mailer", "seek mailer --to now -y", "remove mailer -y"];
    const more = [
      "schedules cancel later -y",
      "publish --type a --delay 1s",
      "dlq redrive billing",
      "dlq purge billing -y",
    ];
    for (const line of [...changes, ...more]) {
      const { code, stderr } = await sig(line.split(" "), { env: { SIG_READ_ONLY: "1" } });
      expect([line, code, stderr]).toEqual([line, 2, expect.stringContaining("--read-only")]);
    }
    expect((await sig(["status", "mailer", "--read-only"])).code).toBe(0);
    for (const [line, code, words] of [
      ["seek mailer -y", 2, "say where to"],
      ["seek mailer --to now --after 1 -y", 2, "say where to"],
      ["seek mailer --after 60 -y", 1, "the log ends at position 6"],
      ["publish --type a --delay 5", 2, "with its unit"],
      ["publish --type a --name n", 2, "needs --delay or --at"],
    ] as const) {
      expect(await sig(line.split(" "))).toMatchObject({ code, stderr: expect.stringContaining(words) });
    }
    expect(await look()).toEqual(before);
  });
});

test("a file is scheduled whole and listed over many pages, and watching the store fires none of it", {
  tags: ["slow"],
}, async () => {
  const { folder, sig, start } = workspace();
  const input = `${toLines(events(450))}\n{}\n`;
  expect(await sig(["publish", "--at", "2020-01-01"], { input })).toMatchObject({
    stdout: "450 scheduled, 1 refused\n",
  });
  const bus = busOn(sqlitePlace(folder).open());
  const tail = start(["tail"]);
  await tail.says("stderr", "Following");
  await bus.publish(job({ id: "seen" }));
  await tail.says("stdout", "seen");
  const listed = fromLines((await sig(["schedules", "list", "--json"])).stdout) as { signal: unknown }[];
  expect(new Set(listed.map(({ signal }) => signal))).toEqual(new Set(events(450)));
  expect(await sig(["schedules", "list", "--limit", "1"])).toMatchObject({
    stdout: expect.stringMatching(/^2020-01-01T00:00:00.000Z {2}[\d,]+d late .*\n$/),
    stderr: expect.stringContaining("overdue"),
  });
  bus.on("**", () => {});
  await bus.idle();
  expect((await bus.stats()).head).toBe(451);
});
