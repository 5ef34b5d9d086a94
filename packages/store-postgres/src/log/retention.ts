import { setTimeout as sleep } from "node:timers/promises";
import { type Division, type RetainedLog, Sweeper } from "@sig/bus/internal";
import type { Database } from "../database/database.js";
import type { Session } from "../database/session.js";
import type { Names } from "../sql/names.js";
import * as retention from "../sql/retention.js";
import * as surveys from "../sql/surveys.js";
import { commit } from "../sql/transaction.js";

const PAUSE = 1000;

/** Trims the log in the background, from the store's first use until it is closed. It keeps no process alive. */
export async function startRetention(database: Database): Promise<void> {
  const { retention: limits } = database.settings;
  if (limits?.maxAge === undefined && limits?.maxCount === undefined) return;
  const job = database.background("retention");
  const { abortSignal: signal } = database;
  const sweeper = new Sweeper(limits);
  while (await sleep(PAUSE, true, { signal, ref: false }).catch(() => false)) {
    if (database.isOpen) await sweep(database, sweeper).then(job.succeeded, job.failed);
  }
}

/** A retention that runs when it is asked to, and is not the store's own. */
export function logTrimmer(database: Database): (maxAge: number) => Promise<void> {
  let sweeper: Sweeper | undefined;
  return (maxAge) => {
    sweeper ??= new Sweeper({ maxAge });
    return sweep(database, sweeper);
  };
}

async function sweep(database: Database, sweeper: Sweeper): Promise<void> {
  const { names, settings } = database;
  const { head, now: clock } = await database.one(surveys.clock(names));
  const divide = async (moment: number): Promise<Division[]> =>
    (await database.one(surveys.divide(names, moment))).divisions;
  const expired = await sweeper.expired({ head, clock, steady: performance.now() }, divide);
  try {
    for (let more = expired > 0; more; ) {
      more = await database.use(async (session) => {
        session.defer(retention.begin(names, settings.timeout));
        const unfinished = await sweeper.step(await retained(session, names), expired);
        await session.all(commit);
        return unfinished;
      });
    }
  } catch (error) {
    sweeper.failed();
    throw error;
  }
}

async function retained(session: Session, names: Names): Promise<RetainedLog> {
  const { trimmed, subscriptions } = await session.one(retention.standing(names));
  const withWaiting = subscriptions.filter(({ waiting }) => waiting > 0).map(({ id }) => id);
  return {
    trimmed,
    subscriptions: () =>
      subscriptions.map((one) => ({ ...one, recipient: one.recipient ?? undefined, topic: one.topic ?? undefined })),
    span: (after, through, limit) => session.one(retention.span(names, after, through, limit)),
    labels: (after, through) => session.all(surveys.labels(names, after, through)),
    async remove(after, through, spared) {
      const { count } = await session.one(retention.trim(names, { after, through, spared }, withWaiting));
      if (count > 0) session.defer(retention.trimInbox(names, after, through));
      return count;
    },
  };
}
