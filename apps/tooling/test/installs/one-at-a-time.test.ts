import { rmSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { createProject } from "./project.js";
import { expectWorkingCommand } from "./surface.js";
import { installers } from "./tarballs.js";

describe.each(Object.entries(installers))("with %s", (_, install) => {
  async function projectWith(names) {
    const project = createProject();
    onTestFinished(project.remove);
    await install(project, names);
    return project;
  }

  test.for([
    { program: "core", names: ["@sig/core"], without: ["@sig/bus"] },
    { program: "bus", names: ["@sig/core", "@sig/bus"], without: ["@sig/schema", "@sig/serde", "@sig/dispatch"] },
    { program: "zod", names: ["@sig/schema", "zod@4"], without: ["@sig/bus"] },
    { program: "zod", names: ["@sig/schema", "zod@3"], without: ["@sig/bus"] },
    { program: "dispatch", names: ["@sig/core", "@sig/dispatch"], without: ["@sig/bus"] },
    { program: "webhooks", names: ["@sig/core", "@sig/bus", "@sig/webhooks"], without: ["@sig/store-sqlite"] },
  ])("$names works without $without", async ({ program, names, without }) => {
    const project = await projectWith(names);
    expect(await project.node(`${program}.mjs`)).toBe("order.placed 19.99");
    expect(["@sig/core", ...without].filter((name) => project.copiesOf(name).length > 0)).toEqual(["@sig/core"]);
  });

  test("schema works on JSON Schema with no Zod", async () => {
    const project = await projectWith(["@sig/schema"]);
    // Zod comes along as the peer of zod-to-json-schema, unless peers are turned off.
    for (const copy of project.copiesOf("zod")) rmSync(copy, { recursive: true, force: true });
    await expect(project.node("-e", 'import("@sig/schema/zod")')).rejects.toThrow("'zod'");
    expect(await project.node("json-schema.mjs")).toBe("order.placed 19.99");
  });

  test("the sig command works alone", async () => {
    await expectWorkingCommand(await projectWith(["@sig/cli"]));
  });
});
