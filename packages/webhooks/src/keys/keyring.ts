import { createCipheriv, createDecipheriv, createHmac, randomBytes } from "node:crypto";
import type { SigError } from "@sig/core";
import { invalidOption, type Rule, rule } from "@sig/core/internal";

const CIPHER = "aes-256-gcm";
const [IV_BYTES, TAG_BYTES] = [12, 16];

const isKey = (value: unknown): boolean => typeof value === "string" && /^[\w+/-]{43}=?$/.test(value.trim());

export const ENCRYPTION_KEY_RULE: Rule = rule.required(
  rule.secret({
    expected: `32 random bytes in base64, as "openssl rand -base64 32" prints, or a list of such keys`,
    test: (value) => (Array.isArray(value) ? value.length > 0 && value.every(isKey) : isKey(value)),
  }),
);

/** Encrypts text as `KEYID.BASE64`. Text is bound to its `owner`, so it cannot be copied to another's record. */
export class Keyring {
  /** The id of the first key. An id tells nothing about its key. */
  readonly first: string;
  readonly #keys: ReadonlyMap<string, Uint8Array>;

  constructor(encryptionKey: string | readonly string[]) {
    const keys = [encryptionKey].flat().map((text) => Buffer.from(text, "base64"));
    this.#keys = new Map(keys.map((key) => [createHmac("sha256", key).update("id").digest("hex").slice(0, 8), key]));
    [this.first = ""] = this.#keys.keys();
  }

  has(id: string): boolean {
    return this.#keys.has(id);
  }

  seal(text: string, owner: string, id: string = this.first): string {
    const iv = randomBytes(IV_BYTES);
    const cipher = createCipheriv(CIPHER, this.#key(id), iv).setAAD(Buffer.from(owner));
    return `${id}.${Buffer.concat([iv, cipher.update(text), cipher.final(), cipher.getAuthTag()]).toString("base64")}`;
  }

  open(sealed: string, owner: string): string {
    const id = keyIdOf(sealed);
    const bytes = Buffer.from(sealed.slice(id.length + 1), "base64");
    const decipher = createDecipheriv(CIPHER, this.#key(id), bytes.subarray(0, IV_BYTES), { authTagLength: TAG_BYTES });
    decipher.setAAD(Buffer.from(owner)).setAuthTag(bytes.subarray(-TAG_BYTES));
    return Buffer.concat([decipher.update(bytes.subarray(IV_BYTES, -TAG_BYTES)), decipher.final()]).toString();
  }

  #key(id: string): Uint8Array {
    const key = this.#keys.get(id);
    if (key === undefined) throw wrongKey();
    return key;
  }
}

export function keyIdOf(sealed: string): string {
  return sealed.slice(0, sealed.indexOf("."));
}

export function wrongKey(): SigError {
  const advice = "give that one, or to change it the list [new, old]. Nothing has been lost";
  return invalidOption("createWebhooks", "encryptionKey", `encryptionKey is not the key of this store: ${advice}`);
}
