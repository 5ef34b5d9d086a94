import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { workspace } from "./sig.js";

const FILE = "signals.lock.json";

/** A project whose one definition has these properties. */
function project(properties: string) {
  const space = workspace();
  symlinkSync(fileURLToPath(new URL("../node_modules", import.meta.url)), join(space.folder, "node_modules"));
  const edit = (text: string) =>
    space.write(
      "signals.mjs",
      `import { createCatalog, defineSignal } from "@sig/schema";
       import { z } from "zod";
       const Placed = defineSignal({ type: "order.placed", schema: z.object({ ${text} }) });
       export const catalog = createCatalog([Placed], { prove: false });`,
    );
  edit(properties);
  return {
    ...space,
    edit,
    lock: (...options: string[]) => space.sig(["lock", "signals.mjs", ...options]),
    locked: () => readFileSync(join(space.folder, FILE), "utf8"),
  };
}

test("change a schema, lock, commit: CI fails until the file is written, and a break is never written", async () => {
  const { lock, edit, locked, folder } = project("id: z.string().refine((id) => id !== '')");
  expect(await lock("--check")).toMatchObject({ code: 1, stderr: expect.stringContaining("does not exist") });
  expect(existsSync(join(folder, FILE))).toBe(false);
  expect(await lock()).toEqual({ code: 0, stdout: `wrote ${FILE}\n`, stderr: "" });

  edit("id: z.string().refine((id) => id !== ''), note: z.string().optional()");
  const stale = { code: 1, stderr: expect.stringContaining("out of date for order.placed 1.0.0") };
  expect(await lock("--check")).toMatchObject(stale);
  expect((await lock()).code).toBe(0);
  expect(await lock("--check")).toEqual({ code: 0, stdout: `${FILE} is up to date\n`, stderr: "" });

  const before = locked();
  edit("id: z.string().refine((id) => id !== ''), total: z.number()");
  const { code, stdout } = await lock("--allow-unknown");
  expect([code, locked()]).toEqual([1, before]);
  expect(stdout).toMatch(
    /^incompatible: order\.placed 1\.0\.0 cannot read .*#\/total.*for example: \{"id":"a"\}.*upcast/s,
  );
  expect((await lock("--force")).code).toBe(0);
  expect(locked()).not.toContain("note");
  expect(readdirSync(folder).sort()).toEqual(["node_modules", FILE, "signals.mjs"]);
});

test("what cannot be proved fails until it is accepted, and the file remembers that", async () => {
  const { lock, edit } = project("n: z.number().refine((n) => n < 5)");
  await lock();
  edit("n: z.number().refine((n) => n < 6)");
  expect(await lock()).toMatchObject({ code: 1, stdout: expect.stringMatching(/^unknown/) });
  expect((await lock("--allow-unknown")).code).toBe(0);
  expect((await lock("--check")).code).toBe(0);
});

test("the file may be anywhere, and saved as Windows does", async () => {
  const { lock, locked, write } = project("id: z.string()");
  await lock();
  write("other.json", `\ufeff${locked().replaceAll("\n", "\r\n")}`);
  expect((await lock("--check", "--file", "other.json")).code).toBe(0);
  expect(await lock("--file", "no/folder.json")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("cannot write"),
  });
  expect((await lock("--check", "--force")).code).toBe(2);
});

test.each([
  ["", "it is not JSON"],
  ['{ "name": "shop" }', "it is not a lock file"],
  ["<<<<<<< HEAD\n{}", "merge conflict"],
])("a file that will not do is named, and left as it is: %#", async (text, message) => {
  const { lock, locked, write } = project("id: z.string()");
  write(FILE, text);
  const stderr = expect.stringMatching(new RegExp(`cannot read ${FILE}: .*${message}`));
  expect([await lock(), locked()]).toEqual([{ code: 1, stdout: "", stderr }, text]);
});
