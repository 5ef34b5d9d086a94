import { execFile } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { type Contender, check, type Workload } from "../workload.js";

const TSC = fileURLToPath(new URL("../../../../node_modules/.bin/tsc", import.meta.url));
/** A program in here finds the packages that the benchmarks depend on. */
const DIST = fileURLToPath(new URL("..", import.meta.url));
const SUBSCRIPTIONS = 200;
const COMPILER_OPTIONS = { strict: true, noEmit: true, skipLibCheck: true, module: "nodenext", types: ["node"] };

const lines = (count: number, line: (number: number) => string): string =>
  Array.from({ length: count }, (_, number) => line(number)).join("\n");

const schemaOf = (n: number): string =>
  `z.object({ id: z.string(), total: z.number(), own${n}: z.boolean(), lines: z.array(z.object({ sku: z.string() })) })`;
const familyOf = (n: number): string => `area${Math.floor(n / 10)}`;

/** Every other subscription has a wildcard, which matches ten types. */
function withSig(count: number): string {
  const subscription = (n: number): string => {
    const [pattern, field] = n % 2 === 0 ? [`event${n}`, `own${n}`] : ["*", "total"];
    return `await bus.subscribe("${familyOf(n)}.${pattern}", ({ data }) => data.${field}.valueOf(), { name: "s${n}" });`;
  };
  return `import { createBus } from "@sig/bus";
    import { createCatalog, defineSignal } from "@sig/schema";
    import { zodSchema } from "@sig/schema/zod";
    import { z } from "zod";
    ${lines(count, (n) => `const D${n} = defineSignal({ type: "${familyOf(n)}.event${n}", schema: zodSchema(${schemaOf(n)}) });`)}
    const bus = createBus({ catalog: createCatalog([${lines(count, (n) => `D${n},`)}]) });
    ${lines(SUBSCRIPTIONS, subscription)}`;
}

function withoutSig(count: number): string {
  return `import { z } from "zod";
    ${lines(count, (n) => `const D${n} = ${schemaOf(n)};`)}
    ${lines(SUBSCRIPTIONS, (n) => `export const s${n} = (data: z.output<typeof D${n}>) => data.own${n}.valueOf();`)}`;
}

function compiling(program: () => string): Contender {
  return async () => async () => {
    const folder = await mkdtemp(join(DIST, "program-"));
    try {
      await writeFile(join(folder, "main.mts"), program());
      await writeFile(
        join(folder, "tsconfig.json"),
        JSON.stringify({ compilerOptions: COMPILER_OPTIONS, files: ["main.mts"] }),
      );
      // Each thread would count the same types again. A type error makes this throw.
      const { stdout } = await promisify(execFile)(TSC, ["-p", folder, "--extendedDiagnostics", "--singleThreaded"]);
      const figure = (name: string): number => Number(new RegExp(`^${name}: +([\\d.]+)`, "m").exec(stdout)?.[1]);
      check(figure("Instantiations") > 0, "tsc gave no count");
      return { instantiations: figure("Instantiations"), time: figure("Check time") };
    } finally {
      await rm(folder, { recursive: true });
    }
  };
}

export const compileWorkload: Workload = {
  name: "type-check",
  cold: true,
  contenders: {
    "300 definitions": compiling(() => withSig(300)),
    "1,000 definitions": compiling(() => withSig(1000)),
    "Zod alone": compiling(() => withoutSig(300)),
  },
  comparisons: [
    { subject: "300 definitions", against: ["Zod alone"], figure: "instantiations", atMost: 10 },
    { subject: "1,000 definitions", against: ["300 definitions"], figure: "instantiations", atMost: 3.4 },
    { subject: "1,000 definitions", against: ["300 definitions"], figure: "time" },
  ],
};
