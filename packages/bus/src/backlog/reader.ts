import type { BusiestKeys } from "./tally.js";

/** Under this key, the connections of Sig's own stores have a {@link BacklogReader}, and a bus has its connection's. */
export const BACKLOG: unique symbol = Symbol.for("sig.backlog");

/** It only reads, and its work is bounded whatever the backlog. Resolves to nothing if there is no such subscription. */
export type BacklogReader = (name: string) => Promise<BusiestKeys | undefined>;

export interface HasBacklog {
  readonly [BACKLOG]?: BacklogReader | undefined;
}

export function backlogReaderOf(holder: object): BacklogReader | undefined {
  return (holder as HasBacklog)[BACKLOG];
}
