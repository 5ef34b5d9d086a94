import { type Exchanged, exchange, type Party, removed } from "@sig/bus/internal";
import type { ExchangeRequest, LogRecord } from "@sig/bus/store";
import type { Database } from "../database/database.js";
import type { Session } from "../database/session.js";
import { toRecord } from "../log/read.js";
import type { Selection } from "../log/selection.js";
import * as log from "../sql/log.js";
import * as subscriptions from "../sql/subscriptions.js";
import { begin, commit, commitLazily } from "../sql/transaction.js";
import { PostgresLedger } from "./ledger.js";

/** One consumer's exchange. */
export interface Call {
  readonly id: number;
  readonly party: Party;
  readonly request: ExchangeRequest;
  readonly selection: Selection;
  /** How many signals to scan ahead. */
  readonly most: number;
  /** The server that the party's `quiet` was heard from. */
  readonly server: string | null;
  /** Whether a crash of the server may undo it. */
  readonly routine: boolean;
}

/** A {@link Call}'s answer, and the signals at its positions. */
export interface Reply {
  readonly answer: Exchanged;
  readonly records: readonly LogRecord[];
}

const MIN_PATIENCE = 1000;

/**
 * Runs exchanges on different subscriptions in one transaction. That takes two round trips, and more only while signals
 * are waiting. With `skipping`, one whose subscription is locked or gone gets no reply.
 */
export async function runExchanges(
  database: Database,
  session: Session,
  calls: readonly Call[],
  skipping: boolean,
): Promise<(Reply | undefined)[]> {
  const { names, settings } = database;
  const server = calls[0]?.server ?? null;
  const asks = calls.map(({ id, selection: { likes }, most, party: { common, quiet }, server: heardFrom }) => {
    const range = quiet && heardFrom === server ? ([quiet.after, quiet.through] as const) : undefined;
    return { id, likes, most, common, quiet: range };
  });
  // While this process is frozen with the locks, the others cannot renew. They must get them before their leases end.
  const lease = Math.min(...calls.map(({ party }) => party.lease));
  const patience = Math.min(Math.max(Math.ceil(lease / 3), MIN_PATIENCE), settings.timeout);
  session.defer(begin);
  const how = { server, skipping, timeout: settings.timeout, patience };
  const rows = new Map((await session.one(subscriptions.lock(names, asks, how))).locked.map((row) => [row.id, row]));

  const answers: (Exchanged | undefined)[] = [];
  const changes: subscriptions.Saved[] = [];
  let durable = false;
  for (const { id, party, request, selection, routine } of calls) {
    const row = rows.get(id);
    if (row === undefined) {
      answers.push(skipping ? undefined : removed(request));
      continue;
    }
    const ledger = new PostgresLedger(session, names, row, selection);
    // The server has passed over the quiet range already, if it could trust it.
    const { answer, progress } = await exchange(ledger, { ...party, quiet: undefined }, request);
    answers.push(answer);
    changes.push(...ledger.changes(progress));
    durable ||= !routine && progress !== ledger.progress;
  }
  if (changes.length > 0) session.defer(subscriptions.save(names, changes));

  const ending = durable ? commit : commitLazily;
  const positions = [...new Set(answers.flatMap((answer) => answer?.positions ?? []))];
  // The bodies are read after the commit, so that the locks are not held while they travel.
  if (positions.length > 0) session.defer(ending);
  else await session.all(ending);
  const read = positions.length > 0 ? await session.all(log.bodies(names, positions)) : [];
  const bodies = new Map(read.map((body) => [body.position, body]));
  const recordAt = (position: number): LogRecord => toRecord(settings.codecs, position, bodies.get(position));
  return answers.map((answer) => answer && { answer, records: answer.positions.map(recordAt) });
}
