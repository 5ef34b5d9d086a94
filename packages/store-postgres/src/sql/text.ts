// A transaction that holds a lock is sent as plain text, a few statements to a message, and not with bound parameters.
// That saves round trips. It also lets the server time out a client that freezes: with parameters a statement takes
// several messages, and no time-out runs between them. So values are written into the text, here and nowhere else.

/** A statement or a part of one. `Row` is what it selects. */
export class Sql<Row = unknown> {
  declare readonly row: Row;
  readonly text: string;
  /** Bound parameters, for a statement that is sent alone. */
  readonly values: Buffer[];

  constructor(text: string, values: Buffer[] = []) {
    this.text = text;
    this.values = values;
  }
}

/** A list becomes an array literal, which the statement casts. */
type Value = Sql | string | number | boolean | null | readonly (string | number | null)[];

/** Builds a statement. Every value but another `Sql` is quoted. */
export function sql<Row = unknown>(parts: TemplateStringsArray, ...values: readonly Value[]): Sql<Row> {
  return new Sql(
    values.reduce<string>((text, value, index) => text + literal(value) + parts[index + 1], `${parts[0]}`),
  );
}

function literal(value: Value): string {
  if (value instanceof Sql) return value.text;
  if (typeof value === "string") return quote(value);
  if (typeof value === "number") return `(${value})`;
  if (typeof value === "boolean" || value === null) return String(value);
  return quote(arrayText(value));
}

/** An array as the server reads it from text. */
export function arrayText(values: readonly (string | number | null)[]): string {
  return `{${values.map(element).join()}}`;
}

function element(value: string | number | null): string {
  return typeof value === "string" ? `"${value.replace(/["\\]/g, "\\$&")}"` : String(value);
}

/** The E form means the same whatever standard_conforming_strings is. */
function quote(text: string): string {
  if (text.includes("\0")) throw new RangeError("PostgreSQL cannot hold a NUL in text");
  return `E'${text.replace(/['\\]/g, "$&$&")}'`;
}
