export const RECORDS = `
  -- Schedules, and what other packages keep by name. A write replaces the row, so AUTOINCREMENT gives it a version that
  -- was never used before. Times are milliseconds since 1970. From "id" on, the columns are those of a schedule's signal.
  CREATE TABLE sig_records (
    version INTEGER PRIMARY KEY AUTOINCREMENT,
    space TEXT NOT NULL,
    name TEXT NOT NULL,
    due INTEGER,
    -- Only a schedule that recurs has one. It is due before this time too.
    since INTEGER,
    value TEXT NOT NULL,
    id TEXT,
    source TEXT,
    type TEXT,
    order_key TEXT,
    correlation_id TEXT,
    recipient TEXT,
    topic TEXT,
    encoding TEXT,
    body BLOB,
    UNIQUE (space, name)
  );
  CREATE INDEX sig_records_by_due ON sig_records (space, due, name) WHERE due IS NOT NULL;
  -- So that what recurs is not kept waiting behind a crowd that does not.
  CREATE INDEX sig_recurring_by_due ON sig_records (due) WHERE since IS NOT NULL;
  CREATE INDEX sig_recurring_by_since ON sig_records (since) WHERE since IS NOT NULL;
`;
