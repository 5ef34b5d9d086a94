import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { event, events, fromLines, idsIn, toLines } from "./events.js";
import { workspace } from "./sig.js";

test("files are read as people save them, in the order given, with - for standard input", async () => {
  const { write, sig } = workspace();
  const all = events(10, { data: { name: "Zoë 😀" } });
  write("windows.jsonl", `\ufeff${toLines(all.slice(0, 2)).replaceAll("\n", "\r\n\r\n")}`);
  write("powershell.json", Buffer.from(`\ufeff${JSON.stringify(all.slice(2, 4), null, 2)}`, "utf16le"));
  write(
    "pretty.json",
    all
      .slice(6, 8)
      .map((one) => JSON.stringify(one, null, 2))
      .join("\n"),
  );
  write("empty.jsonl", "");
  write("unended.jsonl", toLines(all.slice(8)).trimEnd());
  const files = ["windows.jsonl", "powershell.json", "-", "pretty.json", "empty.jsonl", "unended.jsonl"];
  expect(await sig(["publish", ...files], { input: toLines(all.slice(4, 6)) })).toEqual({
    code: 0,
    stdout: "10 stored, 0 duplicate, 0 refused\n",
    stderr: "",
  });
  expect(fromLines((await sig(["replay"])).stdout)).toEqual(all);
});

test("a bad record is reported with file, line and cause, and the rest are stored", async () => {
  const { write, sig } = workspace();
  write("a.jsonl", `${toLines([event(1), event(2, { time: "yesterday" }), event(1)])}\x1b[2Jnonsense\n`);
  write("b.jsonl", `\n{"specversion":"1.0","id":\n${toLines([event(3)])}`);
  const { code, stdout, stderr } = await sig(["publish", "a.jsonl", "b.jsonl", "--json"]);
  expect([code, JSON.parse(stdout)]).toEqual([1, { stored: 2, duplicate: 1, refused: 3 }]);
  expect(stderr.split("\n")).toEqual([
    expect.stringMatching(/^a\.jsonl:2: .*#\/time/),
    expect.stringMatching(/^a\.jsonl:4: an event is a JSON object.*\\u001b/),
    expect.stringMatching(/^b\.jsonl:2: /),
    "",
  ]);
  expect(idsIn((await sig(["replay"])).stdout)).toEqual(["1", "3"]);
});

test("plain JSON is said to be no CloudEvent, and the way to send it is given once", async () => {
  const { write, sig } = workspace();
  write(
    "orders.json",
    JSON.stringify(
      [
        { order_id: 1, lines: [] },
        { id: "2", type: "order" },
      ],
      null,
      1,
    ),
  );
  const { code, stderr } = await sig(["publish", "orders.json"]);
  expect([code, ...stderr.split("\n")]).toEqual([
    1,
    "orders.json:2: this is JSON, but no CloudEvent: it lacks specversion, id, source, type",
    "orders.json:6: this is JSON, but no CloudEvent: it lacks specversion, source",
    expect.stringMatching(/--type .* --data /),
    "",
  ]);
});

test("a mistyped file stops it before anything is stored", async () => {
  const { folder, write, sig } = workspace();
  write("a.jsonl", toLines(events(1)));
  expect(await sig(["publish", "a.jsonl", "b.jsonl"])).toEqual({
    code: 1,
    stdout: "",
    stderr: "sig: cannot read b.jsonl: there is no such file\n",
  });
  expect((await sig(["publish", "."])).stderr).toBe("sig: cannot read .: it is a folder\n");
  expect(readdirSync(folder)).toEqual(["a.jsonl"]);
});

test("one signal comes from the options, with its long integers whole, and its id makes it harmless to repeat", async () => {
  const { sig } = workspace();
  const line = ["publish", "--type", "a.b", "--data", '{"n":9007199254740993}', "--id", "x", "--subject", "s"];
  expect((await sig(line)).stdout).toBe("Stored x at position 1.\n");
  expect(JSON.parse((await sig([...line, "--json"])).stdout)).toEqual({ id: "x", position: 1, duplicate: true });
  const { stdout } = await sig(["replay"]);
  expect(stdout).toContain('"data":{"n":9007199254740993}');
  expect(fromLines(stdout)).toMatchObject([{ type: "a.b", source: "/sig/cli", subject: "s" }]);
});

test("a signal past the size limit is refused with the option that allows it", { tags: ["slow"] }, async () => {
  const { sig } = workspace();
  const input = toLines([event(1, { data: "x".repeat(2 ** 24) }), event(2)]);
  const refused = await sig(["publish"], { input });
  expect(refused.stderr).toMatch(/^stdin:1: the signal is larger than .* raise --max-bytes$/m);
  expect(refused.stdout).toBe("1 stored, 0 duplicate, 1 refused\n");
  expect((await sig(["publish", "--max-bytes", "20000000"], { input })).stdout).toBe(
    "1 stored, 1 duplicate, 0 refused\n",
  );
  expect(idsIn((await sig(["replay"])).stdout)).toEqual(["2", "1"]);
});

test("a slow input is stored as it comes, and Ctrl-C ends it with the count so far", async () => {
  const { start, sig } = workspace();
  const publish = start(["publish"]);
  publish.child.stdin.write(`${toLines(events(2))}{"specversion":`);
  await expect.poll(async () => idsIn((await sig(["replay"])).stdout)).toEqual(["0", "1"]);
  publish.child.kill("SIGINT");
  expect(await publish.ended).toEqual({ code: 130, stdout: "2 stored, 0 duplicate, 0 refused\n", stderr: "" });
});

const withData = (id: number, json: string) => `${JSON.stringify(event(id)).slice(0, -1)},"data":${json}}\n`;
const nested = (depth: number) => "[".repeat(depth) + "]".repeat(depth);

test("a log with the deepest data and long integers is moved whole", async () => {
  const { sig, shell } = workspace();
  const input = withData(1, nested(1000)) + withData(2, "7".repeat(5000));
  await sig(["publish", "--max-digits", "5000"], { input });
  expect((await shell("sig replay | sig publish --store b.db --max-digits 5000")).code).toBe(0);
  expect((await sig(["replay", "--store", "b.db"])).stdout).toBe(input);
});

test("data past the limits of depth and digits is refused in the command's own terms", async () => {
  const input = withData(1, nested(1001)) + withData(2, "7".repeat(4097));
  expect((await workspace().sig(["publish"], { input })).stderr.split("\n")).toEqual([
    "stdin:1: the data is nested more than 1000 levels deep",
    "stdin:2: an integer has more than 4096 digits: to allow that, raise --max-digits",
    "",
  ]);
});
