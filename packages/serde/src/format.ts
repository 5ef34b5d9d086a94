/** A binary encoding of signals. There is one: `msgpack`, from `@sig/serde/msgpack`. */
export interface Format {
  /** The name that a store records beside each signal. */
  readonly encoding: "msgpack";
}
