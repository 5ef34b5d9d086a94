/** @module-tag slow */
import { execFileSync } from "node:child_process";
import { open } from "node:fs/promises";
import { join } from "node:path";
import { createSignal } from "@sig/core";
import { isMissing } from "@sig/harness";
import { describe, expect, test } from "vitest";
import { sqlitePlace } from "./engines.js";
import { events, toLines } from "./events.js";
import { incident } from "./incident.js";
import { workspace } from "./sig.js";

const CTRL_C = "\x03";

// The options are those of the script in util-linux.
const noScript = process.platform !== "linux" || isMissing({ name: "script", debianPackage: "bsdutils" });

describe.skipIf(noScript)("on a terminal", () => {
  async function troubled() {
    const space = workspace();
    return { ...space, ...(await incident(sqlitePlace(space.folder).open())) };
  }

  test("results are readable and in colour, but not with NO_COLOR, and never in a pipe", async () => {
    const { onTerminal, sig } = await troubled();
    for (const args of [["status"], ["replay"], ["dlq", "list"]]) {
      expect((await onTerminal(args).ended).stdout).toContain("\x1b[1m");
      expect((await onTerminal(args, { env: { NO_COLOR: "1" } }).ended).stdout).toMatch(
        /^[^\p{Cc}]+(\r\n[^\p{Cc}]*)+$/u,
      );
    }
    expect((await sig(["status"], { env: { CI: "true" } })).stdout).not.toContain("\x1b");
    expect((await onTerminal(["replay", "--limit", "1"]).ended).stdout).toContain("id order-0");
    expect(JSON.parse((await onTerminal(["replay", "--limit", "1", "--json"]).ended).stdout).id).toBe("order-0");
  });

  test.each([
    ["n\r", 1],
    ["\r", 1],
    [CTRL_C, 130],
  ])("purge asks first, and does nothing on %j", async (answer, code) => {
    const { onTerminal, letters } = await troubled();
    const purge = onTerminal(["dlq", "purge", "billing"]);
    await purge.says("stdout", 'Purge 3 dead letters of "billing"? This cannot be undone. [y/N]');
    purge.child.stdin.write(answer);
    expect((await purge.ended).code).toBe(code);
    expect(await letters()).toHaveLength(3);
  });

  test("a yes purges what was asked about, and not what died meanwhile", async () => {
    const { onTerminal, bus, letters } = await troubled();
    const purge = onTerminal(["dlq", "purge", "billing"]);
    await purge.says("stdout", "[y/N]");
    await bus.publish(createSignal({ type: "payment.due", source: "/shop", id: "late" }));
    await bus.idle();
    purge.child.stdin.write("y\r");
    expect(await purge.ended).toMatchObject({ code: 0, stdout: expect.stringContaining("Purged 3 dead letters.") });
    expect(await letters()).toMatchObject([{ signal: { id: "late" } }]);
  });

  test("Ctrl-C ends tail quietly", async () => {
    const tail = (await troubled()).onTerminal(["tail"]);
    await tail.says("stdout", "Following");
    tail.child.stdin.write(CTRL_C);
    expect(await tail.ended).toMatchObject({ code: 0, stdout: "Following **. Press Ctrl-C to stop.\r\n^C" });
  });

  test("a long import shows its progress on one line, which the summary replaces", async () => {
    const { folder, onTerminal } = workspace();
    execFileSync("mkfifo", [join(folder, "slow")]);
    const publish = onTerminal(["publish", "slow"]);
    const pipe = await open(join(folder, "slow"), "w");
    await pipe.write(toLines(events(5)));
    await publish.says("stdout", "5 stored, 0 duplicate, 0 refused so far").finally(() => pipe.close());
    const { stdout } = await publish.ended;
    expect(stdout.split("\r\x1b[K").at(-1)).toBe("5 stored, 0 duplicate, 0 refused\r\n");
  });

  test("publish with nothing to read does not sit waiting", async () => {
    expect(await workspace().onTerminal(["publish"]).ended).toMatchObject({ code: 2 });
  });
});
