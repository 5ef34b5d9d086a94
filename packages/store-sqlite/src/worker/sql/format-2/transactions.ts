const COLUMNS = "format, stored_at, id, source, type, order_key, correlation_id, recipient, topic, encoding, body";

/** Stands in for the view while the store cannot be set up, because the user's transaction has the write lock. */
export const EARLY_INTAKE: string = `CREATE TABLE IF NOT EXISTS sig_intake (${COLUMNS})`;

export const TRANSACTIONS: string = `
  -- A row for each signal whose handler has committed a call of "once".
  CREATE TABLE sig_inbox (
    subscription INTEGER NOT NULL,
    position INTEGER NOT NULL,
    PRIMARY KEY (subscription, position)
  ) WITHOUT ROWID;

  ${EARLY_INTAKE};
  CREATE TEMP TABLE sig_early AS SELECT ${COLUMNS} FROM sig_intake ORDER BY rowid;
  DROP TABLE sig_intake;

  -- An insert into this view appends to the log. A user's transaction has the write lock, so its signals need no relay,
  -- and a trigger makes it one statement that leaves the connection's last_insert_rowid as it was.
  CREATE VIEW sig_intake (${COLUMNS}) AS SELECT 0, 0, '', '', '', '', '', '', '', '', x'' WHERE 0;
  CREATE TRIGGER sig_intake_appends INSTEAD OF INSERT ON sig_intake
  WHEN NOT EXISTS (SELECT 1 FROM sig_signals WHERE id = NEW.id AND source = NEW.source)
  BEGIN
    SELECT RAISE(ABORT, 'a later version of Sig has migrated it') FROM sig_store WHERE format > NEW.format;
    INSERT INTO sig_signals (position, stored_at, id, source, type, order_key, correlation_id, encoding, body)
    SELECT max(trimmed, ifnull(last.position, 0)) + 1,
      CASE WHEN last.stored_at - NEW.stored_at BETWEEN 0 AND 999 THEN last.stored_at ELSE NEW.stored_at END,
      NEW.id, NEW.source, NEW.type, NEW.order_key, NEW.correlation_id, NEW.encoding, NEW.body
    FROM sig_store LEFT JOIN sig_signals AS last ON last.position = (SELECT max(position) FROM sig_signals);
    INSERT INTO sig_addresses (position, recipient, topic)
    SELECT last_insert_rowid(), NEW.recipient, NEW.topic WHERE NEW.recipient IS NOT NULL OR NEW.topic IS NOT NULL;
    INSERT INTO sig_clock_steps (position)
    SELECT last_insert_rowid()
    WHERE (SELECT stored_at FROM sig_signals ORDER BY position DESC LIMIT 1 OFFSET 1) - NEW.stored_at >= 1000;
  END;

  INSERT INTO sig_intake SELECT * FROM temp.sig_early ORDER BY rowid;
  DROP TABLE temp.sig_early;
`;
