export type Value = number | string | Uint8Array | null;

/** What the store uses of a prepared statement. */
export interface Statement<Row> {
  run(...values: Value[]): { readonly changes: number };
  get(...values: Value[]): Row | undefined;
  all(...values: Value[]): Row[];
}

/** What the store uses of a connection, which is the same in both drivers. */
export interface Database {
  exec(sql: string): void;
  prepare<Row>(sql: string): Statement<Row>;
  function(name: string, run: (text: string) => number): void;
  close(): void;
}

export type Driver = new (file: string) => Database;
