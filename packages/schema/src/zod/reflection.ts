// Reads the definitions inside Zod 3 and Zod 4 schemas. Nothing here imports Zod, so the main entry point can use it.

/** The inside of a schema or of a check. */
export type Def = Readonly<Record<string, unknown>>;

/** A schema of either major version, or a check of Zod 4. */
export interface ZodNode {
  readonly _zod?: {
    readonly def: Def;
    readonly innerType?: ZodNode;
    readonly constr: new (def: Def) => ZodNode;
    readonly check?: (payload: { value: unknown; issues: unknown[] }) => unknown;
    readonly bag?: Def;
  };
  readonly _def?: Def;
}

export function isZodNode(value: unknown): value is ZodNode {
  return typeof value === "object" && value !== null && ("_zod" in value || ("_def" in value && "~standard" in value));
}

export function defOf(node: ZodNode): Def {
  return node._zod?.def ?? node._def ?? {};
}

/** Zod 4's name for what a node is, such as `string`. Zod 3's `ZodString` is given in the same form. */
export function typeOf(node: ZodNode): string {
  const def = defOf(node);
  return node._zod ? String(def.type ?? def.check) : String(def.typeName).slice("Zod".length).toLowerCase();
}

const targets = new WeakMap<ZodNode, ZodNode>();

/** What a lazy schema stands for. Zod 3 builds it anew on every use, so a walk would never meet it twice. */
export function targetOf(lazy: ZodNode): ZodNode {
  const target = targets.get(lazy) ?? lazy._zod?.innerType ?? (defOf(lazy).getter as () => ZodNode)();
  targets.set(lazy, target);
  return target;
}

export function propertiesOf(object: ZodNode): Readonly<Record<string, ZodNode>> {
  const { shape } = defOf(object);
  return (typeof shape === "function" ? shape() : shape) as Record<string, ZodNode>;
}

/** What an object does with the keys that it does not name, or the schema that their values must fit. */
export function otherKeysOf(object: ZodNode): "strip" | "passthrough" | "strict" | ZodNode {
  const { catchall, unknownKeys = "strip" } = defOf(object) as { catchall?: ZodNode; unknownKeys?: "strict" };
  if (catchall === undefined) return unknownKeys;
  if (typeOf(catchall) !== "never") return catchall;
  // In Zod 3 `never` means that there is no catch-all.
  return object._zod ? "strict" : unknownKeys;
}

/** The checks of a node. In Zod 4 a format, such as `z.email()`, is its own first check. */
export function checksOf(node: ZodNode): object[] {
  const { check, checks = [] } = defOf(node);
  const all = [...(check && typeOf(node) !== "custom" ? [node] : []), ...(checks as object[])];
  return all.filter((each) => !["describe", "meta"].includes(defOf(each).check as string));
}

/** A check of Zod 3 is a plain object, and its own definition. */
export function defOfCheck(check: ZodNode): Def {
  return check._zod?.def ?? (check as Def);
}

/** The schemas and the checks directly within a node. */
export function childrenOf(node: ZodNode): ZodNode[] {
  const type = typeOf(node);
  if (type === "lazy") return [targetOf(node), ...((defOf(node).checks ?? []) as ZodNode[])];
  // Reading `defaultValue` would call the user's function.
  const parts = Object.keys(defOf(node)).flatMap((key) => (key === "defaultValue" ? [] : defOf(node)[key]));
  return [...parts, ...(type === "object" ? Object.values(propertiesOf(node)) : [])].filter(isZodNode);
}

/** A function that returns a fresh lazy schema on each call describes a graph without end. */
const MAX_NODES = 50_000;

/** Whether `test` holds for the node or for any within it. It is taken to, if there are too many to look at. */
export function someNode(root: ZodNode, test: (node: ZodNode) => boolean): boolean {
  const nodes = new Set([root]);
  for (const node of nodes) {
    if (test(node) || nodes.size > MAX_NODES) return true;
    for (const child of childrenOf(node)) nodes.add(child);
  }
  return false;
}

const CHANGING_CHECKS: ReadonlySet<unknown> = new Set(["trim", "toLowerCase", "toUpperCase"]);

/** Whether this node can return another value than it was given. A default does not count. */
export function transforms(node: ZodNode): boolean {
  const type = typeOf(node);
  const def = defOf(node);
  if (type === "effects") return (def.effect as Def).type !== "refinement";
  if (type === "transform" || type === "overwrite" || type === "catch" || def.transform) return true;
  return !node._zod && Array.isArray(def.checks) && def.checks.some((check: Def) => CHANGING_CHECKS.has(check.kind));
}

/** Whether a check hands another value to those after it. Zod 4's url format trims. */
export function rewrites(check: object): boolean {
  const def = defOfCheck(check);
  return def.check === "overwrite" || def.format === "url" || CHANGING_CHECKS.has(def.kind);
}
