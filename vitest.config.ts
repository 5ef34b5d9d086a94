import { defineConfig } from "vitest/config";

// Long runs and the matrix of server versions. `npm test -- --long` runs these as a step of their own.
const LONG = "{packages,apps}/*/test/**/*.long.test.ts";
const long = process.env.SIG_LONG_TESTS === "1";

export default defineConfig({
  test: {
    include: [long ? LONG : "{packages,apps}/*/test/**/*.test.ts"],
    // They take minutes and need the registry, so they have a configuration of their own.
    exclude: ["**/node_modules/**", "apps/tooling/test/installs/**", ...(long ? [] : [LONG])],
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
