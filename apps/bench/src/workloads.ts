import { compileWorkload } from "./catalogs/compile.js";
import { startWorkloads } from "./catalogs/start.js";
import { backlogWorkloads } from "./durable/backlog.js";
import { busyKeyWorkloads } from "./durable/busy-key.js";
import { exactlyOnceWorkload } from "./durable/exactly-once.js";
import { fleetWorkload } from "./durable/fleet.js";
import { idleWorkload } from "./durable/idle.js";
import { latencyWorkloads } from "./durable/latency.js";
import { recoveryWorkloads } from "./durable/recovery.js";
import { tenantWorkloads } from "./durable/tenants.js";
import { throughputWorkloads } from "./durable/throughput.js";
import { deliveryWorkload } from "./http/delivery.js";
import { createWorkloads } from "./in-process/create.js";
import { roundTripWorkloads } from "./in-process/round-trip.js";
import { routingWorkloads } from "./in-process/routing.js";
import { requestWorkload } from "./requests/round-trips.js";
import { crowdWorkloads } from "./schedules/crowd.js";
import { waitingWorkloads } from "./schedules/waiting.js";
import { webhooksWorkload } from "./webhooks/workload.js";
import type { Workload } from "./workload.js";

export const workloads: readonly Workload[] = [
  ...createWorkloads,
  ...roundTripWorkloads,
  ...routingWorkloads,
  ...startWorkloads,
  compileWorkload,
  ...throughputWorkloads,
  fleetWorkload,
  ...tenantWorkloads,
  ...busyKeyWorkloads,
  ...recoveryWorkloads,
  ...latencyWorkloads,
  ...backlogWorkloads,
  exactlyOnceWorkload,
  idleWorkload,
  ...crowdWorkloads,
  ...waitingWorkloads,
  requestWorkload,
  deliveryWorkload,
  webhooksWorkload,
];
