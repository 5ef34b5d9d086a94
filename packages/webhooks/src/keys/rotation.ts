import type { Directory, StoredEndpoint } from "../endpoints/directory.js";
import { ENDPOINTS, KEYS } from "../storage/names.js";
import { parse, type Space } from "../storage/space.js";
import { type Keyring, keyIdOf, wrongKey } from "./keyring.js";

// The record KEYS lists the ids of the keys that an endpoint may be encrypted with. The first is the one to use now.

/** Checks that the keyring can read the store, and makes its first key the store's. It changes nothing if it cannot. */
export async function adoptKeys(space: Space, directory: Directory, keyring: Keyring): Promise<void> {
  const record = await space.get(KEYS);
  const inUse = record ? parse<string[]>(record) : [];
  if (!inUse.every((id) => keyring.has(id))) throw wrongKey();
  const { first } = keyring;
  if (inUse.length === 1 && inUse[0] === first) return;
  // The old key stays listed until nothing needs it, so a process that dies midway leaves a store that says so.
  if (inUse[0] === first) await reseal(space, directory, keyring);
  const next = inUse[0] === first ? [first] : [first, ...inUse.filter((id) => id !== first)];
  await space.write([{ name: KEYS, value: JSON.stringify(next), ifVersion: record?.version ?? 0 }]);
  return adoptKeys(space, directory, keyring);
}

/** The key to encrypt an endpoint with. Another process may have changed it since this one started. */
export async function currentKey(space: Space): Promise<string | undefined> {
  const record = await space.get(KEYS);
  return record && parse<string[]>(record)[0];
}

async function reseal(space: Space, directory: Directory, keyring: Keyring): Promise<void> {
  const moved = (endpoint: StoredEndpoint): StoredEndpoint => {
    const { id, sealed } = endpoint;
    return keyIdOf(sealed) === keyring.first
      ? endpoint
      : { ...endpoint, sealed: keyring.seal(keyring.open(sealed, id), id) };
  };
  for await (const page of space.pages(ENDPOINTS)) {
    await Promise.all(page.map((record) => directory.change(parse<StoredEndpoint>(record), moved)));
  }
}
