// So that a declaration file can name an exported catalog in a project that does not depend on core itself.
export type { Signal } from "@sig/core";
export type { AdaptedSchema } from "./adapter.js";
export type { AnyDefinition } from "./any-definition.js";
export { type CatalogOptions, createCatalog, type SignalCatalog } from "./catalog.js";
export { type CompatibilityOptions, checkCompatibility } from "./compatibility/check.js";
export type { CompatibilityLevel } from "./compatibility/level.js";
export type { CompatibilityProblem, CompatibilityResult } from "./compatibility/result.js";
export {
  type CreateInit,
  type DataOf,
  type Definition,
  defineSignal,
  type SignalOf,
} from "./definition.js";
export type { AsyncApiDocument } from "./export/asyncapi.js";
export type { AsyncApiOptions, ExportOptions } from "./export/options.js";
export type { StandardSchema } from "./standard-schema.js";
