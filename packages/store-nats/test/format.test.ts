import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createSerde } from "@sig/serde";
import { msgpack } from "@sig/serde/msgpack";
import { describe, expect, onTestFinished, test } from "vitest";
import { setUp } from "../src/format.js";
import { layoutOf } from "../src/layout.js";
import { Link } from "../src/server/link.js";
import { collect, newStream, noNats, openBus, openClient, ownNats, signal, useNats } from "./server.js";

describe.skipIf(noNats)("the stored format", () => {
  const nats = useNats();

  async function streamsNamed(prefix: string) {
    const { manager } = await openClient(nats.url);
    const all = await collect(manager.streams.list());
    return all.filter(({ config }) => config.name.includes(prefix)).map(({ config, state }) => ({ config, state }));
  }

  test("many buses set one store up at once", async () => {
    const buses = Array.from({ length: 8 }, () => openBus(nats.url, { stream: "crowd" }).bus);
    await Promise.all(buses.map((bus) => bus.subscribe("job", () => {}, { name: "s" })));
    const streams = (await streamsNamed("crowd")).map(({ config, state }) => [config.name, state.consumer_count]);
    expect(streams).toEqual([
      ["KV_crowd_state", 0],
      ["crowd", 1],
      ["crowd_letters", 1],
    ]);
  });

  test("a subscription whose maker failed halfway is finished by the next process", async () => {
    const stream = newStream();
    const { client } = await openClient(nats.url);
    const request = client.request.bind(client);
    client.request = (subject, ...rest) =>
      subject.includes("CONSUMER.CREATE") ? Promise.reject(new Error("cut")) : request(subject, ...rest);
    const { bus: failing } = openBus(client, { stream });
    await expect(failing.subscribe("job", () => {}, { name: "s", from: "now" })).rejects.toThrow("cut");
    const { bus } = openBus(nats.url, { stream });
    const seen: unknown[] = [];
    await bus.publish(signal("job", 1));
    await bus.subscribe("job", ({ data }) => seen.push(data), { name: "s", from: "now" });
    await bus.idle();
    expect(seen).toEqual([1]);
  });

  test("a stream that another process makes at the same moment is no overlap, and one of somebody else's is", async () => {
    const { client } = await openClient(nats.url);
    const request = client.request.bind(client);
    const raced = new Set();
    const overlap = { error: { code: 400, err_code: 10065, description: "subjects overlap with an existing stream" } };
    client.request = async (subject, ...rest) => {
      const answer = await request(subject, ...rest);
      if (!subject.includes("STREAM.CREATE") || raced.has(subject)) return answer;
      raced.add(subject);
      return { data: Buffer.from(JSON.stringify(overlap)) };
    };
    const { bus } = openBus(client, { stream: newStream() });
    await bus.publish(signal("job"));
    await bus.schedule(signal("job"), { delay: 60_000 });
    expect(raced.size).toBe(4);

    const stream = newStream();
    const subjects = [`${layoutOf(stream).log.prefix}.>`];
    await (await openClient(nats.url)).manager.streams.add({ name: "in_the_way", subjects });
    await expect(openBus(nats.url, { stream }).bus.ready()).rejects.toThrow("overlap");
  });

  test("with create: false, a missing store is refused and nothing is made", async () => {
    const { bus } = openBus(nats.url, { stream: "absent", create: false });
    await expect(bus.stats()).rejects.toMatchObject({
      retryable: false,
      message: expect.stringContaining("no Sig stream"),
    });
    expect(await streamsNamed("absent")).toEqual([]);
    await openBus(nats.url, { stream: "absent" }).bus.publish(signal("job"));
    expect((await bus.stats()).head).toBe(1);
  });

  test.each([
    ["theirs", "theirs", undefined, /is not Sig's/],
    ["beside", "beside_letters", undefined, /is not Sig's/],
    ["newer", "newer", "Sig log, format 3", /format 3.*upgrade Sig/],
  ])("the store %s is refused untouched", async (stream, name, description, message) => {
    const { manager } = await openClient(nats.url);
    await manager.streams.add({ name, subjects: [`sig.${name}.log.>`], ...(description && { description }) });
    const before = await streamsNamed(stream);
    const { bus } = openBus(nats.url, { stream, duplicateWindow: 5000 });
    await expect(bus.publish(signal("job"))).rejects.toMatchObject({
      retryable: false,
      message: expect.stringMatching(message),
    });
    expect(await streamsNamed(stream)).toEqual(before);
  });

  test("migrations run in order, and go on from the one that failed", async () => {
    const link = await Link.open((await openClient(nats.url)).client);
    onTestFinished(() => link.close());
    const shape = { layout: layoutOf("old"), create: true };
    await setUp(link, shape, []);
    const ran: string[] = [];
    const step = (name: string) => async () => void ran.push(name);
    await expect(setUp(link, shape, [step("1 to 2"), () => Promise.reject(new Error("cut"))])).rejects.toThrow("cut");
    for (const _ of [1, 2]) await setUp(link, shape, [step("1 to 2"), step("2 to 3")]);
    expect(ran).toEqual(["1 to 2", "2 to 3"]);
    await expect(openBus(nats.url, { stream: "old" }).bus.stats()).rejects.toThrow(/format 3/);
  });

  test("each signal keeps its encoding when the codec changes", async () => {
    const stream = newStream();
    const { bus: plain } = openBus(nats.url, { stream });
    const { bus: packed } = openBus(nats.url, { stream, codec: createSerde({ format: msgpack }) });
    await plain.publish(signal("job", "as JSON"));
    await packed.publish(signal("job", "as MessagePack"));
    expect((await collect(packed.replay("job"))).map(({ signal }) => signal.data)).toEqual([
      "as JSON",
      "as MessagePack",
    ]);
    await expect(collect(plain.replay("job"))).rejects.toThrow(/stored as "msgpack"/);
  });

  test.each([1, 2])("the files of format %i open whole", async (format) => {
    const server = await ownNats();
    await server.kill();
    const root = join(server.folder, "jetstream");
    rmSync(root, { recursive: true });
    const files = JSON.parse(readFileSync(new URL(`./fixtures/format-${format}.json`, import.meta.url), "utf8"));
    for (const [path, content] of Object.entries<string>(files)) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), content, "base64");
    }
    await server.restart();
    const { bus, errors } = openBus(server.url, { create: false });

    const log = (await collect(bus.replay("**"))).map(({ position, signal }) => [position, signal.id, signal.data]);
    const ids = ["a-handled", "b-dead", "c-redriven", "d-retrying", "d-behind", "e-unread"];
    expect(log).toEqual(ids.map((id, index) => [index + 1, id, { at: new Date(0), total: 2n ** 60n }]));
    const { subscriptions } = await bus.stats();
    const lastFailure = format === 1 ? undefined : { error: expect.any(Object), at: expect.any(Date) };
    const both = { pattern: "order.*", inFlight: 0, retrying: 1, deadLetters: 1, paused: format > 1, lastFailure };
    expect(subscriptions.toSorted((a, b) => a.name.localeCompare(b.name))).toEqual([
      { name: "ordered", lag: 4, oldest: expect.any(Date), ...both },
      { name: "plain", lag: 3, oldest: expect.any(Date), ...both },
    ]);
    const { manager } = await openClient(server.url);
    expect((await manager.streams.info("sig")).config.description).toBe("Sig log, format 2");
    const letter = {
      position: 2,
      attempts: 1,
      signal: { id: "b-dead" },
      error: { code: "declined", message: "no funds" },
    };
    expect(await bus.deadLetters.list()).toMatchObject([
      { subscription: "plain", ...letter },
      { subscription: "ordered", ...letter },
    ]);

    const runs = { plain: [] as string[], ordered: [] as string[] };
    for (const [name, seen] of Object.entries(runs)) {
      const ordered = name === "ordered";
      await bus.subscribe("order.*", ({ id }, { attempt }) => seen.push(`${id} ${attempt}`), { name, ordered });
      await bus.resumeSubscription(name);
    }
    await bus.idle();
    expect(runs.plain.toSorted()).toEqual(["c-redriven 1", "d-retrying 2", "e-unread 1"]);
    expect(runs.ordered.toSorted()).toEqual(["c-redriven 1", "d-behind 1", "d-retrying 2", "e-unread 1"]);
    expect(runs.ordered.filter((run) => run.startsWith("d-"))).toEqual(["d-retrying 2", "d-behind 1"]);
    expect(errors).toEqual([]);
  });
});
