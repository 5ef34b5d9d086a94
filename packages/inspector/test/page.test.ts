import { readFile } from "node:fs/promises";
import { SigError, ValidationError } from "@sig/core";
import { isMissing } from "@sig/harness";
import { createInspector } from "@sig/inspector";
import { deserialize } from "@sig/serde";
import { describe, expect, test } from "vitest";
import { CHROMIUM, texts, useBrowser } from "./browser.js";
import { broken, running, STRUCTURED, serving, signal, stored, TOKEN } from "./running.js";

const many = (count: number, type: string) => Array.from({ length: count }, () => signal(type));

describe.skipIf(isMissing(CHROMIUM))("the page", () => {
  const open = useBrowser();

  test("shows who is behind, why a signal failed and what caused it, and redrives it", async () => {
    const { bus, url } = await running({ basePath: "/ops" });
    const billing = await broken(bus, "billing", new SigError("declined", "no funds", { cause: new Error("402") }));
    (await bus.subscribe("**", () => {}, { name: "mailer" })).pause();
    const order = signal("order.placed");
    const payment = signal("payment.due", { cause: order, data: { cents: 1999n } });
    await bus.publish([
      order,
      payment,
      signal("receipt.sent", { cause: payment }),
      signal("stock.held", { cause: order }),
    ]);

    const page = await open(url);
    await texts(page, ".tile:first-child :is(b, .muted)").toEqual(["mailer", "4 signals to handle"]);
    await texts(page, ".legend .key").toEqual(["billing", "mailer"]);
    await page.locator(".chart").first().press("ArrowRight");
    await texts(page, ".readout:visible p:has(b)").toContain("mailer4");

    await page.getByRole("row", { name: "billing" }).getByRole("link", { name: "1" }).click();
    await page.getByRole("link", { name: "no funds" }).click();
    await texts(page, ".failure-message").toEqual(["no funds", "402"]);
    await texts(page, ".panel .code.value").toEqual(["{ cents: 1999n }"]);

    await page.getByRole("link", { name: "Show causes" }).click();
    await texts(page, ".tree .type").toEqual(["order.placed", "payment.due", "receipt.sent", "stock.held"]);
    await texts(page, ".tree [aria-level='2'].match .type").toEqual(["payment.due"]);
    await page.getByRole("link", { name: "order.placed" }).click();
    await texts(page, ".panel dd").toContain(order.id);
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: "Download" }).click(),
    ]);
    expect(deserialize(await readFile(await file.path()))).toEqual(order);

    await page.goBack();
    await page.goBack();
    billing.mend();
    await page.getByRole("button", { name: "Redrive", exact: true }).click();
    await expect.poll(() => billing.handled).toEqual([payment]);
    await texts(page, ".letters h2").toEqual(["No dead letters"]);
  });

  test("follows the stream, filters it and pauses it", async () => {
    const { bus, url } = await running();
    const page = await open(`${url}#/stream`);
    await texts(page, ".notice h2").toEqual(["Waiting for the first signal"]);
    await bus.publish([signal("order.placed"), signal("stock.held")]);
    await texts(page, ".signals .type").toEqual(["stock.held", "order.placed"]);

    await page.getByLabel("Filter by pattern").fill("order*");
    await texts(page, ".callout").toEqual([expect.stringContaining("a wildcard is a whole segment")]);
    await page.getByLabel("Filter by pattern").fill("order.*, **.sent");
    await bus.publish([signal("stock.freed"), signal("mail.sent")]);
    await texts(page, ".signals .type").toEqual(["mail.sent", "order.placed"]);

    await page.getByRole("button", { name: "Pause" }).click();
    await bus.publish(signal("order.paid"));
    await page.waitForResponse(async (response) => (await response.json()).heads?.includes(5));
    await page.waitForRequest(/state/);
    await texts(page, ".signals .type").toEqual(["mail.sent", "order.placed"]);
    await page.getByRole("button", { name: "Resume" }).click();
    await texts(page, ".signals .type").toEqual(["order.paid", "mail.sent", "order.placed"]);
  });

  test("fills an empty stream though the panel is open, and holds it from then on", async () => {
    const { bus, url } = await running();
    const page = await open(`${url}#/stream?signal=1`);
    await page.getByText("Waiting for the first signal").waitFor();
    await bus.publish(signal("order.placed"));
    await texts(page, ".signals .type").toEqual(["order.placed"]);
    await page.getByText("Held while you read").waitFor();
  });

  test("says when the stream is sampled, shows what it skipped on request, and stays bounded", {
    tags: ["slow"],
  }, async () => {
    const { bus, url } = await running();
    const page = await open(`${url}#/stream`);
    await page.getByText("Waiting for the first signal").waitFor();
    await bus.publish(signal("first"));
    await texts(page, ".signals .type").toEqual(["first"]);
    await bus.publish(many(5000, "burst"));
    await page.getByText("Sampled").waitFor();
    const skipped = async () => Number((await page.locator(".gap").first().innerText()).replace(/\D/g, ""));
    const accounted = async () => (await page.locator("a.row").count()) + (await skipped());
    const before = await skipped();
    expect(await accounted()).toBe(5001);
    await page.getByRole("button", { name: "Show them" }).dispatchEvent("click");
    await texts(page, "a.row").toHaveLength(201);
    expect(await skipped()).toBe(before - 100);
    expect(await accounted()).toBe(5001);

    await page.keyboard.press("Escape");
    for (let round = 1; (await page.getByText("Look further back").count()) === 0; round++) {
      await bus.publish(many(100, `round${round}`));
      await page.getByText(`round${round}`).first().waitFor();
    }
    expect(await page.locator(".signals li").count()).toBe(301);
  });

  test("pages through dead letters, and redrives all of one subscription after asking", {
    tags: ["slow"],
  }, async () => {
    const { bus, url } = await running();
    const [billing, ledger] = [await broken(bus, "billing"), await broken(bus, "ledger")];
    await bus.publish(many(60, "payment.due"));
    await bus.idle();
    billing.mend();
    ledger.mend();
    const page = await open(`${url}#/dead-letters?subscription=billing`);
    await texts(page, "a.row .owner").toEqual(Array(50).fill("billing"));
    await page.getByRole("link", { name: "Newer dead letters" }).click();
    await texts(page, "a.row .owner").toHaveLength(10);
    for (const [choice, count] of [
      ["Cancel", 0],
      ["Redrive", 60],
    ] as const) {
      await page.getByRole("button", { name: "Redrive all 60" }).click();
      await page.getByRole("dialog").getByRole("button", { name: choice }).click();
      await page.waitForResponse(/state/);
      await expect.poll(() => billing.handled).toHaveLength(count);
    }
    expect(ledger.handled).toEqual([]);
  });

  test("is usable by keyboard alone", async () => {
    const { bus, url } = await running();
    const billing = await broken(bus, "billing");
    const [first, second] = [signal("payment.first"), signal("payment.second")];
    for (const one of [first, second]) await bus.publish(one).then(() => bus.idle());
    billing.mend();
    const page = await open(url);
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press("3");
    await texts(page, ".letters .type").toHaveLength(2);
    await press("j", "Enter");
    await texts(page, ".panel h2").toEqual(["payment.first"]);
    await press("j");
    await texts(page, ".panel h2").toEqual(["payment.second"]);
    await press("Escape");
    await texts(page, "a.row:focus .type").toEqual(["payment.second"]);
    await press("Enter");
    await page.getByRole("button", { name: "Redrive", exact: true }).waitFor();
    await press("Tab", "Tab", "Enter");
    await expect.poll(() => billing.handled).toEqual([second]);
    await press("/");
    await page.keyboard.insertText(` ${first.id} `);
    await press("Enter");
    await texts(page, ".match .type").toEqual(["payment.first"]);
  });

  test("shows markup as text", async () => {
    const markup = "<img src=x onerror=document.title='run'>";
    const { bus, url } = await running();
    await broken(
      bus,
      "billing",
      new ValidationError(markup, markup, [{ path: markup, message: markup }], { details: { markup } }),
    );
    const rest = { id: markup, subject: markup, data: { [markup]: markup }, metadata: { note: markup } };
    await bus.publish(signal(`payment.${markup.replace(".", "")}`, rest));
    const page = await open(url);
    for (const place of [
      "stream?signal=1",
      "dead-letters?letter=1",
      `causes?id=${encodeURIComponent(markup)}&signal=1`,
    ]) {
      await page.goto(`${url}#/${place}`);
      await texts(page, `a.row[href^='#/${place.split("?")[0]}'] .subject`).toEqual([markup]);
      await texts(page, ".panel dd").toContain(markup);
      expect(await page.locator(".workspace img").count()).toBe(0);
    }
    await expect(page.evaluate(`document.body.innerHTML = "<b>"`)).rejects.toThrow("TrustedHTML");
  });

  test("asks for the token, or takes it from the address", async () => {
    const { url } = await running({ token: TOKEN, readOnly: true });
    const page = await open(url);
    for (const [token, outcome] of [
      ["wrong", "That token was refused."],
      [TOKEN, "No subscriptions yet"],
    ] as const) {
      await page.getByLabel("Token").fill(token);
      await page.keyboard.press("Enter");
      await page.getByText(outcome).waitFor();
    }
    const linked = await open(`${url}#token=${TOKEN}`);
    await linked.getByText("Live, read-only").waitFor();
    expect(linked.url()).not.toContain(TOKEN);
  });

  test("says when the inspector or its bus is gone, and comes back by itself", { tags: ["slow"] }, async () => {
    const { bus, inspector, url, port } = await running();
    await bus.publish(signal("before"));
    const page = await open(`${url}#/stream`);
    await texts(page, ".signals .type").toEqual(["before"]);
    await inspector.close();
    await texts(page, ".banner").toEqual([expect.stringContaining("The inspector does not answer")]);
    await bus.publish(signal("after"));
    await using next = createInspector(bus);
    await Promise.all([page.waitForEvent("load"), next.listen({ port })]);
    await texts(page, ".signals .type").toEqual(["after", "before"]);
    await bus.close();
    await texts(page, ".banner").toEqual([expect.stringContaining("closed")]);
  });

  test("follows the system's theme until one is chosen, and fits a phone", async () => {
    const { bus, url } = await running();
    await broken(bus, "a-subscription-with-quite-a-long-name");
    const page = await open(url);
    const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
    const light = await background();
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await background()).not.toBe(light);
    await page.getByRole("button", { name: "Light or dark" }).click();
    await page.setViewportSize({ width: 360, height: 700 });
    await page.reload();
    await page.getByText("Keeping up", { exact: true }).waitFor();
    expect(await background()).toBe(light);
    const overflow = `[...document.querySelectorAll("html, main, .table")].map((box) => box.scrollWidth - box.clientWidth)`;
    expect(await page.evaluate(overflow)).toEqual([0, 0, 0]);
  });

  test("of another origin can neither read nor publish", async () => {
    const { bus, inspector } = await running();
    const statuses: number[] = [];
    const target = await serving((request, response) => {
      inspector.handle(
        request,
        response.on("finish", () => statuses.push(response.statusCode)),
      );
    });
    const site = await serving((_, response) => response.end());
    const page = await (await open(site)).context().newPage();
    await page.goto(site);
    const post = { method: "POST", headers: STRUCTURED, body: JSON.stringify(signal("forged")) };
    const requests = [
      ["private/state", {}],
      ["signals", post],
      ["signals", { ...post, mode: "no-cors" }],
    ];
    for (const [path, init] of requests) {
      await expect(page.evaluate(`fetch("${target}/${path}", ${JSON.stringify(init)})`)).rejects.toThrow(
        "Failed to fetch",
      );
    }
    await expect.poll(() => statuses).toEqual([403, 403, 403]);
    expect(await stored(bus)).toEqual([]);
  });
});
