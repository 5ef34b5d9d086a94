/** The one row of `sig_store`, and the last position given out. */
export interface State {
  readonly format: number;
  readonly trimmed: number;
  readonly revision: number;
  /** The signals up to here were stored without their addresses. */
  readonly addressedAfter: number;
  readonly head: number;
}

export const STORE: Record<keyof StoreRows, string> = {
  begin: "BEGIN",
  beginWrite: "BEGIN IMMEDIATE",
  commit: "COMMIT",
  state: `SELECT format, trimmed, revision, addressed_after AS addressedAfter,
    max(trimmed, ifnull((SELECT max(position) FROM sig_signals), 0)) AS head
    FROM sig_store`,
  revise: "UPDATE sig_store SET revision = revision + 1",
};

/** The row that each statement gives. */
export interface StoreRows {
  begin: never;
  beginWrite: never;
  commit: never;
  state: State;
  revise: never;
}
