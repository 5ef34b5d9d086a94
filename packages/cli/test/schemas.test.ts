import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { fixture, workspace } from "./sig.js";

const DEFINITIONS = fixture("definitions.mjs");
const order = { type: "object", properties: { id: { type: "string" } }, required: ["id"] };
const withTotal = { ...order, properties: { ...order.properties, total: { type: "number" } } };

function schemas(files: Record<string, object>) {
  const space = workspace();
  for (const folder of ["old", "new"]) mkdirSync(join(space.folder, folder));
  for (const [name, document] of Object.entries(files)) space.write(name, JSON.stringify(document));
  return space;
}

describe("check", () => {
  test("a break exits 1 with a counterexample, at the level that is asked for", async () => {
    const { sig } = schemas({ "a.json": order, "b.json": { ...withTotal, required: ["id", "total"] } });
    const { code, stdout } = await sig(["check", "a.json", "b.json"]);
    expect(code).toBe(1);
    expect(stdout).toMatch(/^incompatible \(backward\)\n {2}#\/total: .*\n {4}for example: \{"id":".*"\}\n$/);
    expect(await sig(["check", "a.json", "b.json", "--level", "forward"])).toEqual({
      code: 0,
      stdout: "compatible (forward)\n",
      stderr: "",
    });
  });

  test("a new optional property passes, but not with --strict; UTF-16 and pipes are read", async () => {
    const { write, shell } = schemas({ "a.json": order });
    write("b.json", Buffer.from(`\ufeff${JSON.stringify(withTotal)}`, "utf16le"));
    expect((await shell("sig check <(cat a.json) b.json")).code).toBe(0);
    expect((await shell("sig check a.json b.json --strict")).code).toBe(1);
  });

  test.each([{}, { $id: "https://example.com/order.json" }])(
    "each side's references are its own files: %j",
    async (id) => {
      const root = { ...id, type: "object", properties: { total: { $ref: "money.json#/definitions/amount" } } };
      const money = (type: string) => ({ definitions: { amount: { type } } });
      const { sig } = schemas({
        "old/order.json": root,
        "old/money.json": money("number"),
        "new/order.json": root,
        "new/money.json": money("integer"),
      });
      expect((await sig(["check", "old/order.json", "new/order.json"])).stdout).toMatch(/^incompatible.*#\/total/s);
      expect((await sig(["check", "new/order.json", "old/order.json"])).code).toBe(0);
    },
  );

  test("a referenced document can be given, for both sides or for one", async () => {
    const root = (ref: string) => ({ type: "object", properties: { total: { $ref: ref } } });
    const { sig, shell } = schemas({
      "order.json": root("money.json"),
      "money.json": { type: "integer" },
      "old/money.json": { $id: "https://example.com/money", type: "number" },
      "remote.json": root("https://example.com/money"),
    });
    const unseen = { code: 0, stderr: expect.stringMatching(/Both sides refer to .*money\.json/) };
    expect(await sig(["check", "order.json", "order.json"])).toMatchObject(unseen);
    const broken = { code: 1, stdout: expect.stringContaining("#/total"), stderr: "" };
    const piped = "sig check <(cat order.json) order.json --old-reference money.json=<(cat old/money.json)";
    expect(await shell(piped)).toEqual(broken);
    const remote = ["check", "remote.json", "remote.json", "--reference", "old/money.json"];
    expect((await sig(remote)).code).toBe(0);
    expect(await sig([...remote, "--new-reference", "https://example.com/money=money.json"])).toEqual(broken);
    expect((await sig([...remote, "--reference", "money.json"])).stderr).toContain("money.json has no $id");
  });

  test("a vendor's $schema needs --dialect", async () => {
    const { sig } = schemas({ "a.json": { ...order, $schema: "https://vendor.example/meta#" } });
    expect((await sig(["check", "a.json", "a.json"])).stderr).toContain("name that with --dialect");
    expect((await sig(["check", "a.json", "a.json", "--dialect", "draft-04"])).code).toBe(0);
  });

  test("definitions and bare Zod schemas come from modules", async () => {
    const { sig } = workspace();
    const against = (name: string, ...more: string[]) =>
      sig(["check", `${DEFINITIONS}#OrderV1`, `${DEFINITIONS}#${name}`, ...more]);
    expect((await against("OrderV2")).code).toBe(0);
    const { code, stdout } = await against("withCurrency", "--json");
    expect([code, JSON.parse(stdout)]).toMatchObject([
      1,
      { verdict: "incompatible", problems: [{ path: "#/currency", example: { orderId: expect.any(String) } }] },
    ]);
    expect(await against("refined")).toMatchObject({ code: 1, stdout: expect.stringMatching(/^unknown/) });
    expect((await against("refined", "--allow-unknown")).code).toBe(0);
  });

  const levels = (name: string, ...more: string[]) =>
    workspace().sig(["check", `${fixture("levels.mjs")}#Old`, `${fixture("levels.mjs")}#${name}`, ...more]);

  test("the level is by default the one that the new definition declares", async () => {
    expect(await levels("Full")).toMatchObject({ code: 1, stdout: expect.stringMatching(/^incompatible \(full\)/) });
    expect(await levels("Full", "--level", "backward")).toMatchObject({ code: 0, stdout: "compatible (backward)\n" });
  });

  test("definitions of two types are refused", async () => {
    const stderr = expect.stringMatching(/"order\.placed".*"order\.paid"/);
    expect(await levels("Other")).toEqual({ code: 1, stdout: "", stderr });
  });
});

describe("docs", () => {
  test("a catalog, or a module's definitions, gives Markdown with no escape sequence", async () => {
    const { sig } = workspace();
    const { code, stdout } = await sig(["docs", fixture("catalog.mjs"), "--title", "Shop"]);
    expect(code).toBe(0);
    expect(stdout).toMatch(/^# Shop\n.*order\.placed.*coupon/s);
    expect(stdout).not.toContain("\x1b");
    expect((await sig(["docs", DEFINITIONS, "--title", "Shop"])).stdout).toBe(stdout);
  });

  test("or AsyncAPI", async () => {
    const { stdout } = await workspace().sig(["docs", DEFINITIONS, "--format", "asyncapi", "--api-version", "3.1.4"]);
    expect(JSON.parse(stdout)).toMatchObject({ asyncapi: expect.stringMatching(/^3\./), info: { version: "3.1.4" } });
    const binary = await workspace().sig(["docs", DEFINITIONS, "--format", "asyncapi", "--mode", "binary"]);
    expect(binary.stdout).toContain('"ce-type"');
  });
});

test.each([
  [["check", "a.json", "b.json"], "cannot read b.json: there is no such file"],
  [["check", "a.json", "a.yaml"], "cannot read a.yaml: it is not JSON"],
  [["check", "a.json", "wrong.json"], /wrong\.json: .*#\/type/],
  [["check", "a.json", "remote.json"], "nothing is fetched, so refer to a file by its relative path"],
  [["check", "a.json", DEFINITIONS], /say which export you mean: .*#OrderV1 or .*#OrderV2/],
  [["check", "a.json", `${DEFINITIONS}#Order`], 'has no export "Order": it has OrderV1, OrderV2'],
  [["docs", "throws.mjs"], "cannot load throws.mjs: no database"],
  [["docs", "empty.mjs"], "exports neither a catalog nor a definition"],
])("a file that will not do is named, with the cause: %#", async (args, message) => {
  const remote = { $ref: "https://example.invalid/a.json" };
  const { write, sig } = schemas({ "a.json": order, "wrong.json": { type: "text" }, "remote.json": remote });
  write("a.yaml", "type: object");
  write("throws.mjs", 'throw new Error("no database");');
  write("empty.mjs", "export const a = 1;");
  const { code, stdout, stderr } = await sig(args);
  expect(stderr).toMatch(message);
  expect([code, stdout]).toEqual([1, ""]);
});
