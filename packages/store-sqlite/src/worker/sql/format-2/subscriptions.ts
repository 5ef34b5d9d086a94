export const SUBSCRIPTIONS = `
  -- As JSON: what the last process to join has set for all, and the ledger's own counts and marks.
  ALTER TABLE sig_subscriptions ADD COLUMN common TEXT NOT NULL DEFAULT '{}';
  ALTER TABLE sig_subscriptions ADD COLUMN state TEXT NOT NULL DEFAULT '{}';
  ALTER TABLE sig_subscriptions ADD COLUMN last_failure TEXT;

  -- When it first failed, the circuit that refused it last, and how often it has failed as that circuit's probe.
  ALTER TABLE sig_waiting ADD COLUMN failed_at INTEGER;
  ALTER TABLE sig_waiting ADD COLUMN circuit TEXT;
  ALTER TABLE sig_waiting ADD COLUMN probes INTEGER NOT NULL DEFAULT 0;
  -- In place of an index on those, which could not be made without going through every backlog.
  CREATE TABLE sig_refused (
    subscription INTEGER NOT NULL,
    circuit TEXT NOT NULL,
    probes INTEGER NOT NULL,
    position INTEGER NOT NULL,
    PRIMARY KEY (subscription, circuit, probes, position DESC)
  ) WITHOUT ROWID;

  -- Under perKey, the signals that wait for their key's turn. "again" is 1 for one that has been claimed before.
  CREATE TABLE sig_queued (
    subscription INTEGER NOT NULL,
    position INTEGER NOT NULL,
    key TEXT NOT NULL,
    again INTEGER NOT NULL,
    -- As JSON, the columns of sig_waiting that it came with. NULL for a new signal.
    history TEXT,
    PRIMARY KEY (subscription, position)
  ) WITHOUT ROWID;
  CREATE INDEX sig_queued_by_key ON sig_queued (subscription, key, again, position);

  -- A row for each key that has signals queued, or tokens to earn back. With no due, it waits for one of its slots.
  CREATE TABLE sig_keys (
    subscription INTEGER NOT NULL,
    key TEXT NOT NULL,
    due INTEGER,
    turn INTEGER NOT NULL,
    fresh INTEGER NOT NULL,
    again INTEGER NOT NULL,
    largest INTEGER NOT NULL,
    full_at REAL NOT NULL,
    PRIMARY KEY (subscription, key)
  ) WITHOUT ROWID;
  CREATE INDEX sig_keys_by_due ON sig_keys (subscription, due, turn) WHERE due IS NOT NULL;
`;
