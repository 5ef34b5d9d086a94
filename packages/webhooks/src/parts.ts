import type { Bus } from "@sig/bus";
import type { Poster } from "@sig/dispatch/internal";
import type { Directory } from "./endpoints/directory.js";
import type { Events } from "./events.js";
import type { Keyring } from "./keys/keyring.js";
import type { Settings } from "./options.js";
import type { Space } from "./storage/space.js";

/** What the pieces of one `Webhooks` share. */
export interface Parts {
  readonly settings: Settings;
  /** The bus on the webhooks' own store, whose signals are jobs. */
  readonly jobs: Bus;
  readonly space: Space;
  readonly directory: Directory;
  readonly keyring: Keyring;
  readonly poster: Poster;
  readonly events: Events;
  /** Every call of a user begins with it. It rejects once they are closed, or if the key is wrong. */
  ready(): Promise<void>;
}
