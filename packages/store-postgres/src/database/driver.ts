import { type Rule, rule } from "@sig/core/internal";

// These describe pg's objects by their shape, so that using the store does not take @types/pg.

/** A `pg.Client`, or a client checked out of a `pg.Pool`. A pool itself will not do: it has no transaction. */
export interface PostgresClient {
  query(config: { text: string }): Promise<unknown>;
  readonly totalCount?: undefined;
}

/** A `pg.Pool`. */
export interface PostgresPool {
  connect(): Promise<PostgresClient>;
  readonly totalCount: number;
}

const isPool = (value: unknown): boolean =>
  rule.having("", "connect", "on").test(value) && typeof (value as PostgresPool).totalCount === "number";

/** A password with a bare `/`, `?` or `#` would be read as a host or a database, and then be shown in errors. */
function isUrl(value: unknown): boolean {
  if (typeof value !== "string" || !/^postgres(ql)?:\/\//.test(value)) return false;
  // A URL for a Unix socket has a user and no host, which pg takes and the standard does not.
  const text = value.replace("@/", "@localhost/");
  if (!URL.canParse(text)) return false;
  const { pathname, search, hash } = new URL(text);
  return !pathname.includes("@") && hash === "" && !(pathname === "" && search.includes("@"));
}

export const urlOrPoolRule: Rule = {
  expected: `a pg.Pool, or a URL such as "postgres://user:password@host:5432/database" with its password percent-encoded`,
  test: (value) => isUrl(value) || isPool(value),
  secret: true,
};

export const isClient = (value: unknown): boolean => rule.having("", "query").test(value) && !isPool(value);
