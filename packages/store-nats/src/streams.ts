import { DiscardPolicy, StorageType, type StreamConfig, type StreamInfo } from "@nats-io/jetstream";
import { messageOf, show } from "@sig/core/internal";
import type { Layout, Place } from "./layout.js";
import { API_ERROR, ignoring, isApiError, storeFailed } from "./server/failure.js";
import type { Link } from "./server/link.js";
import { nanoseconds } from "./server/pull.js";

/** The bucket needs ids only for as long as a write can take to replicate. */
const SWAP_WINDOW = 10_000;
const STREAMS = ["log", "letters", "bucket", "schedules"] as const;

type Part = (typeof STREAMS)[number];

const LOG_SHARE = 0.7;

/** How `maxBytes` is divided. */
function shareOf(maxBytes: number, which: Part): number {
  return Math.floor(maxBytes * (which === "log" ? LOG_SHARE : 0.1));
}

/** The options that shape the streams. */
export interface Shape {
  readonly layout: Layout;
  readonly create: boolean;
  readonly replicas?: number | undefined;
  readonly duplicateWindow?: number | undefined;
  readonly maxBytes?: number | undefined;
}

export function findStream(link: Link, place: Place): Promise<StreamInfo | undefined> {
  return link.query(({ streams }) => streams.info(place.stream)).catch(ignoring(API_ERROR.streamNotFound));
}

export function updateStream(link: Link, place: Place, change: Partial<StreamConfig>): Promise<unknown> {
  return link.query(({ streams }) => streams.update(place.stream, change));
}

export function foreignStream(place: Place): Error {
  return storeFailed(`the stream ${show(place.stream)} is not Sig's: give the stream option another name`, false);
}

/** Creating a stream that exists with the same settings is no error. */
export function addStream(link: Link, shape: Shape, which: Part, own: Partial<StreamConfig>): Promise<StreamInfo> {
  const { layout, replicas = 1, maxBytes } = shape;
  const add = (): Promise<StreamInfo> =>
    link.query(({ streams }) =>
      streams.add({
        name: layout[which].stream,
        subjects: [`${layout[which].prefix}.>`],
        storage: StorageType.File,
        // At a limit, it refuses new messages and keeps the old.
        discard: DiscardPolicy.New,
        num_replicas: replicas,
        max_bytes: maxBytes === undefined ? -1 : shareOf(maxBytes, which),
        ...own,
      }),
    );
  return add().catch(async (error: unknown) => {
    // When two make a stream at the same moment, the server may find that it overlaps with itself.
    if (isApiError(error, API_ERROR.subjectsOverlap) && (await findStream(link, layout[which]))) return add();
    throw error;
  });
}

/** Adds a stream that has conditional writes. */
function addKeyed(link: Link, shape: Shape, which: Part, own: Partial<StreamConfig>): Promise<StreamInfo> {
  return addStream(link, shape, which, { ...own, duplicate_window: nanoseconds(SWAP_WINDOW) }).catch(
    (error: unknown) =>
      messageOf(error).includes("max_duplicate_window") ? addStream(link, shape, which, own) : Promise.reject(error),
  );
}

/** Adds the stream of schedules to a store that exists, in the shape that its log has. */
export async function addSchedules(link: Link, layout: Layout, description: string): Promise<void> {
  const { num_replicas: replicas, max_bytes = 0 } = (await findStream(link, layout.log))?.config ?? {};
  const maxBytes = max_bytes > 0 ? max_bytes / LOG_SHARE : undefined;
  await addKeyed(link, { layout, create: true, replicas, maxBytes }, "schedules", { description });
}

/** The log comes last, so a store that has it is whole. */
export async function createStreams(link: Link, shape: Shape, description: string): Promise<StreamInfo> {
  const { layout, duplicateWindow } = shape;
  const add = (which: Part, own: Partial<StreamConfig>): Promise<StreamInfo> => addStream(link, shape, which, own);
  const isMissing = async (place: Place, own: Partial<StreamConfig>): Promise<boolean> => {
    const found = await findStream(link, place);
    if (found !== undefined && found.config.description !== own.description) throw foreignStream(place);
    return found === undefined;
  };
  const bucket = { description: "Sig state", max_msgs_per_subject: 1 };
  const letters = { description: "Sig dead letters" };
  const [noBucket, noLetters] = await Promise.all([
    isMissing(layout.bucket, bucket),
    isMissing(layout.letters, letters),
  ]);
  if (noBucket) await addKeyed(link, shape, "bucket", bucket);
  if (noLetters) await add("letters", letters);
  // A window of 0 is the server's own: two minutes, or its max_duplicate_window if that is less.
  return add("log", { description, duplicate_window: nanoseconds(duplicateWindow ?? 0) });
}

/** Throws if a store, whose log has `config`, cannot be brought to the shape. */
export function checkShape({ layout, replicas, maxBytes }: Shape, config: StreamConfig): void {
  const refuse = (what: string, change: string): never => {
    const streams = STREAMS.map((which) => show(layout[which].stream)).join(", ");
    throw storeFailed(`${what}: ${change} of the streams ${streams} on the server, as with "nats stream edit"`, false);
  };
  if (replicas !== undefined && replicas > config.num_replicas) {
    refuse(`the store has ${config.num_replicas} of the ${replicas} replicas asked for`, "raise the replicas");
  }
  if (maxBytes !== undefined && config.max_bytes <= 0) {
    refuse(
      "the store was made without maxBytes, and a new limit can make the server drop signals",
      "set the max_bytes",
    );
  }
}

/** Changes what an option may change. A limit is only raised, since the server drops whatever exceeds a lower one. */
export async function reshape(link: Link, shape: Shape, config: StreamConfig): Promise<void> {
  const { layout, duplicateWindow, maxBytes } = shape;
  if (duplicateWindow !== undefined && nanoseconds(duplicateWindow) !== config.duplicate_window) {
    await updateStream(link, layout.log, { duplicate_window: nanoseconds(duplicateWindow) });
  }
  if (maxBytes === undefined) return;
  for (const which of STREAMS) {
    const limit = (await findStream(link, layout[which]))?.config.max_bytes ?? 0;
    const share = shareOf(maxBytes, which);
    if (limit > 0 && limit < share) await updateStream(link, layout[which], { max_bytes: share });
  }
}
