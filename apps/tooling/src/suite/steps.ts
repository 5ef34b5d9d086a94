import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { ROOT } from "../workspace.js";
import { countCheck, countTests, type Totals } from "./totals.js";

/** How a step is run. */
export interface StepOptions {
  /** The Node to run it on. The default is this one. */
  readonly node?: string;
  readonly output?: "inherit" | "ignore";
  /** Added to this process's environment. */
  readonly env?: Readonly<Record<string, string>>;
}

function succeeds(args: readonly string[], options: StepOptions = {}): boolean {
  const { node = process.execPath, output = "inherit" } = options;
  // A test that starts `node` by name gets the Node that it runs on.
  const env = { ...process.env, ...options.env, PATH: `${dirname(node)}${delimiter}${process.env.PATH}` };
  const { status, error } = spawnSync(node, args, { cwd: ROOT, env, stdio: ["ignore", output, output] });
  if (error) console.error(error.message);
  return status === 0;
}

/** Runs the linter and checks the formatting. */
export function lint(): Totals {
  const biome = "node_modules/@biomejs/biome/bin/biome";
  return countCheck(succeeds([biome, "check", "--error-on-warnings"]));
}

/** Runs vitest with these arguments. */
export function vitest(args: readonly string[], options?: StepOptions): Totals {
  const folder = mkdtempSync(join(tmpdir(), "sig-report-"));
  const file = join(folder, "report.json");
  const reporters = ["--reporter=default", "--reporter=json", `--outputFile.json=${file}`];
  const succeeded = succeeds(["node_modules/vitest/vitest.mjs", "run", ...reporters, ...args], options);
  const report = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
  rmSync(folder, { recursive: true });
  return countTests(report, succeeded);
}
