import { createSignal } from "@sig/core";
import { createSerde } from "@sig/serde";
import { msgpack } from "@sig/serde/msgpack";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { type Engine, engines, sqlitePlace } from "./engines.js";
import { event, events, fromLines, idsIn, toLines } from "./events.js";
import { busOn, incident } from "./incident.js";
import { workspace } from "./sig.js";

class Money {
  cents = 0n;
}

for (const engine of engines) {
  describe.skipIf(engine.missing)(`on ${engine.name}`, { tags: engine.tags }, () => {
    let server: Awaited<ReturnType<Engine["start"]>>;
    let made = 0;
    beforeAll(async () => {
      server = await engine.start();
    });
    afterAll(() => server?.stop());

    function fresh() {
      const place = server.place(`store_${made++}`);
      return { place, ...workspace({ SIG_STORE: place.address }) };
    }

    test("an engineer on call finds what is behind, why a signal failed and what caused it, and redrives it", async () => {
      const { place, sig } = fresh();
      const { bank, letters } = await incident(place.open());

      const status = await sig(["status"]);
      expect(status.stdout).toMatch(/^billing +payment\.\* +0 +0 +0 +3$/m);
      expect(status.stdout).toMatch(/^mailer +order\.\* +\d+s +3 +0 +0 +0$/m);
      expect(status.stderr).toContain("sig dlq list billing");

      const { stdout } = await sig(["dlq", "list", "billing", "--limit", "1"]);
      expect(stdout).toContain("Error: the bank is closed\n  because of RangeError: it is Sunday");
      const [, id = "", hint = "", n] = /^Dead letter (\d+):.*led to it: sig (.*order-(\d))\n\n$/s.exec(stdout) ?? [];
      expect(idsIn((await sig(hint.split(" "))).stdout)).toEqual([`order-${n}`, `payment-${n}`]);

      bank.open = true;
      expect(await sig(["dlq", "redrive", "billing", id])).toEqual({
        code: 0,
        stdout: "Redrove 1 dead letter.\n",
        stderr: "",
      });
      await expect.poll(() => bank.paid).toEqual([`payment-${n}`]);
      expect(await sig(["dlq", "purge", "billing", "--yes", "--json"])).toMatchObject({ stdout: '{"purged":2}\n' });
      expect(await letters()).toEqual([]);
    });

    test("a log moves there and back whole, with the application's classes, and moving it again adds nothing", async () => {
      const { place, folder, shell } = fresh();
      const price = Object.assign(new Money(), { cents: 2n ** 70n });
      const signals = [
        { price, byDay: new Map([[new Date(0), price]]), padding: "x".repeat(5000) },
        new Uint8Array([0, 255, 128]),
        "\u009b2J \u202e \0 é 😀",
        ...Array.from({ length: 1200 }, (_, index) => ({ index })),
      ].map((data) => createSignal({ type: "Order Placed", source: "/shop", data, metadata: { tenant: 7 } }));
      const codec = createSerde({ types: [Money], format: msgpack, compress: true });
      await busOn(sqlitePlace(folder, "old").open({ codec })).publish(signals);

      const move = "sig replay --store old.db | sig publish";
      expect(await shell(`${move} && ${move} && sig replay | sig publish --store new.db`)).toEqual({
        code: 0,
        stdout: ["1,203 stored, 0", "0 stored, 1,203", "1,203 stored, 0"]
          .map((n) => `${n} duplicate, 0 refused\n`)
          .join(""),
        stderr: "",
      });
      for (const copy of [place, sqlitePlace(folder, "new")]) {
        const read = [];
        for await (const { signal } of busOn(copy.open({ codec })).replay("**")) read.push(signal);
        expect(read).toStrictEqual(signals);
      }
    });

    test("tail follows what another process publishes, and ends quietly on Ctrl-C", async () => {
      const { place, start, sig } = fresh();
      await busOn(place.open()).publish(createSignal({ type: "order.placed", source: "/shop", id: "past" }));
      const tail = start(["tail", "order.*"]);
      await tail.says("stderr", "Following");
      await sig(["publish"], { input: toLines([event("a"), event("b", { type: "user.left" }), event("c")]) });
      await tail.says("stdout", '"c"');
      tail.child.kill("SIGINT");
      const { code, stdout, stderr } = await tail.ended;
      expect([code, idsIn(stdout), stderr]).toEqual([0, ["a", "c"], "Following order.*. Press Ctrl-C to stop.\n"]);
    });

    test("serve shows the inspector, and stores what is posted to it", async () => {
      const { start, sig } = fresh();
      const serve = start(["serve", "--port", "0"]);
      await serve.says("stdout", "/\n");
      const url = serve.output.stdout.trim();
      expect((await fetch(url)).headers.get("content-type")).toContain("text/html");
      const headers = { "content-type": "application/cloudevents-batch+json" };
      const answer = await fetch(`${url}signals`, { method: "POST", headers, body: JSON.stringify(events(2)) });
      expect(answer.status).toBe(202);
      serve.child.kill("SIGTERM");
      expect((await serve.ended).code).toBe(0);
      expect(fromLines((await sig(["replay"])).stdout)).toEqual(events(2));
    });

    test("no command that needs a store creates one", { tags: ["slow"] }, async () => {
      const { sig } = fresh();
      const lines = [
        "replay",
        "tail",
        "dlq list",
        "dlq redrive a",
        "dlq purge a --yes",
        "pause a",
        "schedules list",
        "serve --read-only --port 0",
      ];
      // The last would succeed if any before it had made the store.
      for (const line of [...lines, "status"]) {
        const { code, stdout, stderr } = await sig(line.split(" "));
        expect({ line, code, stdout }).toEqual({ line, code: 1, stdout: "" });
        expect(stderr).toMatch(/^sig: .*no (Sig store|Sig stream|such file).*\n$/);
      }
    });
  });
}
