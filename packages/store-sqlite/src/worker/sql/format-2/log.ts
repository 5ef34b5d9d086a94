export const LOG = `
  -- The signals up to here were stored without their addresses.
  ALTER TABLE sig_store ADD COLUMN addressed_after INTEGER NOT NULL DEFAULT 0;
  UPDATE sig_store SET addressed_after = max(trimmed, ifnull((SELECT max(position) FROM sig_signals), 0));

  -- A row for each signal that has either. The indexes start with a block of 1,024 positions, so a commit writes to the
  -- few pages of the last block, and not to a page for each of its recipients.
  CREATE TABLE sig_addresses (position INTEGER PRIMARY KEY, recipient TEXT, topic TEXT);
  CREATE INDEX sig_addresses_by_recipient ON sig_addresses (position >> 10, recipient) WHERE recipient IS NOT NULL;
  CREATE INDEX sig_addresses_by_topic ON sig_addresses (position >> 10, topic) WHERE topic IS NOT NULL;

  -- The first position after each time that the clock was put back. From one to the next, stored_at never falls.
  CREATE TABLE sig_clock_steps (position INTEGER PRIMARY KEY);
`;
