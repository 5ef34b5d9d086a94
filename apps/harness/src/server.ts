import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chownSync, closeSync, mkdtempSync, openSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Binary, binaryPath } from "./binary.js";
import { freePort, isListening } from "./port.js";

/** Where a server lives, and as whom. `uid` and `gid` are present if it runs as another user. */
export interface Place {
  readonly folder: string;
  readonly port: number;
  readonly uid?: number;
  readonly gid?: number;
}

/** How to run a server. It must stay in the foreground and listen on loopback only. */
export interface ServerOptions {
  readonly binary: Binary;
  readonly args: (place: Place) => readonly string[];
  /** By default, a free one. */
  readonly port?: number;
  /** Runs once, before the first start. */
  readonly prepare?: (place: Place) => unknown;
  /** By default, whether the port takes connections. */
  readonly isReady?: (place: Place) => Promise<boolean>;
  /** Under root, runs it as `nobody`. */
  readonly unprivileged?: boolean;
  /** What `stop` sends. By default SIGKILL. */
  readonly stopSignal?: NodeJS.Signals;
}

/** A throwaway server. If this process dies, however it dies, the server is stopped and its folder removed. */
export interface Server extends Place, AsyncDisposable {
  /** What it has printed, in all its runs. */
  log(): string;
  /** Sends SIGKILL to it and its children, and waits until it is gone. Its files stay. */
  kill(): Promise<void>;
  /** Kills it if it is running, starts it on the same port and files, and waits until it is ready. */
  restart(): Promise<void>;
  /** Suspends it and its children, as a stalled machine would. Its sockets stay open. */
  freeze(): void;
  /** Lets it go on after `freeze`. */
  thaw(): void;
  /** Ends it and removes its folder. */
  stop(): Promise<void>;
}

const START_TIMEOUT = 90_000;
const START_ATTEMPTS = 5;

// It is told each new process id, and an empty line when that one has ended. Its input closes when this process ends.
const WATCHDOG = `
  while read -r line; do pid=$line; done
  if [ -n "$pid" ]; then
    kill -s CONT $(pgrep -P "$pid") "$pid"
    kill -s "$1" "$pid"
    for _ in $(seq 200); do kill -0 "$pid" || break; sleep 0.05; done
  fi
  rm -rf "$2"`;

/** Starts a server in a temporary folder, and waits until it is ready. */
export async function startServer(options: ServerOptions): Promise<Server> {
  const command = binaryPath(options.binary);
  const user = options.unprivileged && process.getuid?.() === 0 ? nobody() : undefined;
  const port = options.port ?? (await freePort());
  const folder = mkdtempSync(join(tmpdir(), `sig-${options.binary.name}-`));
  if (user) chownSync(folder, user.uid, user.gid);
  const place: Place = { folder, port, ...user };
  const logFile = join(folder, "server.log");
  const isReady = options.isReady ?? ((): Promise<boolean> => isListening(port));
  const stopSignal = (options.stopSignal ?? "SIGKILL").slice("SIG".length);
  const watchdog = spawn("sh", ["-c", WATCHDOG, "watchdog", stopSignal, folder], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  const cleaned = once(watchdog, "exit");
  watchdog.unref();
  let running: { readonly pid: number; readonly exited: Promise<unknown> } | undefined;

  async function launch(): Promise<boolean> {
    const output = openSync(logFile, "a");
    const child = spawn(command, options.args(place), { cwd: folder, stdio: ["ignore", output, output], ...user });
    closeSync(output);
    await once(child, "spawn");
    child.unref();
    watchdog.stdin.write(`${child.pid}\n`);
    const exited = once(child, "exit").then(() => {
      running = undefined;
      if (watchdog.stdin.writable) watchdog.stdin.write("\n");
    });
    running = { pid: child.pid as number, exited };
    for (const deadline = Date.now() + START_TIMEOUT; running && Date.now() < deadline; await sleep(20)) {
      if (await isReady(place)) return running !== undefined;
    }
    if (running) throw new Error(`${options.binary.name} did not become ready:\n${server.log()}`);
    return false;
  }

  const server: Server = {
    ...place,
    log: () => readFileSync(logFile, "utf8"),
    async kill() {
      if (!running) return;
      signalFamily(running.pid, "SIGKILL");
      await keepingAlive(running.exited);
    },
    async restart() {
      await server.kill();
      // What a killed server leaves behind, such as shared memory, can turn the next one away for a moment.
      for (let attempt = 1; !(await launch()); attempt++) {
        if (attempt === START_ATTEMPTS) throw new Error(`${options.binary.name} did not start:\n${server.log()}`);
        await sleep(100 * attempt);
      }
    },
    freeze: () => void (running && signalFamily(running.pid, "SIGSTOP")),
    thaw: () => void (running && signalFamily(running.pid, "SIGCONT")),
    async stop() {
      watchdog.stdin.end();
      await keepingAlive(cleaned);
    },
    [Symbol.asyncDispose]: () => server.stop(),
  };

  try {
    await options.prepare?.(place);
    await server.restart();
    return server;
  } catch (error) {
    await server.stop();
    throw error;
  }
}

function nobody(): { uid: number; gid: number } {
  const id = (flag: string): number => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  return { uid: id("-u"), gid: id("-g") };
}

/** PostgreSQL's children each lead a process group of their own, so they are found by their parent. */
function signalFamily(pid: number, signal: NodeJS.Signals): void {
  process.kill(pid, "SIGSTOP");
  const children = spawnSync("pgrep", ["-P", String(pid)], { encoding: "utf8" }).stdout?.match(/\d+/g) ?? [];
  // Their stopped parent cannot reap them, so none of these ids has gone to another process.
  for (const member of [...children.map(Number), pid]) process.kill(member, signal);
}

/** The children do not hold the event loop open, so waiting for one has to. */
async function keepingAlive(promise: Promise<unknown>): Promise<void> {
  const timer = setInterval(() => {}, 1000);
  await promise.finally(() => clearInterval(timer));
}
