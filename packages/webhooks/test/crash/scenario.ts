import { fork } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { createSignal } from "@sig/core";
import { expect, onTestFinished } from "vitest";
import { newKey, range } from "../product.js";
import { startReceiver, verifies } from "../receiver.js";
import { ATTEMPTS, open } from "./open.mjs";

const TENANTS = ["a", "b", "c", "d"];

/**
 * Kills two delivering processes in turn, while signals are published and endpoints are added, changed, disabled and
 * removed. Then it holds what the receivers got against what each endpoint was owed.
 */
export async function crashTest(place: { folder?: string; url?: string }, kills: number) {
  const shared = { ...place, encryptionKey: newKey() };
  const { bus, webhooks, jobs } = open(shared);
  onTestFinished(() => Promise.all([webhooks.close(), jobs.close(), bus.close()]));
  const receiver = await startReceiver();
  let draws = 0;
  const random = (below: number) => createHash("sha256").update(`${draws++}`).digest().readUInt32BE() % below;

  const endpoints = [];
  /** Each URL of an endpoint is a path of its own. Some fail now and then, and some always. */
  function urlFor(endpoint) {
    const path = `/${endpoints.indexOf(endpoint)}/${endpoint.paths.length}`;
    endpoint.paths.push(path);
    receiver.answers[path] = ({ data }, response) => {
      const fails = endpoint.broken || (endpoint.flaky && random(4) === 0);
      if (!fails) endpoint.taken.add(data.n);
      setTimeout(() => response.writeHead(fails ? 500 : 204).end(), random(30));
    };
    return receiver.url + path;
  }
  async function add() {
    const n = endpoints.length;
    const endpoint = {
      tenant: TENANTS[n % TENANTS.length],
      paths: [],
      owed: new Set(),
      taken: new Set(),
      flaky: n % 3 === 1,
      broken: n % 7 === 2,
    };
    endpoints.push(endpoint);
    const { tenant, id, secret } = await webhooks.endpoints.create({ tenant: endpoint.tenant, url: urlFor(endpoint) });
    Object.assign(endpoint, { ref: { tenant, id }, at: { tenant, endpoint: id }, secrets: [secret] });
  }
  const changes = [
    add,
    (endpoint) => webhooks.endpoints.update({ ...endpoint.ref, url: urlFor(endpoint) }),
    async (endpoint) =>
      endpoint.secrets.push((await webhooks.endpoints.rotateSecret({ ...endpoint.ref, overlap: 0 })).secret),
    (endpoint) => webhooks.endpoints.disable(Object.assign(endpoint, { wasDisabled: true }).ref),
    (endpoint) => webhooks.endpoints.enable(endpoint.ref),
    (endpoint) => random(4) === 0 && webhooks.endpoints.remove(Object.assign(endpoint, { removed: true }).ref),
  ];
  const living = () => endpoints.filter(({ removed }) => !removed);
  for (const _ of range(12)) await add();

  function start() {
    const child = fork(new URL("deliverer.mjs", import.meta.url), [JSON.stringify(shared)], { execArgv: [] });
    const ended = once(child, "close");
    const kill = () => (child.kill("SIGKILL") ? ended : Promise.reject(new Error("a process ended by itself")));
    return { ready: Promise.race([once(child, "message"), ended]), kill };
  }
  const children = [start(), start()];
  let published = 0;
  try {
    for (const kill of range(kills)) {
      await children[kill % 2].ready;
      for (const _ of range(3)) {
        const signals = range(8).map(() => {
          const data = { n: published++, tenant: TENANTS[random(TENANTS.length)] };
          for (const endpoint of living()) if (endpoint.tenant === data.tenant) endpoint.owed.add(data.n);
          return createSignal({ type: "order.placed", source: "/shop", recipient: data.tenant, data });
        });
        await bus.publish(signals);
        await changes[random(changes.length)](living()[random(living().length)]);
        await sleep(random(40));
      }
      await children[kill % 2].kill();
      children[kill % 2] = start();
    }
    const lags = async () => [...(await bus.stats()).subscriptions, ...(await jobs.stats()).subscriptions];
    const drained = () =>
      expect.poll(lags, { interval: 100, timeout: 110_000 }).toMatchObject(Array(2).fill({ lag: 0, deadLetters: 0 }));
    await drained();

    // With no help, a message has arrived, or the log shows that it used all its attempts.
    const idOf = new Map(receiver.requests.map(({ data, id }) => [data.n, id]));
    for (const { owed, taken, at } of living().filter(({ wasDisabled }) => !wasDisabled)) {
      for (const n of [...owed].filter((one) => !taken.has(one))) {
        const failures = await webhooks.attempts.list({ ...at, messageId: idOf.get(n) ?? "never sent", failed: true });
        const gaveUp = failures.length >= ATTEMPTS || failures.some(({ status }) => status === undefined);
        expect(gaveUp, `message ${n} is lost`).toBe(true);
      }
    }

    // And whatever is missing can be recovered, through one more kill.
    for (const endpoint of living()) {
      Object.assign(endpoint, { flaky: false, broken: false });
      await webhooks.endpoints.enable(endpoint.ref);
      await webhooks.recover({ ...endpoint.at, since: new Date(0) });
    }
    await children.pop().kill();
    await drained();
  } finally {
    await Promise.all(children.map((child) => child.kill()));
  }

  for (const { owed, taken } of living()) expect([...owed].filter((n) => !taken.has(n))).toEqual([]);
  for (const { paths, owed, tenant, secrets } of endpoints) {
    const wrong = paths.flatMap(receiver.at).filter((request) => {
      return (
        request.data.tenant !== tenant ||
        !owed.has(request.data.n) ||
        !secrets.some((secret) => verifies(request, secret))
      );
    });
    expect(wrong).toEqual([]);
  }
  expect(new Set(receiver.requests.map(({ id, data }) => `${id} ${data.n}`)).size).toBe(
    new Set(receiver.requests.map(({ data }) => data.n)).size,
  );
  expect(receiver.requests.length).toBeGreaterThan(published);
}
