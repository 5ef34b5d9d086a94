import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

// `SIG_TESTS` picks the files of one kind in place of the ordinary ones. `long` is for CI, and `soak` is run by hand.
const KINDS = ["long", "soak"];
const kind = KINDS.find((one) => one === process.env.SIG_TESTS);

// Tests trust only the certificates that they make, and reading these takes Node 20 longer than all the rest of its start.
Reflect.deleteProperty(process.env, "NODE_EXTRA_CA_CERTS");

export default defineConfig({
  test: {
    include: [`{packages,apps}/*/test/**/*${kind ? `.${kind}` : ""}.test.ts`],
    exclude: [
      "**/node_modules/**",
      // They take minutes and need the registry, so they have a configuration of their own.
      "apps/tooling/test/installs/**",
      ...(kind ? [] : KINDS.map((one) => `**/*.${one}.test.ts`)),
    ],
    tags: [{ name: "slow", description: "Takes many seconds, so npm test leaves it out without --long." }],
    // Much of a test's time is spent waiting for a server or a lease.
    maxWorkers: availableParallelism() + 1,
    typecheck: {
      include: ["packages/*/test/**/*.test-d.ts"],
      tsconfig: "tsconfig.type-tests.json",
    },
    // Node itself loads the built packages, as it does for a user.
    server: { deps: { external: [/\/dist\//] } },
    // Tests wait on conditions, so these only bound a failure. They are long enough for a busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000, interval: 10 } },
  },
});
