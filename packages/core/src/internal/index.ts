// Shared by Sig's own packages, which are released together. It is not part of the public API.
export { buildSignal } from "../create.js";
export { isJsonType } from "../media-type.js";
export { adoptSignal, invalidSignal, isEnvelope } from "../parse.js";
export { safely } from "../result.js";
export { seal } from "../seal.js";
export { TYPED_EXTENSIONS } from "../signal.js";
export { isTimestamp } from "../timestamp.js";
export { type AbortSource, Cancellation } from "./cancellation.js";
export type { CatalogInternals } from "./catalog.js";
export { middlewareRule, runHooks } from "./hooks.js";
export {
  checkArgument,
  checkOptions,
  invalidOption,
  MAX_DURATION,
  type Rule,
  type Rules,
  receivedHeadersRule,
  rule,
} from "./options.js";
export { messageOf, pointer, printable, show } from "./text.js";
export { TransientMap } from "./transient-map.js";
