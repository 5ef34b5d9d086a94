const SIGNAL = "id, source, type, order_key, correlation_id, recipient, topic, encoding, body";
const COLUMNS = `format, name, due, replaces, ${SIGNAL}`;

/** Stands in for the view while the store cannot be set up, because the user's transaction has the write lock. */
export const EARLY_SCHEDULE_INTAKE: string = `CREATE TABLE IF NOT EXISTS sig_schedule_intake (${COLUMNS})`;

export const SCHEDULE_INTAKE: string = `
  ${EARLY_SCHEDULE_INTAKE};
  CREATE TEMP TABLE sig_early AS SELECT ${COLUMNS} FROM sig_schedule_intake ORDER BY rowid;
  DROP TABLE sig_schedule_intake;

  -- As sig_intake, for a schedule.
  CREATE VIEW sig_schedule_intake (${COLUMNS}) AS SELECT 0, '', 0, 0, '', '', '', '', '', '', '', '', x'' WHERE 0;
  CREATE TRIGGER sig_schedule_intake_schedules INSTEAD OF INSERT ON sig_schedule_intake
  BEGIN
    SELECT RAISE(ABORT, 'a later version of Sig has migrated it') FROM sig_store WHERE format > NEW.format;
    DELETE FROM sig_records WHERE space = 'schedules' AND name = NEW.name AND NEW.replaces;
    INSERT INTO sig_records (space, name, due, value, ${SIGNAL})
    VALUES ('schedules', NEW.name, NEW.due, '', NEW.id, NEW.source, NEW.type, NEW.order_key, NEW.correlation_id,
      NEW.recipient, NEW.topic, NEW.encoding, NEW.body)
    ON CONFLICT DO NOTHING;
  END;

  INSERT INTO sig_schedule_intake SELECT * FROM temp.sig_early ORDER BY rowid;
  DROP TABLE temp.sig_early;
`;
