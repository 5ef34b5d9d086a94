/** @module-tag slow */
import { type Bus, createBus, memoryStore } from "@sig/bus";
import { SigError } from "@sig/core";
import { isMissing } from "@sig/harness";
import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { CHROMIUM, texts, useBrowser } from "./browser.js";
import { running, signal, stored } from "./running.js";

const HOUR = 3_600_000;
const MARKUP = "<img src=x>";

/** A subscription whose signals wait an hour for their next attempt, until it is mended. */
async function retrying(bus: Bus, name: string) {
  const state = { down: true, handled: [] as number[] };
  const error = new SigError("shut", `the bank is closed ${MARKUP}`, {
    cause: new Error("503"),
    retryable: true,
    retryAfter: HOUR,
  });
  await bus.subscribe(
    "job.*",
    (_, { position }) => (state.down ? Promise.reject(error) : state.handled.push(position)),
    {
      name,
    },
  );
  await bus.publish(["acme", "acme", "acme", MARKUP].map((recipient) => signal("job.due", { recipient })));
  return state;
}

const standing = async (bus: Bus) => (await bus.stats()).subscriptions[0];
const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();

describe.skipIf(isMissing(CHROMIUM))("the page", () => {
  const open = useBrowser();

  test("finds the troubled subscription among a thousand, why it retries, and who holds its backlog", async () => {
    const store = memoryStore();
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
    for (let index = 0; index < 999; index++) await connection.consume({ ...terms, name: `a-${index}` });
    const { bus, url } = await running({}, createBus({ store }));
    await retrying(bus, "zeta");
    const page = await open(url);
    await texts(page, "tbody tr:first-child :is(.key, .status, .reason)").toEqual([
      "zeta",
      "Retrying",
      `the bank is closed ${MARKUP}`,
    ]);
    await texts(page, ".table .gap span").toEqual(["950 more subscriptions, 0 in trouble"]);
    await press(page, "Show more");
    await texts(page, "tbody .key").toHaveLength(100);

    await page.keyboard.press("f");
    await page.keyboard.type("A-77 quiet");
    await texts(page, "tbody .key").toEqual(["a-77", ...Array.from({ length: 10 }, (_, digit) => `a-77${digit}`)]);
    await page.getByLabel("Filter subscriptions").fill("bank");
    await texts(page, "tbody .key").toEqual(["zeta"]);
    for (const key of ["Escape", "j", "Enter"]) await page.keyboard.press(key);
    await texts(page, ".panel .failure-message").toEqual([`the bank is closed ${MARKUP}`, "503"]);
    await texts(page, ".figures p").toEqual([
      "Lag4",
      expect.stringMatching(/^Oldest signal\d+ s$/),
      "In flight0",
      "Retrying4",
      "Dead letters0",
    ]);
    await texts(page, ".backlog li").toEqual(["acme375%", `${MARKUP}125%`]);
    expect(await page.locator(".workspace img").count()).toBe(0);
  });

  test("sorts the subscriptions by a figure", async () => {
    const { bus, url } = await running();
    for (const name of ["a", "b"]) await (await bus.subscribe(name, () => {}, { name })).close();
    for (const name of ["a", "b"]) await bus.pauseSubscription(name);
    await bus.publish([signal("a"), signal("b"), signal("b")]);
    const page = await open(url);
    await texts(page, "tbody .lag").toEqual(["1", "2"]);
    await press(page, "Lag");
    await texts(page, "tbody .lag").toEqual(["2", "1"]);
  });

  test("pauses, seeks, resumes and removes a subscription, and asks before what cannot be undone", async () => {
    const { bus, url } = await running();
    bus.events.on("error", () => {});
    const billing = await retrying(bus, "billing");
    const page = await open(`${url}#/subscriptions?open=billing`);
    await press(page, "Pause");
    await texts(page, ".panel .status").toEqual(["Paused"]);
    billing.down = false;

    await press(page, "Seek…");
    await press(page, "Move");
    await page.getByLabel("The end of the log").check();
    await press(page, "Cancel");
    expect(await standing(bus)).toMatchObject({ paused: true, lag: 4, retrying: 4 });
    for (const [label, value, lag] of [
      ["Local time", "2020-01-01T10:00", 4],
      ["Position", "2", 2],
    ] as const) {
      await press(page, "Seek…");
      await page.getByLabel(label, { exact: true }).fill(value);
      await press(page, "Move");
      await expect.poll(() => standing(bus)).toMatchObject({ lag, retrying: 0 });
    }
    expect(billing.handled).toEqual([]);
    await press(page, "Resume");
    await expect.poll(() => billing.handled).toEqual([3, 4]);

    await press(page, "Remove…");
    await page.keyboard.press("Enter");
    await page.getByRole("dialog").waitFor({ state: "detached" });
    expect(await standing(bus)).toBeDefined();
    await press(page, "Remove…");
    await press(page, "Remove");
    await page.getByText("No subscriptions yet").waitFor();
    expect(await standing(bus)).toBeUndefined();
  });

  test("publishes with a delay, pages through the schedules, and cancels one after asking", async () => {
    const { bus, url } = await running();
    const page = await open(`${url}#/schedules`);
    await texts(page, ".schedules h2").toEqual(["No schedules"]);
    await press(page, "Publish later…");
    const fields = { Type: "report.due", Data: "{", Delay: "5", Name: MARKUP };
    for (const [label, value] of Object.entries(fields)) await page.getByRole("dialog").getByLabel(label).fill(value);
    await press(page, "Schedule");
    await texts(page, "dialog .callout").toEqual([expect.stringContaining("The data must be JSON")]);
    await page.getByLabel("Data").fill('{"cents":12345678901234567890}');
    await press(page, "Schedule");
    await texts(page, "li.row :is(.wait, .name, .type)").toEqual(["in 5 min", MARKUP, "report.due"]);
    expect(await bus.schedules.list()).toMatchObject([{ signal: { data: { cents: 12345678901234567890n } } }]);

    await press(page, `Cancel ${MARKUP}`);
    await press(page, "Keep it");
    expect(await bus.schedules.list()).toHaveLength(1);
    await press(page, `Cancel ${MARKUP}`);
    await press(page, "Cancel the schedule");
    await texts(page, ".schedules h2").toEqual(["No schedules"]);
    expect(await stored(bus)).toEqual([]);

    for (let index = 0; index < 52; index++) await bus.schedule(signal("a"), { at: new Date(0) });
    await bus.repeat(signal("b"), { name: "tick", every: 1.5 * HOUR });
    await texts(page, ".view > .callout").toEqual([expect.stringContaining("overdue")]);
    await page.getByRole("link", { name: "Later schedules" }).click();
    await texts(page, "li.row :is(.type, .tag)").toEqual(["a", "a", "every 90 minutes", "b"]);
  });

  test("offers no change when it is read-only, and the server refuses each", async () => {
    const { bus, url } = await running({ readOnly: true });
    await retrying(bus, "billing");
    await bus.schedule(signal("a"), { name: "billing", delay: HOUR });
    const page = await open(`${url}#/subscriptions?open=billing`);
    await texts(page, ".backlog li").toHaveLength(2);
    await texts(page, ".panel button").toEqual(["Count again"]);
    await page.goto(`${url}#/schedules`);
    await texts(page, "li.row").toHaveLength(1);
    await texts(page, "main button:visible").toEqual([]);

    const before = [await bus.stats(), await bus.schedules.list()];
    for (const route of ["pause", "resume", "seek", "remove", "cancel", "schedule"]) {
      const body = "name=billing&to=now&type=a";
      expect((await fetch(`${url}private/${route}`, { method: "POST", body })).status).toBe(403);
      expect((await fetch(`${url}private/${route}?${body}`)).status).toBe(405);
    }
    expect([await bus.stats(), await bus.schedules.list()]).toEqual(before);
  });
});

test("a change that is not clear is refused, with the reason", async () => {
  const { bus, url } = await running();
  await retrying(bus, "billing");
  for (const [route, body, status, words] of [
    ["seek", "name=billing", 400, "say where"],
    ["seek", "name=billing&to=after", 400, "say where"],
    ["seek", "name=billing&to=after&after=40", 400, "the log ends at position 4"],
    ["seek", "name=billing&to=since&since=soon", 400, "must be a valid Date"],
    ["pause", "name=biling", 404, "no subscription"],
    ["schedule", "type=a&delay=-1", 400, "delay must be"],
    ["schedule", "delay=1", 400, "type"],
  ] as const) {
    const answer = await fetch(`${url}private/${route}`, { method: "POST", body });
    expect([body, answer.status, await answer.text()]).toEqual([body, status, expect.stringContaining(words)]);
  }
  expect(await standing(bus)).toMatchObject({ lag: 4, paused: false });
});
