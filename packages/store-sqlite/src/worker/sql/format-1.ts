/** The first format. It is released, so it is never edited. */
export const FORMAT_1: string = `
  -- One row. Every format keeps this table and its first column.
  CREATE TABLE sig_store (
    format INTEGER NOT NULL,
    -- The highest position that retention has passed. It keeps the head when the log is empty.
    trimmed INTEGER NOT NULL,
    -- Counts what consumers in other processes must wake for, apart from appends: redrives, updates and removals.
    revision INTEGER NOT NULL
  );
  INSERT INTO sig_store VALUES (0, 0, 0);

  -- The body comes last, so that a scan never follows a large one to its overflow pages.
  CREATE TABLE sig_signals (
    position INTEGER PRIMARY KEY,
    stored_at INTEGER NOT NULL,
    id TEXT NOT NULL,
    source TEXT NOT NULL,
    type TEXT NOT NULL,
    order_key TEXT,
    correlation_id TEXT,
    encoding TEXT NOT NULL,
    body BLOB NOT NULL
  );
  -- The id comes first: Sig's ids rise, so the signals of all sources go to the last page of the index.
  CREATE UNIQUE INDEX sig_signals_by_id ON sig_signals (id, source);
  CREATE INDEX sig_signals_by_correlation ON sig_signals (correlation_id) WHERE correlation_id IS NOT NULL;

  -- AUTOINCREMENT, so that a consumer never takes a new subscription of the same name for the one that it joined.
  CREATE TABLE sig_subscriptions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL UNIQUE,
    patterns TEXT NOT NULL,
    ordered INTEGER NOT NULL,
    cursor INTEGER NOT NULL,
    -- How many rows it has in sig_waiting, how many of those have failed, and how many in sig_dead_letters.
    waiting INTEGER NOT NULL DEFAULT 0,
    retrying INTEGER NOT NULL DEFAULT 0,
    dead_letters INTEGER NOT NULL DEFAULT 0,
    leases TEXT NOT NULL
  );

  -- Signals that the cursor has passed, and that are neither settled nor leased. With no due, it is behind its key.
  CREATE TABLE sig_waiting (
    subscription INTEGER NOT NULL,
    position INTEGER NOT NULL,
    order_key TEXT,
    attempts INTEGER NOT NULL,
    crashes INTEGER NOT NULL,
    due INTEGER,
    PRIMARY KEY (subscription, position)
  ) WITHOUT ROWID;
  CREATE INDEX sig_waiting_by_due ON sig_waiting (subscription, due, position) WHERE due IS NOT NULL;
  CREATE INDEX sig_waiting_by_key ON sig_waiting (subscription, order_key, position) WHERE order_key IS NOT NULL;

  CREATE TABLE sig_dead_letters (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    subscription INTEGER NOT NULL,
    position INTEGER NOT NULL,
    order_key TEXT,
    attempts INTEGER NOT NULL,
    failed_at INTEGER NOT NULL,
    error TEXT NOT NULL
  );
  CREATE INDEX sig_dead_letters_by_subscription ON sig_dead_letters (subscription);
  CREATE INDEX sig_dead_letters_by_position ON sig_dead_letters (position);
  `;
