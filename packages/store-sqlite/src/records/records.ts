import { type Change, groupCommit, type Records, type Written } from "@sig/bus/internal";
import type { Codec } from "@sig/core";
import { toRow } from "../packing.js";
import type { Thread } from "../thread.js";
import type { PackedChange } from "./protocol.js";

interface Entry {
  readonly change: PackedChange;
  readonly body: Uint8Array;
}

const NO_BODY = new Uint8Array();

/** The records of a file, from the application's thread. */
export function sqliteRecords(thread: Thread, codec: Codec): Records {
  const commit = groupCommit(async (entries: readonly Entry[]): Promise<Written[]> => {
    const changes = JSON.stringify(entries.map(({ change }) => change));
    return JSON.parse(await thread.call("writeRecords", changes, Buffer.concat(entries.map(({ body }) => body))));
  });
  return {
    get: (space, names) => thread.call("getRecords", space, names),
    list: (space, query) => thread.call("listRecords", space, query),
    write: async (space, changes) => commit(changes.map((change) => pack(space, change, codec))),
    expire: (space, limit) => thread.call("expireRecords", space, limit),
    async trimLog(maxAge) {
      while (await thread.call("trimLog", maxAge));
    },
  };
}

function pack(space: string, change: Change, codec: Codec): Entry {
  const { name, ifVersion = null } = change;
  if (change.remove) return { change: [space, name, ifVersion, null, null, null, null, 0], body: NO_BODY };
  const { value, due = null, delay = null, since = null, signal } = change;
  const terms = [space, name, ifVersion, value, due, delay, since] as const;
  if (signal === undefined) return { change: [...terms, 0], body: NO_BODY };
  const { id, source, type, key, correlationId, recipient, topic, body } = toRow(codec, signal);
  return {
    change: [...terms, body.length, id, source, type, key, correlationId, recipient, topic, codec.encoding],
    body,
  };
}
