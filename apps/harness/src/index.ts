export { type Binary, binaryPath, isMissing } from "./binary.js";
export { type BooksReport, type BooksTestOptions, runBooksTest } from "./books/books-test.js";
export { type CrashReport, type CrashTestOptions, runCrashTest } from "./crash/crash-test.js";
export { isBefore, KEEPS_POSITION, unexcused } from "./crash/nats-repeats.js";
export { type PoisonReport, runPoisonTest } from "./crash/poison-test.js";
export type { ServerFaults } from "./crash/server-faults.js";
export type { StoreSource } from "./crash/store-source.js";
export { runBusyKeyTest } from "./limits/busy-key-test.js";
export { runLimitsCrashTest } from "./limits/limits-crash-test.js";
export {
  type NatsCluster,
  type NatsServer,
  type NatsSettings,
  natsBinary,
  natsVersions,
  startNats,
  startNatsCluster,
} from "./nats.js";
export { type OutageOptions, type OutageReport, runOutage } from "./outage/run-outage.js";
export { freePort, LOOPBACK } from "./port.js";
export { type PostgresServer, postgresBinary, postgresVersions, startPostgres } from "./postgres.js";
export { startProxy, type TcpProxy } from "./proxy.js";
export { type CrowdReport, runScheduleCrowd } from "./schedules/crowd.js";
export { runScheduleCrashTest, type ScheduleCrashReport } from "./schedules/schedule-crash-test.js";
export { type Place, type Server, type ServerOptions, startServer } from "./server.js";
export { measureSharing } from "./sharing/measure-sharing.js";
export { runSharing, type SharingOptions, type SharingReport } from "./sharing/run-sharing.js";
