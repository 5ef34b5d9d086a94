/**
 * Makes `instanceof` true for the instances of this class in any copy of the package, as a bundle has beside the
 * packages that it leaves out. A subclass is still asked in the ordinary way.
 */
export function recogniseAcrossCopies(type: abstract new (...args: never[]) => object, name: string): void {
  const mark = Symbol.for(`@sig/core:${name}`);
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, value);
      return typeof value === "object" && value !== null && mark in value;
    },
  });
}
