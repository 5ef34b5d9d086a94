import { type CloseOptions, createBus, type SignalDefinition, type Subscription } from "@sig/bus";
import { recordsOf } from "@sig/bus/internal";
import { SigError, type Signal } from "@sig/core";
import { checkOptions, rule } from "@sig/core/internal";
import { Poster } from "@sig/dispatch/internal";
import { listAttempts } from "./attempts/list.js";
import { Directory } from "./endpoints/directory.js";
import { manageEndpoints } from "./endpoints/manage.js";
import { Events } from "./events.js";
import { Keyring } from "./keys/keyring.js";
import { adoptKeys } from "./keys/rotation.js";
import { recover } from "./messages/recover.js";
import { resend } from "./messages/resend.js";
import { settingsOf, type WebhooksOptions } from "./options.js";
import type { Parts } from "./parts.js";
import { start } from "./start.js";
import { Space } from "./storage/space.js";
import { keepUp } from "./upkeep.js";
import type { Webhooks } from "./webhooks.js";

/**
 * Makes webhooks for your customers. They connect to their store at first use, and send nothing before `start`.
 *
 * ```ts
 * const webhooks = createWebhooks({ bus, store: sqliteStore("webhooks.db"), pattern: "order.**", encryptionKey });
 * await webhooks.start();
 * const { id, secret } = await webhooks.endpoints.create({ tenant: "acme", url });
 * ```
 */
export function createWebhooks<Known extends Signal, const Pattern extends string | SignalDefinition>(
  options: WebhooksOptions<Known, Pattern>,
): Webhooks {
  const settings = settingsOf(options);
  const { store, pool, maxInFlight, timeout } = settings;
  const poster = new Poster({ ...pool, connections: pool?.connections ?? maxInFlight }, timeout);
  const events = new Events();
  const connection = store.connect({ report: (error) => events.report(error) });
  const records = recordsOf(connection);
  if (!records) {
    void connection.close();
    throw new SigError(
      "unsupported",
      `webhooks cannot be kept in the ${store.name} store: use SQLite, PostgreSQL or memory`,
    );
  }
  const jobs = createBus({ store: { name: store.name, capabilities: store.capabilities, connect: () => connection } });
  jobs.events.on("error", (error) => events.report(error));
  const space = new Space(records);
  const [directory, keyring] = [new Directory(space), new Keyring(settings.encryptionKey)];
  const closing = new AbortController();
  const opened = onceItWorks(() => adoptKeys(space, directory, keyring));
  const ready = (): Promise<void> =>
    closing.signal.aborted ? Promise.reject(new SigError("closed", "the webhooks are closed")) : opened();
  const parts: Parts = { settings, jobs, space, directory, keyring, poster, events, ready };

  let routing: Promise<Subscription | undefined> | undefined;
  const started = onceItWorks(async () => {
    const starting = start(parts);
    routing = starting.catch(() => undefined);
    await starting;
    if (!closing.signal.aborted) void keepUp(parts, closing.signal);
  });

  async function close(own?: CloseOptions): Promise<void> {
    checkOptions("close", own, { timeout: rule.duration() });
    closing.abort();
    await (await routing)?.close(own);
    await jobs.close(own);
    await poster.close();
  }

  return {
    start: () => ready().then(started),
    endpoints: manageEndpoints(parts),
    attempts: { list: (query) => listAttempts(parts, query) },
    resend: (message) => resend(parts, connection, message),
    recover: (range) => recover(parts, range),
    events: events.emitter,
    close,
    [Symbol.asyncDispose]: () => close(),
  };
}

/** Does the work at the first call, and again at the next only if it failed. */
function onceItWorks(work: () => Promise<void>): () => Promise<void> {
  let done: Promise<void> | undefined;
  return () => {
    done ??= work().catch((error: unknown) => {
      done = undefined;
      throw error;
    });
    return done;
  };
}
