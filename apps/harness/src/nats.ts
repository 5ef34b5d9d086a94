import { execFileSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { basename, delimiter, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Binary, binaryPath, isMissing } from "./binary.js";
import { freePort, LOOPBACK } from "./port.js";
import { type Server, startServer } from "./server.js";

const NODES = ["a", "b", "c"];
const ELECTION_TIMEOUT = 90_000;
const FORMING_TIMEOUT = 30_000;

/** The NATS server. */
export const natsBinary: Binary = { name: "nats-server", debianPackage: "nats-server" };

/** The installed server, if there is one, and those that `SIG_NATS_SERVERS` names. */
export function natsVersions(): { readonly version: string; readonly binary: Binary }[] {
  const others = (process.env.SIG_NATS_SERVERS ?? "").split(delimiter).filter(Boolean);
  const missing = others.find((path) => !existsSync(path));
  if (missing !== undefined) throw new Error(`SIG_NATS_SERVERS names ${missing}, which does not exist`);
  const binaries = others.map((path): Binary => ({ ...natsBinary, name: basename(path), folders: [dirname(path)] }));
  return (isMissing(natsBinary) ? binaries : [natsBinary, ...binaries]).map((binary) => {
    const said = execFileSync(binaryPath(binary), ["--version"], { encoding: "utf8" });
    return { version: /\d+\.\d+\.\d+/.exec(said)?.[0] ?? said, binary };
  });
}

/** How to run a NATS server. */
export interface NatsSettings {
  /** By default, the installed one. */
  readonly binary?: Binary;
  /** By default true. */
  readonly jetstream?: boolean;
  /** More lines for its configuration file. */
  readonly config?: string;
}

/** A throwaway NATS server. */
export interface NatsServer extends Server {
  readonly url: string;
}

/** Three throwaway NATS servers that replicate to each other. */
export interface NatsCluster extends AsyncDisposable {
  /** Names all three. */
  readonly url: string;
  /** By the name under which JetStream reports a leader. A `restart` resolves once that node has caught up. */
  readonly nodes: ReadonlyMap<string, NatsServer>;
  /** Waits until a node leads a stream. `absent` is one that is down, and is not asked. */
  leaderOf(stream: string, absent?: NatsServer): Promise<NatsServer>;
  stop(): Promise<void>;
}

/** Starts a NATS server that keeps JetStream's files in its folder. */
export async function startNats(settings: NatsSettings = {}): Promise<NatsServer> {
  const { binary = natsBinary, jetstream = true, config = "" } = settings;
  const server = await startServer({
    binary,
    prepare: ({ folder }) => writeFileSync(join(folder, "nats.conf"), config),
    args: ({ folder, port }) => [
      ...["--config", "nats.conf", "--addr", LOOPBACK, "--port", String(port)],
      ...(jetstream ? ["--jetstream", "--store_dir", folder] : []),
    ],
  });
  return { ...server, url: `nats://${LOOPBACK}:${server.port}` };
}

/** Starts a cluster of three, and waits until it has elected a leader. */
export function startNatsCluster(settings: NatsSettings = {}): Promise<NatsCluster> {
  // Now and then a leader that was elected while the routes were forming never learns of one of its peers.
  const form = (): Promise<NatsCluster> => formCluster(settings);
  return form().catch(form).catch(form);
}

async function formCluster({ config = "", ...settings }: NatsSettings): Promise<NatsCluster> {
  const addresses = await Promise.all(NODES.map(freeAddress));
  const routes = addresses.map((address) => `"nats://${address}"`).join(", ");
  const nodes = new Map<string, NatsServer>();
  const monitors = new Map<string, string>();
  const stop = async (): Promise<void> => void (await Promise.all([...nodes.values()].map((node) => node.stop())));

  /** Asks the nodes until one gives an answer. */
  async function until<Answer>(
    what: string,
    names: readonly string[],
    ask: (monitor: string, name: string) => Promise<Answer | false | undefined>,
    timeout: number = ELECTION_TIMEOUT,
  ): Promise<Answer> {
    for (const deadline = Date.now() + timeout; Date.now() < deadline; await sleep(50)) {
      for (const name of names) {
        const answer = await ask(monitors.get(name) as string, name).catch(() => undefined);
        if (answer) return answer;
      }
    }
    throw new Error(
      `the NATS cluster ${what}:\n${nodes
        .get(names[0] as string)
        ?.log()
        .slice(-4000)}`,
    );
  }

  try {
    for (const [index, name] of NODES.entries()) {
      monitors.set(name, await freeAddress());
      const cluster = `cluster { name: sig, listen: "${addresses[index]}", routes: [${routes}] }`;
      const own = `server_name: ${name}\nhttp: "${monitors.get(name)}"\n${cluster}\n${config}`;
      const node = await startNats({ ...settings, config: own });
      const restart = async (): Promise<void> => {
        await node.restart();
        await until(`has a node ${name} that does not catch up`, [name], isHealthy);
      };
      nodes.set(name, { ...node, restart });
    }
    await until("elected no leader", NODES, knowsAllPeers, FORMING_TIMEOUT);
    const { port } = nodes.get("a") as NatsServer;
    await until("takes a node for offline", ["a"], () => seesAllOnline(port), FORMING_TIMEOUT);
  } catch (error) {
    await stop();
    throw error;
  }
  const leaderOf: NatsCluster["leaderOf"] = (stream, absent) =>
    until(
      `has no leader for ${stream}`,
      NODES.filter((name) => nodes.get(name) !== absent),
      async (monitor, name) => (await leaderKnownTo(monitor, stream)) === name && nodes.get(name),
    );
  const url = [...nodes.values()].map((node) => node.url).join(",");
  return { url, nodes, leaderOf, stop, [Symbol.asyncDispose]: stop };
}

async function freeAddress(): Promise<string> {
  return `${LOOPBACK}:${await freePort()}`;
}

/** What the monitoring port says of JetStream. */
interface Report {
  readonly meta_cluster?: { readonly replicas?: readonly { name: string; current: boolean }[] };
  readonly account_details?: readonly { stream_detail?: { name: string; cluster?: { leader?: string } }[] }[];
}

async function reportOf(monitor: string): Promise<Report> {
  return (await (await fetch(`http://${monitor}/jsz?streams=true`)).json()) as Report;
}

/** Only the leader lists its replicas. Until they are all current, it may refuse to place a stream on three. */
async function knowsAllPeers(monitor: string): Promise<boolean> {
  const replicas = (await reportOf(monitor)).meta_cluster?.replicas;
  return replicas?.filter(({ name, current }) => current && NODES.includes(name)).length === NODES.length - 1;
}

/**
 * A leader places no stream on a peer until that has sent its statistics, which no monitoring page shows. So this asks for
 * a stream that cannot be placed, and reads the reasons. A server that refuses the connection is taken at its word.
 */
async function seesAllOnline(port: number): Promise<boolean> {
  const stream = JSON.stringify({ name: "probe", num_replicas: 3, placement: { tags: ["nowhere"] } });
  const socket = connect(port, LOOPBACK).setTimeout(1000, () => socket.destroy(new Error("no answer")));
  socket.write(`CONNECT {}\r\nSUB probe 1\r\nPUB $JS.API.STREAM.CREATE.probe probe ${stream.length}\r\n${stream}\r\n`);
  let heard = "";
  for await (const chunk of socket) {
    heard += chunk;
    if (/^-ERR|^MSG .*\r\n.*\r\n/m.test(heard)) break;
  }
  return !heard.includes("offline");
}

async function leaderKnownTo(monitor: string, stream: string): Promise<string | undefined> {
  const streams = (await reportOf(monitor)).account_details?.flatMap(({ stream_detail = [] }) => stream_detail);
  return streams?.find(({ name }) => name === stream)?.cluster?.leader;
}

async function isHealthy(monitor: string): Promise<boolean> {
  return (await fetch(`http://${monitor}/healthz`, { method: "HEAD" })).ok;
}
