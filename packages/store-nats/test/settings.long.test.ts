import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { natsVersions } from "@sig/harness";
import { describe, expect, test } from "vitest";
import { collect, later, noNats, openBus, openClient, ownNats, range, signal } from "./server.js";

const failure = (promise: Promise<unknown>) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );
const final = (advice: RegExp) => ({ code: "store_failed", retryable: false, message: expect.stringMatching(advice) });
const account = (jetstream: string, limits = "") =>
  `accounts { A { jetstream { ${jetstream} }, limits { ${limits} }, users: [{ user: u }] } }\nno_auth_user: u`;
const jobs = (count: number, padding = 0) => range(count).map((index) => signal("job", [index, "x".repeat(padding)]));

describe.skipIf(noNats).each(natsVersions())("the settings of nats-server $version", ({ binary }) => {
  async function open(config: string, options = {}) {
    const { url } = await ownNats({ binary, config });
    return { url, ...openBus(url, options) };
  }

  test.each([
    ["max_request_batch", "jetstream { limits { max_request_batch: 7 } }"],
    ["the server's max_ack_pending", "jetstream { limits { max_ack_pending: 5 } }"],
    ["the account's max_ack_pending", account("max_ack_pending: 5")],
    ["max_duplicate_window", `jetstream { limits { duplicate_window: "2s" } }`],
    ["max_consumers", account("max_consumers: 1")],
    ["max_mem", account("max_mem: 0, max_streams: 3")],
    ["max_bytes_required", account("max_bytes_required: true, max_file: 100M")],
    ["max_subscriptions", "max_subscriptions: 11"],
    ["max_subscription_tokens", "max_subscription_tokens: 8"],
  ])("it works within %s", async (_, config) => {
    const { bus, errors } = await open(config, { maxBytes: 100e6 });
    await bus.publish(jobs(300));
    expect(await collect(bus.replay("job"))).toHaveLength(300);
    const seen = new Set<string>();
    for (const ordered of [false, true]) {
      await bus.subscribe(
        "job",
        ({ id }, { position }) => (position <= 10 ? Promise.reject(later(600_000)) : seen.add(`${ordered} ${id}`)),
        { name: `${ordered}`, ordered },
      );
    }
    await expect.poll(() => [seen.size, errors]).toEqual([580, []]);
    expect(await collect(bus.replay("job"))).toHaveLength(300);
  });

  test.each([
    [/max_bytes_required.*maxBytes/, account("max_bytes_required: true"), {}],
    [/maxBytes.*disk_max_stream_bytes/, account("disk_max_stream_bytes: 2M"), { maxBytes: 10e6 }],
    [/maxBytes.*max_file/, account("max_file: 5M"), { maxBytes: 10e6 }],
    [/maxBytes.*max_file_store/, "jetstream { max_file_store: 5M }", { maxBytes: 10e6 }],
    [/max_streams/, account("max_streams: 2"), {}],
    [/max_duplicate_window/, `jetstream { limits { duplicate_window: "2s" } }`, { duplicateWindow: 5000 }],
    [/max_file/, account("max_file: 1M"), {}],
    [/max_file_store/, "jetstream { max_file_store: 1M }", {}],
    [/max_subscriptions/, "max_subscriptions: 1", {}],
    [/max_control_line/, "max_control_line: 400", {}],
  ])("a publish is refused for good, naming %s", async (advice, config, options) => {
    const { bus } = await open(config, options);
    const publishAll = async () => {
      for (const _ of range(30))
        await bus.publish(signal(Array(9).fill("x".repeat(60)).join("."), "x".repeat(100_000)));
    };
    expect(await failure(publishAll())).toMatchObject(final(advice));
  });

  test("a signal over the account's own max_payload is refused for good", async () => {
    const { bus } = await open(account("", "max_payload: 10000"));
    const error = await failure(bus.publish(signal("job", "x".repeat(20_000))));
    expect([error.retryable, error.message]).toEqual([false, expect.stringContaining("max_payload")]);
    expect(await bus.publish(signal("job"))).toMatchObject({ position: 1 });
  });

  test("a connection past max_connections is told of that setting", async () => {
    const { url, bus } = await open("max_connections: 1");
    await expect.poll(() => bus.stats()).toBeDefined();
    await expect(openBus(url).bus.stats()).rejects.toThrow(/max_connections/);
  });

  test("a subscription past max_consumers is refused for good, and leaves nothing behind", async () => {
    const { bus } = await open(account("max_consumers: 1"));
    await bus.subscribe("job", () => {}, { name: "first" });
    expect(await failure(bus.subscribe("job", () => {}, { name: "second" }))).toMatchObject(final(/max_consumers/));
    expect((await bus.stats()).subscriptions.map(({ name }) => name)).toEqual(["first"]);
  });

  test("a backlog larger than max_pending is delivered", async () => {
    const { bus } = await open("max_payload: 100K\nmax_pending: 200K");
    await bus.publish(jobs(200, 50_000));
    const seen = new Set<string>();
    await bus.subscribe("job", ({ id }) => seen.add(id), { name: "s", lease: 1000 });
    await expect.poll(() => seen.size).toBe(200);
  });

  test("a limit that an operator puts on a consumer is reported", async () => {
    const { url, bus, errors } = await open("");
    await (await bus.subscribe("job", () => {}, { name: "s" })).close();
    const { manager } = await openClient(url);
    const [{ name }] = await collect(manager.consumers.list("sig"));
    await manager.consumers.update("sig", name, { max_expires: 1_000_000 });
    await bus.subscribe("job", () => {}, { name: "s" });
    await expect.poll(() => errors[0]).toMatchObject(final(/max_expires/));
  });

  test("a store at its maxBytes refuses publishes, drops nothing, and goes on once that is raised", async () => {
    const { url, bus } = await open("", { maxBytes: 1e6 });
    const stored: string[] = [];
    // Ever smaller signals leave no gap, so one of them is sure to fit all but its framing.
    for (let padding = 20_000; padding > 0; padding -= padding > 1000 ? 1000 : 20) {
      for (let refusal: Error | undefined; refusal === undefined; ) {
        const [job] = jobs(1, padding);
        refusal = await bus.publish(job).then(
          () => void stored.push(job.id),
          (error) => error,
        );
        expect(refusal?.message ?? "maxBytes").toContain("maxBytes");
      }
    }
    expect((await collect(bus.replay("job"))).map(({ signal }) => signal.id)).toEqual(stored);
    await openBus(url, { maxBytes: 2e6 }).bus.ready();
    await openBus(url, { maxBytes: 1e6 }).bus.ready();
    expect(await bus.publish(jobs(1, 20_000))).toEqual([{ position: stored.length + 1, duplicate: false }]);
  });

  test("maxBytes is not put on a store that was made without", async () => {
    const { url, bus } = await open("");
    await bus.ready();
    expect(await failure(openBus(url, { maxBytes: 1e6 }).bus.ready())).toMatchObject(final(/made without maxBytes/));
  });

  test("retention that the stream denies is reported", async () => {
    const { url, bus, errors } = await open("", { retention: { maxCount: 1 } });
    await bus.ready();
    await (await openClient(url)).manager.streams.update("sig", { deny_delete: true });
    await bus.publish(jobs(5));
    await expect.poll(() => errors).toMatchObject([final(/retention keeps failing.*deny_delete/)]);
  });

  test("a certificate that is not trusted is refused for good, with advice", async () => {
    const { folder } = await ownNats({ binary });
    const [key, cert] = [join(folder, "key.pem"), join(folder, "cert.pem")];
    const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost".split(" ");
    execFileSync("openssl", [...request, "-keyout", key, "-out", cert], { stdio: "ignore" });
    const { url } = await ownNats({ binary, config: `tls { cert_file: "${cert}", key_file: "${key}" }` });
    const { bus } = openBus(url.replace("nats:", "tls:"));
    expect(await failure(bus.ready())).toMatchObject(final(/NODE_EXTRA_CA_CERTS/));
  });
});
