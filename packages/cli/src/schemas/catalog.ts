import { type CatalogOptions, createCatalog, type SignalCatalog } from "@sig/schema";
import { exportsOf, isCatalog, isDefinition, onlyExport } from "./module.js";

/** The catalog that a module exports, or else one of all the definitions that it does. */
export async function catalogAt(reference: string, options: CatalogOptions): Promise<SignalCatalog> {
  const exports = await exportsOf(reference);
  const catalog = onlyExport(reference, exports, isCatalog);
  if (catalog) return catalog;
  const definitions = new Set(exports.flatMap(([, value]) => [value].flat()).filter(isDefinition));
  if (definitions.size === 0) throw new Error(`${reference} exports neither a catalog nor a definition`);
  return createCatalog([...definitions], options);
}
