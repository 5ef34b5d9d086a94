import { createSignal } from "@sig/core";
import { createCatalog, defineSignal } from "@sig/schema";
import { expect, test } from "vitest";
import { z } from "zod";

const sent = (text: string | Uint8Array, datacontenttype = "application/json; charset=utf-8") =>
  createSignal({ type: "a", source: "/s", datacontenttype, data: new Uint8Array(Buffer.from(text)) });
const catalogOf = (schema) => createCatalog([defineSignal({ type: "a", schema })]);
const counted = catalogOf(z.object({ n: z.number().optional() }));

test("bytes that are declared as JSON are validated and read as JSON", () => {
  expect(() => counted.validate(sent('{"n":1}'))).not.toThrow();
  expect(counted.parse(sent('\ufeff{"n":1e300}', "application/order+json")).data).toEqual({ n: 1e300 });
});

test("an upcast gets the JSON too", () => {
  const upcast = { "1.0.0": ({ old }) => ({ n: old }) };
  const Lifted = defineSignal({ type: "a", version: "2.0.0", schema: z.object({ n: z.number() }), upcast });
  expect(Lifted.parse(sent('{"old":1}')).data).toEqual({ n: 1 });
});

test.each([
  ['{"n":"one"}', "#/n"],
  ['{"n":', "cannot be read as the JSON"],
  [Uint8Array.of(0x22, 0xff, 0x22), "cannot be read as the JSON"],
  ['{"n":9007199254740993}', "too large"],
  ['{"n":1e999}', "too large"],
])("%s is refused", (text, cause) => {
  const refusal = expect.objectContaining({ code: "invalid_data", message: expect.stringContaining(cause) });
  expect(() => counted.validate(sent(text))).toThrow(refusal);
  expect(() => counted.parse(sent(text))).toThrow(refusal);
});

test("bytes stay bytes for a schema that takes them, and under another content type", () => {
  const signal = sent("1");
  for (const schema of [z.instanceof(Uint8Array), z.unknown()]) {
    expect(catalogOf(schema).parse(signal).data).toEqual(signal.data);
  }
  expect(() => catalogOf(z.number()).parse(sent("1", "application/octet-stream"))).toThrow("is not valid");
});
