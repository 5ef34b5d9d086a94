import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";

// The stores' tests depend on the harness, so the harness cannot list the stores among its own dependencies.

/** The path of a file of one of Sig's packages, such as `store-nats`. */
export const fileOf = (id, path) => fileURLToPath(new URL(`../../../packages/${id}/${path}`, import.meta.url));

/** Imports a module as that package would. */
export const importIn = (id, specifier) =>
  import(pathToFileURL(createRequire(fileOf(id, "package.json")).resolve(specifier)));
