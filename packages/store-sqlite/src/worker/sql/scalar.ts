/** A row of one number. */
export interface Scalar {
  readonly value: number | null;
}
