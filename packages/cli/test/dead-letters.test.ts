import { parseSignal } from "@sig/core";
import { expect, test } from "vitest";
import { sqlitePlace } from "./engines.js";
import { event, fromLines } from "./events.js";
import { busOn, incident } from "./incident.js";
import { workspace } from "./sig.js";

test("--json gives scripts the status and every dead letter, however many pages they fill", {
  tags: ["slow"],
}, async () => {
  const { folder, sig } = workspace();
  const { bus, letters } = await incident(sqlitePlace(folder).open(), { count: 450 });
  expect(JSON.parse((await sig(["status", "--json"])).stdout)).toEqual(JSON.parse(JSON.stringify(await bus.stats())));
  const all = JSON.parse(JSON.stringify(await letters()));
  expect(fromLines((await sig(["dlq", "list", "--json"])).stdout)).toEqual(all);
  const page = await sig(["dlq", "list", "--json", "--after", String(all[9].id), "--limit", "201"]);
  expect(fromLines(page.stdout)).toEqual(all.slice(10, 211));
  expect((await sig(["dlq", "redrive", "billing", "--json"])).stdout).toBe('{"redriven":450}\n');
});

test("a dead letter that is named is shown with its stack", async () => {
  const { folder, sig } = workspace();
  const [, second] = await (await incident(sqlitePlace(folder).open())).letters();
  const { stdout } = await sig(["dlq", "list", "billing", String(second?.id)]);
  expect(stdout.match(/^Dead letter \d+/gm)).toEqual([`Dead letter ${second?.id}`]);
  expect(stdout).toMatch(/at .*incident\.ts/);
});

test("a wrong name or id is a failure, and not an empty result", async () => {
  const { folder, sig } = workspace();
  const { letters } = await incident(sqlitePlace(folder).open());
  for (const line of ["list biling", "redrive biling", "purge biling --yes"]) {
    expect(await sig(["dlq", ...line.split(" ")])).toEqual({
      code: 1,
      stdout: "",
      stderr: 'sig: there is no subscription "biling": this store has "billing", "mailer"\n',
    });
  }
  const id = String((await letters())[0]?.id);
  expect((await sig(["dlq", "list", "mailer", id])).code).toBe(1);
  expect(await sig(["dlq", "list", "mailer"])).toEqual({ code: 0, stdout: "", stderr: "No dead letters.\n" });
  expect(await sig(["dlq", "purge", "billing", id, id, "999", "--yes"])).toEqual({
    code: 1,
    stdout: "Purged 1 dead letter.\n",
    stderr: "sig: this subscription has 1 of the 2 dead letters that you named\n",
  });
  expect(await letters()).toHaveLength(2);
});

test("a dead letter that cannot be decoded is listed with its bytes", async () => {
  const { folder, sig } = workspace();
  const codec = {
    encoding: "private",
    encode: () => new Uint8Array([0, 255, 128]),
    decode: () => expect.unreachable(),
  };
  await busOn(sqlitePlace(folder).open({ codec })).publish(parseSignal(event("x")));
  const bus = busOn(sqlitePlace(folder).open());
  await bus.subscribe("**", () => {}, { name: "all" });
  await bus.idle();
  expect((await sig(["dlq", "list"])).stdout).toMatch(/decode_failed.*3 bytes that cannot be decoded/s);
  expect(fromLines((await sig(["dlq", "list", "--json"])).stdout)).toMatchObject([{ raw: "AP+A" }]);
});

test("no escape sequence in a signal or an error gets through", async () => {
  const { folder, sig } = workspace();
  const text = "\x1b]0;title\x07 \x9b2J \u202e \r";
  const [letter] = await (await incident(sqlitePlace(folder).open(), { text, name: "bill\u202eing" })).letters();
  const lines = ["status", "status --json", "dlq list", "dlq list --json", `dlq list bill\u202eing ${letter?.id}`];
  for (const line of [...lines, "replay", "replay --text", "replay --text --id payment-0", "dlq list \x1b[2J"]) {
    const { stdout, stderr } = await sig(line.split(" "));
    expect(stdout + stderr).toContain("\\u202e");
    expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
  }
});
