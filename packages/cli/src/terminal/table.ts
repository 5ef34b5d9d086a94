import { printable } from "@sig/core/internal";
import { count, style } from "./style.js";

/** One column of a table. */
export interface Column<Row> {
  readonly title: string;
  readonly value: (row: Row) => string | number;
  readonly right?: boolean;
  /** For any value but 0. */
  readonly colour?: (text: string) => string;
}

/** The titles, and a line for each row. */
export function tableLines<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): string[] {
  const cells = columns.map((column) => cellsOf(column, rows));
  return Array.from({ length: rows.length + 1 }, (_, line) => cells.map((column) => column[line]).join("   "));
}

function cellsOf<Row>({ title, value, right, colour }: Column<Row>, rows: readonly Row[]): string[] {
  const values = rows.map(value);
  const texts = [title, ...values.map((one) => (typeof one === "number" ? count(one) : printable(one)))];
  const width = texts.reduce((widest, text) => Math.max(widest, text.length), 0);
  return texts.map((text, line) => {
    const padded = right ? text.padStart(width) : text.padEnd(width);
    if (line === 0) return style.bold(padded);
    return colour && values[line - 1] !== 0 ? colour(padded) : padded;
  });
}
