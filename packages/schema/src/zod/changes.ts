import { plainlyNeedsValue } from "./absence.js";
import { checksOf, type Def, defOf, otherKeysOf, propertiesOf, rewrites, typeOf, type ZodNode } from "./reflection.js";

const UNCHANGING: ReadonlySet<string> = new Set(
  "string number boolean null undefined void any unknown never nan literal enum nativeenum template_literal".split(" "),
);

export function withoutRefinements(node: ZodNode): ZodNode {
  const { effect, schema } = defOf(node);
  return (effect as Def | undefined)?.type === "refinement" ? withoutRefinements(schema as ZodNode) : node;
}

/** How what a node returns differs from a value that it accepts: nothing if it does not, and at worst the whole node. */
export function changesOf(given: unknown, known: Map<ZodNode, unknown> = new Map()): unknown {
  const node = withoutRefinements(given as ZodNode);
  if (!known.has(node)) {
    known.set(node, node);
    known.set(node, checksOf(node).some(rewrites) ? node : changesByType(node, known));
  }
  return known.get(node);
}

function changesByType(node: ZodNode, known: Map<ZodNode, unknown>): unknown {
  const [type, def] = [typeOf(node), defOf(node)];
  const of = (child: unknown): unknown => (child ? changesOf(child, known) : undefined);
  const within = (...children: unknown[]): unknown =>
    children.some((child) => of(child) !== undefined) ? [type, ...children.map(of)] : undefined;
  if (def.coerce) return ["coerce", type];
  if (UNCHANGING.has(type)) return undefined;
  switch (type) {
    case "date":
    case "bigint":
      return type;
    case "readonly":
      return of(def.innerType);
    case "optional":
    case "nullable": {
      // These matter only if they keep a value from a schema that would have made something else of it.
      const inner = def.innerType as ZodNode;
      return plainlyNeedsValue(inner) ? of(inner) : within(inner);
    }
    case "array":
      return within(def.element ?? def.type);
    case "tuple":
      return [type, def.rest && of(def.rest), (def.items as unknown[]).map(of)];
    case "record":
      return typeOf(def.keyType as ZodNode) === "string" ? within(def.keyType, def.valueType) : node;
    case "intersection":
      return within(def.left, def.right);
    case "object": {
      const [others, changed] = [otherKeysOf(node), changesOfProperties(node, known)];
      if (others === "strip") return [type, Object.keys(propertiesOf(node)), changed];
      return typeof others === "string" || of(others) === undefined ? changed : node;
    }
    case "union":
    case "discriminatedunion": {
      const options = def.options as ZodNode[];
      const tag = def.discriminator as string | undefined;
      if (within(...options) === undefined) return undefined;
      const isTagged = tag !== undefined && options.every((option) => typeOf(option) === "object");
      return isTagged ? [tag, options.map((option) => [propertiesOf(option)[tag], of(option)])] : node;
    }
    default:
      return node;
  }
}

export function changesOfProperties(object: ZodNode, known: Map<ZodNode, unknown> = new Map()): unknown {
  const changed = Object.entries(propertiesOf(object))
    .map(([name, child]) => [name, changesOf(child, known)])
    .filter(([, changes]) => changes !== undefined);
  return changed.length > 0 ? Object.fromEntries(changed) : undefined;
}
