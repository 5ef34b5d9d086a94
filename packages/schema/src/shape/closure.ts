// Zod and Valibot keep some of a user's functions only inside a function of their own. Looked at from outside, all those
// are alike, and none is the same as another. Only the engine can say what is inside, so Node's is asked, within this
// process and with no port open.

interface Remote {
  readonly type?: string;
  readonly objectId?: string;
}
interface Property {
  readonly name: string;
  readonly value?: Remote;
}
interface Answer {
  readonly result?: Remote & Iterable<Property>;
  readonly internalProperties?: readonly Property[];
}
type Post = (method: string, parameters: object) => Answer;

const NAME = "@sig/schema closure";
const SLOT = Symbol.for(NAME);
const SLOT_IN_ENGINE = `globalThis[Symbol.for("${NAME}")]`;

const known = new WeakMap<object, object | null | undefined>();

/**
 * The function in the variable that the first group of `mention` finds in a function's source. It is null if that holds
 * something else, and undefined if there is no such variable or no way to look, as in a browser.
 */
export function closedOver(wrapper: object, mention: RegExp): object | null | undefined {
  const variable = mention.exec(String(wrapper))?.[1];
  if (variable === undefined) return undefined;
  if (!known.has(wrapper)) known.set(wrapper, inspect(wrapper, variable));
  return known.get(wrapper);
}

function inspect(wrapper: object, variable: string): object | null | undefined {
  let disconnect: (() => void) | undefined;
  try {
    const session = new (process.getBuiltinModule("node:inspector").Session)();
    session.connect();
    disconnect = () => session.disconnect();
    Reflect.set(globalThis, SLOT, wrapper);
    return read(variable, (method, parameters) => {
      // Within one thread the answer comes before `post` returns.
      let answer: Answer = {};
      session.post(method, parameters, (_, given) => (answer = given ?? {}));
      return answer;
    });
  } catch {
    return undefined;
  } finally {
    Reflect.deleteProperty(globalThis, SLOT);
    disconnect?.();
  }
}

function read(variable: string, post: Post): object | null | undefined {
  const inside = (remote: Remote | undefined): Answer =>
    post("Runtime.getProperties", { objectId: remote?.objectId, ownProperties: true });
  const named = (properties: Iterable<Property> = [], wanted: string): Remote | undefined =>
    [...properties].find(({ name }) => name === wanted)?.value;

  const wrapper = post("Runtime.evaluate", { expression: SLOT_IN_ENGINE }).result;
  const scopes = named(inside(wrapper).internalProperties, "[[Scopes]]");
  const found = named(inside(named(inside(scopes).result, "0")).result, variable);
  if (found?.type !== "function") return found && null;
  const functionDeclaration = `function () { ${SLOT_IN_ENGINE} = this; }`;
  post("Runtime.callFunctionOn", { objectId: found.objectId, functionDeclaration });
  return Reflect.get(globalThis, SLOT);
}
