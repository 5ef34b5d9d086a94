import { execFile } from "node:child_process";
import { inspect, promisify } from "node:util";
import { natsStore } from "@sig/store-nats";
import { describe, expect, test } from "vitest";
import { shut } from "../src/server/shut.js";
import { newStream, noNats, openBus, openClient, ownNats, signal, useNats } from "./server.js";

const PASSWORD = "s3cret/@:,word";
const login = (url: string, user: string, password = PASSWORD) =>
  url.replace("://", `://${user}:${encodeURIComponent(password)}@`);
const failure = (promise: Promise<unknown>) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );

test.each([
  ["localhost:4222", {}, /nats:\/\/host:port/],
  ["postgres://user:s3cret@host", {}, /nats:\/\/host:port/],
  ["nats://user:s3cret/x@host", {}, /percent-encoded/],
  ["nats://user:s3cret%@host", {}, /percent-encoded/],
  [{ servers: "s3cret" }, {}, /a NATS connection/],
  ["nats://host", { stream: "a.b" }, /letters, digits/],
  ["nats://host", { stream: "a >" }, /letters, digits/],
  ["nats://host", { stream: "*" }, /letters, digits/],
  ["nats://host", { replica: 3 }, /did you mean "replicas"/],
  ["nats://host", { replicas: 6 }, /from 1 to 5/],
  ["nats://host", { duplicateWindow: 0 }, /duplicateWindow/],
])("natsStore(%j, %j) is refused at the call", (server, options, message) => {
  const call = () => natsStore(server as string, options);
  expect(call).toThrow(expect.objectContaining({ code: "invalid_options", message: expect.stringMatching(message) }));
  expect(call).not.toThrow(/s3cret/);
});

describe.skipIf(noNats)("connecting", () => {
  const user = (name: string, permissions = "{}") =>
    `{ user: ${name}, password: "${PASSWORD}", permissions: ${permissions} }`;
  const users = [
    user("admin"),
    user("no_api", `{ publish: { deny: "$JS.API.>" } }`),
    user("no_log", `{ publish: { deny: "sig.*.log.>" } }`),
    user("no_pull", `{ publish: { deny: "$JS.API.CONSUMER.MSG.>" } }`),
    user("no_inbox", `{ subscribe: { deny: "_INBOX.>" } }`),
    user(
      "least",
      `{ publish: ["sig.least.>", "$KV.least_state.>", "$JS.API.>", "$JS.ACK.>"], subscribe: ["sig.least.notice.>", "own.>"] }`,
    ),
  ];
  const nats = useNats({ config: `authorization { users: [${users.join(", ")}] }` });

  test("a wrong password is final, and is not shown", async () => {
    const error = await failure(openBus(login(nats.url, "admin", "wr0ng")).bus.publish(signal("job")));
    expect(error).toMatchObject({ code: "store_failed", retryable: false });
    expect(error.message).toContain("refused the login");
    expect(inspect(error, { depth: null })).not.toContain("wr0ng");
  });

  test("a token logs in", async () => {
    const { url } = await ownNats({ config: `authorization { token: "t0ken" }` });
    expect(await openBus(url.replace("://", "://t0ken@")).bus.publish(signal("job"))).toMatchObject({ position: 1 });
  });

  test.each(["no_api", "no_log", "no_inbox"])("the user %s is told which permission it lacks", async (name) => {
    const error = await failure(openBus(login(nats.url, name), { stream: newStream() }).bus.publish(signal("job")));
    expect(error).toMatchObject({ code: "store_failed", retryable: false });
    expect(error.message).toMatch(/lacks a permission.*Violation for \w+ to "/);
    expect(inspect(error, { depth: null })).not.toContain("s3cret");
  });

  test("a subscription that may not pull reports that", async () => {
    const { bus, errors } = openBus(login(nats.url, "no_pull"), { stream: newStream() });
    await bus.subscribe("job", () => {}, { name: "s", lease: 1000 });
    await expect.poll(() => String(errors[0])).toMatch(/lacks a permission/);
  });

  test("the application's connection needs only the documented permissions, and is left open and clean", async () => {
    const { client } = await openClient(nats.url, { user: "least", pass: PASSWORD, inboxPrefix: "own" });
    const { bus, errors } = openBus(client, { stream: "least" });
    const seen: unknown[] = [];
    bus.on("job", ({ data }) => seen.push(data));
    for (const ordered of [false, true]) {
      await bus.subscribe("job", ({ data }) => seen.push(data), { name: `${ordered}`, ordered });
    }
    await bus.publish(Array.from({ length: 50 }, (_, index) => signal("job", index)));
    await expect.poll(() => seen).toHaveLength(150);
    await bus.close();
    await client.flush();
    expect([errors, client.isClosed()]).toEqual([[], false]);
    // The one that is left is the client's own, for its requests.
    const { subscriptions, listeners } = (
      client as never as { protocol: { subscriptions: { size(): number }; listeners: [] } }
    ).protocol;
    expect([subscriptions.size(), listeners.length]).toEqual([1, 0]);
  });

  test("an application's connection that has been closed is a final error", async () => {
    const { client } = await openClient(nats.url, { user: "admin", pass: PASSWORD });
    const { bus } = openBus(client, { stream: newStream() });
    await bus.publish(signal("job"));
    await client.close();
    const error = await failure(bus.publish(signal("job")));
    expect([error.retryable, error.message]).toEqual([false, expect.stringMatching(/has been closed/)]);
  });

  test("a server that is down is named, and is used once it is up", async () => {
    const server = await ownNats();
    await server.kill();
    const { bus } = openBus(login(server.url, "admin"));
    const error = await failure(bus.publish(signal("job")));
    expect(error).toMatchObject({ code: "store_failed", retryable: true });
    expect(error.message).toContain(`cannot reach NATS at 127.0.0.1:${server.port}`);
    expect(inspect(error, { depth: null })).not.toContain("s3cret");
    await server.restart();
    expect(await bus.publish(signal("job"))).toEqual({ position: 1, duplicate: false });
  });

  test("a server without JetStream says how to switch it on", async () => {
    const { url } = await ownNats({ jetstream: false });
    await expect(openBus(url).bus.publish(signal("job"))).rejects.toThrow(/start nats-server with -js/);
  });

  test("replicas that a single server cannot give are refused", async () => {
    const { bus } = openBus(login(nats.url, "admin"), { stream: newStream(), replicas: 3 });
    const error = await failure(bus.publish(signal("job")));
    expect([error.retryable, error.message]).toEqual([false, expect.stringMatching(/replicas/)]);
  });

  test("a write that fails after the close does not end the process", async () => {
    const { client } = await openClient(nats.url, { user: "admin", pass: PASSWORD });
    const { socket } = client.protocol.transport;
    await shut(client);
    expect(() => socket.emit("error", new Error("write after end"))).not.toThrow();
  });

  test("a closed bus keeps no process alive", async () => {
    const program = `
      import { createBus } from "@sig/bus";
      import { createSignal } from "@sig/core";
      import { natsStore } from "@sig/store-nats";
      const bus = createBus({ store: natsStore(process.argv[1], { stream: "exit", retention: { maxCount: 1 } }) });
      bus.on("**", () => {});
      for (const ordered of [false, true]) await bus.subscribe("**", () => {}, { name: "s" + ordered, ordered });
      await bus.publish(createSignal({ type: "job", source: "/test" }));
      await bus.idle();
      await bus.close();
      process.on("exit", () => console.log("exited"));`;
    const args = ["--input-type=module", "--eval", program, login(nats.url, "admin")];
    const { stdout } = await promisify(execFile)(process.execPath, args, {
      cwd: import.meta.dirname,
      timeout: 100_000,
    });
    expect(stdout).toBe("exited\n");
  });
});
