import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import type { Place } from "./server.js";

export const USER = "postgres";
export const PASSWORD = "throwaway-password";

const run = promisify(execFile);
const CACHE = fileURLToPath(new URL("../node_modules/.cache/initdb", import.meta.url));
const ACCESS = ["--username", USER, "--pwfile", "password", "--auth", "scram-sha-256"];
const ARGS = ["-D", "data", "--no-sync", "--encoding", "UTF8", "--locale", "C", ...ACCESS];

/** Makes a new cluster in the place's folder `data`. `initdb` takes a second, so what it has made once is copied. */
export async function initCluster(initdb: string, { folder, uid, gid }: Place): Promise<void> {
  const recipe = JSON.stringify([initdb, statSync(initdb).mtimeMs, ARGS, PASSWORD, uid ?? process.getuid?.()]);
  const kept = join(CACHE, createHash("sha256").update(recipe).digest("hex").slice(0, 16));
  if (existsSync(kept)) {
    await run("cp", ["-a", join(kept, "data"), folder]);
    return;
  }
  writeFileSync(join(folder, "password"), PASSWORD, { mode: 0o644 });
  await run(initdb, ARGS, { cwd: folder, uid, gid });
  mkdirSync(CACHE, { recursive: true });
  const draft = mkdtempSync(`${kept}-`);
  await run("cp", ["-a", join(folder, "data"), draft]);
  try {
    renameSync(draft, kept);
  } catch {
    // Another process has kept its own meanwhile.
    rmSync(draft, { recursive: true });
  }
}
