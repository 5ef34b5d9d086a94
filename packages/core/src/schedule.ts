/** When to publish a signal, and under what name it waits until then. */
export type ScheduleOptions = (
  | {
      /** By the store's clock. It may be years away, or past. */
      readonly at: Date;
      readonly delay?: undefined;
    }
  | {
      /** In milliseconds from now. */
      readonly delay: number;
      readonly at?: undefined;
    }
) & {
  /** What to cancel or replace it by. By default it is made from the signal's `source` and `id`. */
  readonly name?: string | undefined;
  /** What becomes of one that waits under this name. The default, `"replace"`, makes a debounce. */
  readonly ifExists?: "replace" | "keep" | undefined;
};

/** A schedule that the store has. */
export interface Scheduled {
  readonly name: string;
  /** When it is due. */
  readonly at: Date;
}
