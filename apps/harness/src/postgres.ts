import { execFile, execFileSync } from "node:child_process";
import { existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { type Binary, binaryPath, isMissing } from "./binary.js";
import { initCluster, PASSWORD, USER } from "./initdb.js";
import { LOOPBACK } from "./port.js";
import { type Place, type Server, startServer } from "./server.js";

const run = promisify(execFile);
const DEBIAN = "/usr/lib/postgresql";

/** One of PostgreSQL's programs, such as `pg_dump`: from the newest version in Debian's folders, or else from PATH. */
export function postgresBinary(name = "postgres"): Binary {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => Number(b) - Number(a)) : [];
  return { name, debianPackage: "postgresql", folders: versions.map((version) => join(DEBIAN, version, "bin")) };
}

function program(name: string, bin: string | undefined): Binary {
  return { ...postgresBinary(name), ...(bin && { folders: [bin] }) };
}

/** The installed version, which has no `bin`, and those whose folders `SIG_POSTGRES_BINS` lists. */
export function postgresVersions(): { readonly version: string; readonly bin: string | undefined }[] {
  const others = (process.env.SIG_POSTGRES_BINS ?? "").split(delimiter).filter(Boolean);
  const missing = others.find((bin) => !existsSync(join(bin, "postgres")));
  if (missing !== undefined) throw new Error(`SIG_POSTGRES_BINS names ${missing}, which has no postgres`);
  // Whether a server is ready is asked with the installed programs.
  if (isMissing(postgresBinary())) return [];
  return [undefined, ...others].map((bin) => {
    const said = execFileSync(binaryPath(program("postgres", bin)), ["--version"], { encoding: "utf8" });
    return { version: /\d+\.\d+/.exec(said)?.[0] ?? said, bin };
  });
}

/** A throwaway PostgreSQL. */
export interface PostgresServer extends Server {
  /** For the superuser, with its password. */
  readonly url: string;
  /** Starts a copy that streams from this one, with the same programs and settings. */
  startStandby(): Promise<PostgresServer>;
}

type Settings = Readonly<Record<string, string | number>>;

/** Starts PostgreSQL with its default settings, fsync included, but for those given. `bin` has another version's programs. */
export function startPostgres(settings: Settings = {}, bin?: string): Promise<PostgresServer> {
  return start(program("postgres", bin), settings, (place) => initCluster(binaryPath(program("initdb", bin)), place));
}

async function start(binary: Binary, settings: Settings, prepare: (place: Place) => unknown): Promise<PostgresServer> {
  // With mmap, a killed server leaves nothing in /dev/shm.
  const all = {
    listen_addresses: LOOPBACK,
    unix_socket_directories: "",
    dynamic_shared_memory_type: "mmap",
    ...settings,
  };
  const flags = Object.entries(all).flatMap(([name, value]) => ["-c", `${name}=${value}`]);
  const server = await startServer({
    binary,
    unprivileged: true,
    stopSignal: "SIGQUIT",
    args: ({ port }) => ["-D", "data", "-p", String(port), ...flags],
    prepare,
    isReady: ({ port }) =>
      run(binaryPath(postgresBinary("pg_isready")), ["-h", LOOPBACK, "-p", String(port), "-U", USER]).then(
        () => true,
        () => false,
      ),
  });
  const url = `postgres://${USER}:${PASSWORD}@${LOOPBACK}:${server.port}/postgres`;

  // The files of a frozen server are those of one that has crashed, which is all that a standby needs to start from.
  async function copy({ folder }: Place): Promise<void> {
    server.freeze();
    await run("cp", ["-a", join(server.folder, "data"), folder]).finally(server.thaw);
    rmSync(join(folder, "data", "postmaster.pid"));
    writeFileSync(join(folder, "data", "standby.signal"), "");
  }

  const following = { primary_conninfo: url, wal_retrieve_retry_interval: 100 };
  return { ...server, url, startStandby: () => start(binary, { ...settings, ...following }, copy) };
}
