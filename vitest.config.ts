import { existsSync, readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { configDefaults, defineConfig, type TestProjectConfiguration } from "vitest/config";

// `SIG_TESTS` picks the files of one kind in place of the ordinary ones. `long` is for CI, and `soak` is run by hand.
const KINDS = ["long", "soak"];
const kind = KINDS.find((one) => one === process.env.SIG_TESTS);

// Tests trust only the certificates that they make, and reading these takes Node 20 longer than all the rest of its start.
Reflect.deleteProperty(process.env, "NODE_EXTRA_CA_CERTS");

const include = [`{packages,apps}/*/test/**/*${kind ? `.${kind}` : ""}.test.ts`];
const exclude = [
  ...configDefaults.exclude,
  // They take minutes and need the registry, so they have a configuration of their own.
  "apps/tooling/test/installs/**",
  ...(kind ? [] : KINDS.map((one) => `**/*.${one}.test.ts`)),
];
const typecheck = { include: ["packages/*/test/**/*.test-d.ts"], tsconfig: "tsconfig.type-tests.json" };

/** A file that has one of these changes its process for good: its clock, its modules, or what has been warned of. */
const CHANGES_PROCESS = /\bvi\.|"warning"|AsyncLocalStorage|@opentelemetry|process\.chdir/;

/** With `SIG_TESTS=quick`, the other files take turns in a few processes, which saves loading Sig for each. */
function sharingProcesses(): TestProjectConfiguration[] {
  const inside = (folder: string): string[] =>
    readdirSync(`${import.meta.dirname}/${folder}`).map((name) => `${folder}/${name}`);
  const alone = ["packages", "apps"]
    .flatMap(inside)
    .map((folder) => `${folder}/test`)
    .filter((folder) => existsSync(`${import.meta.dirname}/${folder}`))
    .flatMap(inside)
    .filter((file) => file.endsWith(".test.ts"))
    .filter((file) => CHANGES_PROCESS.test(readFileSync(`${import.meta.dirname}/${file}`, "utf8")));
  return [
    {
      extends: true,
      test: { name: "together", include, exclude: alone, isolate: false, typecheck: { ...typecheck, enabled: true } },
    },
    { extends: true, test: { name: "with-own-process", include: alone, typecheck: { include: [] } } },
  ];
}

export default defineConfig({
  test: {
    ...(process.env.SIG_TESTS === "quick" ? { projects: sharingProcesses() } : { include, typecheck }),
    exclude,
    tags: [{ name: "slow", description: "Takes many seconds, so npm test leaves it out without --long." }],
    // Much of a test's time is spent waiting for a server or a lease.
    maxWorkers: availableParallelism() + 1,
    // Node itself loads the built packages, as it does for a user.
    server: { deps: { external: [/\/dist\//] } },
    // Tests wait on conditions, so these only bound a failure. They are long enough for a busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000, interval: 10 } },
  },
});
