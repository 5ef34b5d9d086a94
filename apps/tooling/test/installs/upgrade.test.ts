import { spawnSync } from "node:child_process";
import { join } from "node:path";
import {
  isMissing,
  natsBinary,
  natsVersions,
  postgresBinary,
  runCrashTest,
  startNats,
  startPostgres,
  unexcused,
} from "@sig/harness";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { ROOT } from "../../src/workspace.js";
import { createProject } from "./project.js";

/** The last release that wrote format 1. */
const RELEASE = "7ea00df";
const isInHistory = spawnSync("git", ["cat-file", "-e", `${RELEASE}^{commit}`], { cwd: ROOT }).status === 0;
if (!isInHistory) console.warn(`This clone lacks commit ${RELEASE}, so upgrades are not tested: git fetch --unshallow`);

describe.skipIf(!isInHistory)("a store that the last release was killed on loses nothing, and keeps its order", () => {
  const project = createProject();
  const folder = join(project.folder, "release");
  afterAll(project.remove);
  beforeAll(async () => {
    await project.run("git", "clone", "--no-checkout", ROOT, folder);
    await project.run("git", "-C", folder, "checkout", RELEASE);
    await project.run("npm", "run", "--prefix", folder, "build");
  });

  async function violationsOn(engine, storeArgument) {
    const module = `packages/store-${engine}/test/store.mjs`;
    const { violations, acknowledged } = await runCrashTest({
      storeModule: join(ROOT, module),
      storeArgument,
      upgradeFrom: { folder, storeModule: join(folder, module) },
      seed: 3,
      kills: 12,
    });
    expect(acknowledged).toBeGreaterThan(100);
    return violations;
  }

  test("SQLite", async () => {
    expect(await violationsOn("sqlite", join(project.folder, "signals.db"))).toEqual([]);
  });

  test.skipIf(isMissing(postgresBinary()))("PostgreSQL", async () => {
    const server = await startPostgres();
    onTestFinished(server.stop);
    expect(await violationsOn("postgres", `${server.url}#sig`)).toEqual([]);
  });

  test.skipIf(isMissing(natsBinary))("JetStream", async () => {
    const server = await startNats();
    onTestFinished(server.stop);
    const violations = await violationsOn("nats", JSON.stringify([server.url]));
    expect(unexcused(violations, natsVersions()[0].version)).toEqual([]);
  });
});
