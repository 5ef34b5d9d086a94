import { deserialize, serialize } from "@sig/serde";
import { describe, expect, it } from "vitest";
import { failing } from "./failing.js";
import { event } from "./shop.js";

const read = (more) => deserialize(JSON.stringify({ ...event, ...more }));

// In the shapes that these services send, with values of our own.
it.each([
  [
    "Azure",
    '{"id":"9aeb","source":"/subscriptions/1/resourceGroups/My Group","specversion":"1.0","type":"Microsoft.Storage.BlobCreated","dataschema":"#","subject":"blobServices/default/containers/c/blobs/a b.png","time":"2026-03-01T15:13:39.4589254Z","data":{"contentLength":30699,"sequencer":"000000000000000000000000000099240000000000c41c18"}}',
  ],
  [
    "Google",
    '{"specversion":"1.0","id":"2070443601311540","source":"//pubsub.googleapis.com/projects/p/topics/t","type":"google.cloud.pubsub.topic.v1.messagePublished","datacontenttype":"application/json; charset=utf-8","time":"2026-03-01T19:13:55.749Z","data":{"message":{"data":"aGk=","messageId":"2070443601311540"}}}',
  ],
  [
    "AWS",
    '{"specversion":"1.0","id":"bba4","source":"arn:aws:s3:::bucket","type":"Object Created","time":"2026-03-01T00:00:00Z","region":"eu-west-1","data":{"size":5,"generation":1772323200123456789}}',
  ],
  [
    "Knative",
    '{"specversion":"1.0","id":"partition:0/offset:5","source":"/apis/v1/namespaces/default/kafkasources/k#orders","type":"dev.knative.kafka.event","knativearrivaltime":"2026-03-01T10:00:00.123456789Z","knativebrokerttl":255,"datacontenttype":"application/xml","data":"<a b=\\"c\\"/>"}',
  ],
])("passes an event from %s through unchanged", (_, text) => {
  expect(serialize(deserialize(text))).toBe(text);
});

describe("where it can mean only one thing", () => {
  it.each([
    [{ subject: null, other: null, data_base64: null }, {}],
    [{ subject: "", dataschema: "", datacontenttype: "" }, {}],
    [
      { methodName: "create", dataContentType: "text/plain" },
      { methodname: "create", datacontenttype: "text/plain" },
    ],
    [{ tenantId: "a", tenantid: "a" }, { tenantid: "a" }],
    [{ specversion: "1.0.1" }, {}],
    [
      { partitionkey: 42, dataversion: 1 },
      { partitionkey: "42", dataversion: "1" },
    ],
    [{ correlation_id: "c" }, { correlationid: "c" }],
    [{ time: "2026-03-01 10:00:00Z" }, { time: "2026-03-01T10:00:00Z" }],
    [{ time: "2026-03-01T10:00:00.123456789+0530" }, { time: "2026-03-01T10:00:00.123456789+05:30" }],
    [{ time: "2026-03-01 10:00:00.5-08" }, { time: "2026-03-01T10:00:00.5-08:00" }],
    [{ time: "2026-03-01 10:00:00 +0100" }, { time: "2026-03-01T10:00:00+01:00" }],
    [{ other: "text\n" }, { other: "text" }],
  ])("reads %j", (given, expected) => {
    expect(read(given)).toStrictEqual({ ...event, ...expected });
  });

  it.each([
    [{ tenantId: "a", tenantid: "b" }, "#/tenantid: is given twice"],
    [{ ID: "2" }, "#/id: is given twice"],
    [{ tenant_id: "a" }, 'as in "tenantid"'],
    [{ other: { a: 1 } }, "#/other"],
    [{ other: 2 ** 31 }, "#/other"],
    [{ other: "a\nb" }, "#/other"],
    [{ time: "2026-03-01 10:00:00" }, "has no time zone"],
    [{ time: "2026-02-30 10:00:00Z" }, '"2026-02-30 10:00:00Z"'],
    [{ time: "2026-03-01T10:00:00+530" }, "#/time"],
    [{ id: 5 }, "#/id"],
    [{ specversion: "0.3" }, "#/specversion"],
  ])("and not otherwise: refuses %j", (given, cause) => {
    expect(() => read(given)).toThrow(failing("invalid_signal", cause));
  });
});

describe("from jido_signal", () => {
  const trace = { trace_id: "4bf9", span_id: "00f0", parent_span_id: "b7ad", causation_id: "0" };
  const flattened = { traceid: "4bf9", spanid: "00f0", parentspanid: "b7ad", causationid: "0" };

  it("reads tracing fields beside the attributes", () => {
    const signal = read({ specversion: "1.0.2", jido_schema_version: 1, subject: null, traceparent: "00-a", ...trace });
    expect(signal).toStrictEqual({ ...event, traceparent: "00-a", ...flattened });
  });

  it("lifts nested extensions, as JSON text where an attribute could not hold them", () => {
    const extensions = { correlation: trace, user_role: "admin", auth: { scopes: ["a"] }, score: 0.5 };
    expect(read({ specversion: "1.0.2", extensions, data: { user_id: 1 } })).toStrictEqual({
      ...event,
      ...flattened,
      userrole: "admin",
      auth: '{"scopes":["a"]}',
      score: "0.5",
      data: { user_id: 1 },
    });
  });

  it("drops instructions on where to deliver", () => {
    const dispatch = { adapter: "webhook", opts: { url: "https://example.com", secret: "s" } };
    expect(read({ specversion: "1.0.2", dispatch, jido_dispatch: dispatch, extensions: { dispatch } })).toStrictEqual(
      event,
    );
  });

  it.each(["data", "subject", "id"])("lets no extension set %s", (name) => {
    expect(() => read({ extensions: { [name]: "x" } })).toThrow(failing("invalid_signal", "would overwrite"));
  });
});
