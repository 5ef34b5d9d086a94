import { execFile } from "node:child_process";
import { createReadStream } from "node:fs";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { createSerde, readSignals, safeReadSignals, serialize, writeSignals } from "@sig/serde";
import { describe, expect, it, onTestFinished } from "vitest";
import { collect } from "./carriers.js";
import { failing } from "./failing.js";
import { event } from "./shop.js";

const events = ["a", "b", "c", "d"].map((id) => ({
  ...event,
  id,
  data: { text: 'é€😀\ufffd"}\\', items: [{ n: 1 }, { n: 2 }] },
}));
const [a, b, c, d] = events.map((each) => JSON.stringify(each));
const pretty = (indent) => events.map((each) => JSON.stringify(each, null, indent));

/** The id of each good record, and the line of each bad one. */
const outline = async (chunks, options) =>
  (await collect(safeReadSignals(chunks, options))).map((result) => (result.ok ? result.value.id : result.line));

const LAYOUTS = {
  "JSON Lines": `${[a, b, c, d].join("\n")}\n`,
  "blank lines, indents and no final newline": `\n\n${a}\n \t\n  ${b}  \n${c}\n${d}`,
  "no separator": a + b + c + d,
  "joined files": `${a}\n\ufeff[${b},${c}]\n\ufeff[]\n[${d},]`,
  "an array on one line": JSON.stringify(events),
  "a pretty-printed array": JSON.stringify(events, null, "\t"),
  "pretty-printed events": pretty(2).join("\n"),
  "pretty-printed events with no indent": pretty(2).join("\n").replace(/^ +/gm, ""),
};

const ENCODINGS = {
  text: (text) => text,
  "UTF-8": (text) => Buffer.from(text),
  "UTF-16LE": (text) => Buffer.from(text, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(text, "utf16le").swap16(),
};

describe.each(Object.entries(ENCODINGS))("in %s", (_, encode) => {
  it.each(Object.entries(LAYOUTS))(
    "reads %s, with any mark and line ending, whole or a unit at a time",
    async (_, text) => {
      for (const saved of [text, `\ufeff${text.replaceAll("\n", "\r\n")}`, text.replaceAll("\n", "\r")]) {
        const input = encode(saved);
        const units = Array.from({ length: input.length }, (_, at) => input.slice(at, at + 1));
        expect(await collect(readSignals(input))).toEqual(events);
        expect(await collect(readSignals(units))).toEqual(events);
      }
    },
  );

  it("gives the same signals and lines wherever one cut falls", async () => {
    const input = encode(`\ufeff${a}\r\n\r\n${b}`);
    const expected = [1, 3].map((line, index) => ({ ok: true, value: events[index], line }));
    for (let at = 0; at <= input.length; at++) {
      expect(await collect(safeReadSignals([input.slice(0, at), input.slice(at)]))).toEqual(expected);
    }
  });

  it("reads nothing from an empty file", async () => {
    for (const text of ["", "\ufeff", "\n", "[]"]) expect(await outline(encode(text))).toEqual([]);
  });
});

describe("a bad record", () => {
  it("is an error with its line, after the signals before it, and the source is closed", async () => {
    const source = (function* () {
      yield `${a}\n\n${b.replace('"id":"b",', "")}\n`;
      yield c;
    })();
    const signals = readSignals(source);
    expect((await signals.next()).value).toEqual(events[0]);
    await expect(signals.next()).rejects.toMatchObject({
      code: "invalid_signal",
      message: "line 3: the signal is invalid: #/id: is required",
      details: { line: 3 },
      issues: [{ path: "#/id" }],
    });
    expect(source.next().done).toBe(true);
  });

  it("costs no other line, wherever it was cut short", async () => {
    for (let length = 1; length < b.length; length++) {
      const cut = b.slice(0, length);
      expect(await outline([a, cut, c, d].join("\n")), cut).toEqual(["a", 2, "c", "d"]);
      expect(await outline([cut, cut, c, cut].join("\r\n")), cut).toEqual([1, 2, "c", 4]);
      expect(await outline(`[\n${a},\n${cut}\n${c},\n${d}\n]`), cut).toEqual(["a", 3, "c", "d"]);
    }
  });

  it("does not hold back the records after it until the input ends", async () => {
    function* open() {
      yield `{"data":\n${b}\n${c}\n`;
      throw new Error("read too far");
    }
    const results = safeReadSignals(open());
    const three = [await results.next(), await results.next(), await results.next()];
    expect(three.map(({ value }) => value.value?.id ?? value.line)).toEqual([1, "b", "c"]);
  });

  it("costs no other pretty-printed event, wherever it was cut short", async () => {
    const [first, second, ...rest] = pretty(2);
    for (let length = 1; length < second.length; length++) {
      const text = [first, second.slice(0, length), ...rest].join("\n");
      expect(await outline(text), text).toEqual(["a", first.split("\n").length + 1, "c", "d"]);
    }
  });

  it.each([
    [`${a}\n# a comment, with {braces}\n${b}`, ["a", 2, "b"]],
    [`${a}\n${b.slice(30)}\n${c}`, ["a", 2, "c"]],
    [`${a}\n${b.replace(":", ";")}${c}`, ["a", 2, "c"]],
    [`[${a},1,"],",[${d}],null,${b}]`, ["a", 1, 1, 1, 1, "b"]],
    [`[${a},\n${b}`, ["a", "b", 2]],
    [`${a}\n]\n${b}`, ["a", 2, "b"]],
    [`${a}\n\0\0\0\0`, ["a", 2]],
  ])("is skipped alone (%#)", async (text, expected) => {
    expect(await outline(text)).toEqual(expected);
  });

  const inPretty = (from, to) => pretty(2).with(1, pretty(2)[1].replace(from, to)).join("\n");
  const ascii = (text) => text.replace(/[^\n -~]/g, "");

  it.each([
    [inPretty('"b",', '"b"'), 21, "not JSON"],
    [Buffer.from(ascii(inPretty("/shop", "/sh@p")).replace("@", "é"), "latin1"), 21, "byte 0xE9 is not valid UTF-8"],
    [Buffer.from(inPretty("/shop", "\ud83d"), "utf16le"), 21, "half of a UTF-16 character"],
  ])("is reported at the very line within a pretty-printed event (%#)", async (input, line, cause) => {
    const results = await collect(safeReadSignals(input));
    expect(results.map((result) => result.value?.id ?? result.line)).toEqual(["a", 18, "c", "d"]);
    expect(results[1].error).toEqual(failing("decode_failed", cause));
    expect(results[1].error).toMatchObject({ message: expect.stringMatching(`^line ${line}: `), details: { line } });
  });

  it.each([
    [Buffer.from(`${a}\n `, "utf16le").subarray(0, -1), "line 2: the text holds half of a UTF-16 character"],
    [Buffer.concat([Buffer.from(`${a}\n`), Buffer.of(0xff)]), "line 2: byte 0xFF is not valid UTF-8"],
    [`${a}\n{"id":`, "line 2: the record is cut short or malformed: the input ends inside it"],
    [`[${a},`, "line 1: the input is cut short: the array that starts on line 1 is not closed"],
    [gzipSync(a), "line 1: the input is gzip"],
    [Buffer.of(0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0), "line 1: the input is UTF-32"],
    [Buffer.of(0x1f, 0x8b), "line 1: the input is gzip"],
  ])("names its cause (%#)", async (input, cause) => {
    await expect(collect(readSignals(input))).rejects.toEqual(failing("decode_failed", cause));
  });
});

describe("past a limit", () => {
  const serde = createSerde({ limits: { maxBytes: 1000, maxDepth: 5 } });

  it.each([
    ['{"data":"', "x", "maxBytes"],
    ['{"data":', "[", "maxDepth"],
  ])("the refusal comes before the rest of the record is read (%#)", async (start, filler, limit) => {
    let read = 0;
    function* endless() {
      for (yield start; ; read++) yield filler.repeat(100);
    }
    await expect(collect(readSignals(endless(), { serde }))).rejects.toEqual(failing("limit_exceeded", limit));
    expect(read).toBeLessThan(11);
  });

  it("only that record is skipped, in every layout", async () => {
    for (const data of [new Array(100).fill(event), [[[[[[event]]]]]]]) {
      const list = events.with(1, { ...event, data });
      const lines = (indent) => list.map((each) => JSON.stringify(each, null, indent)).join("\n");
      for (const text of [lines(0), lines(2), JSON.stringify(list), JSON.stringify(list, null, 2)]) {
        expect(await outline(text, { serde })).toEqual(["a", expect.any(Number), "c", "d"]);
      }
    }
  });
});

it("holds one record at a time, and none of one that it skips", { tags: ["slow"] }, async () => {
  const script = fileURLToPath(new URL("read-long-stream.mjs", import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, [script]);
  const { good, bad, peakMegabytes } = JSON.parse(stdout);
  expect([good, bad]).toEqual([4000, 1]);
  expect(peakMegabytes).toBeLessThan(200);
});

it("copies what it holds, so a source may reuse its buffer", async () => {
  function* reusing(bytes) {
    const buffer = Buffer.alloc(3);
    for (let at = 0; at < bytes.length; at += 3) yield buffer.subarray(0, bytes.copy(buffer, 0, at));
  }
  for (const encoding of ["utf8", "utf16le"]) {
    expect(await collect(readSignals(reusing(Buffer.from(a + b, encoding))))).toEqual(events.slice(0, 2));
  }
});

it("writes JSON Lines to a file, and reads them from a Node stream and a web stream", async () => {
  const folder = await mkdtemp(join(tmpdir(), "sig-serde-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  const file = join(folder, "signals.jsonl");
  await writeFile(file, writeSignals(events));
  expect(await readFile(file, "utf8")).toBe(events.map((each) => `${serialize(each)}\n`).join(""));
  expect(await collect(readSignals(createReadStream(file)))).toEqual(events);
  expect(await collect(readSignals(new Response(await readFile(file)).body))).toEqual(events);
  await expect(collect(safeReadSignals(createReadStream(join(folder, "none"))))).rejects.toMatchObject({
    code: "ENOENT",
  });
});

it("refuses bad arguments at the call", async () => {
  expect(() => readSignals(5)).toThrow(failing("invalid_options", "chunks"));
  expect(() => readSignals([], { serde: {} })).toThrow(failing("invalid_options", "createSerde"));
  expect(() => writeSignals(events[0])).toThrow(failing("invalid_options", "signals"));
  await expect(collect(readSignals(events))).rejects.toEqual(failing("invalid_options", "a chunk"));
});
