import type { Signal } from "@sig/core";
import { messageOf, printable, show } from "@sig/core/internal";
import { type AnyDefinition, nameOf, type Upcast, upcastFrom } from "./any-definition.js";
import { shapeOf } from "./compatibility/side.js";
import { copyOf } from "./data/copy.js";
import { holdsJsonBytes, parseJsonBytes } from "./data/json-bytes.js";
import { withoutUndeclared } from "./data/undeclared.js";
import { withoutUndefined } from "./data/undefined.js";
import { unstripped } from "./data/unstripped.js";
import { refusePromise } from "./promise.js";
import { Validator } from "./validation.js";
import { compareVersions, readVersion } from "./version.js";

/** A version that is defined, or one that only an upcast names. */
interface Stage {
  readonly version: string;
  readonly definition: AnyDefinition | undefined;
  readonly validator: Validator | undefined;
  /** Where its data goes next: by an upcast if there is one, or else as it is to the next defined version. */
  readonly next: { readonly stage: Stage; readonly upcast: Upcast<unknown> | undefined } | undefined;
}

/** The versions of one type, and the way from each of them to the newest. */
export class Lineage {
  /** Newest first. */
  readonly #stages: Stage[] = [];
  readonly #byVersion = new Map<string, Stage>();
  readonly #version: string;
  readonly #validator: Validator;

  /** `definitions` has at least one, and the oldest first. */
  constructor(definitions: readonly AnyDefinition[]) {
    const versions = new Set(definitions.flatMap(({ version, upcast }) => [version, ...Object.keys(upcast)]));
    for (const version of [...versions].sort(compareVersions).reverse()) {
      const own = definitions.find((definition) => compareVersions(definition.version, version) === 0);
      const later = definitions.filter((definition) => compareVersions(definition.version, version) > 0);
      const target = later.findLast((definition) => upcastFrom(version, definition)) ?? later[0];
      const next = target && {
        stage: this.#byVersion.get(target.version) as Stage,
        upcast: upcastFrom(version, target),
      };
      const stage = { version, definition: own, validator: own && new Validator(own.schema, nameOf(own)), next };
      this.#stages.push(stage);
      this.#byVersion.set(version, stage);
    }
    const newest = this.#stages[0] as Stage;
    this.#version = newest.version;
    this.#validator = newest.validator as Validator;
  }

  /** Checks a signal that is about to be stored: by its own version, or where that is not defined, as it will be read. */
  validate(given: Signal): void {
    const signal = holdsJsonBytes(given) ? this.#opened(given) : given;
    const stage = this.#stageOf(signal.dataversion);
    const isOwn = stage.validator && (signal.dataversion ?? stage.version) === stage.version;
    if (isOwn) {
      this.#accept(stage.validator, signal.data, signal, false);
      stage.validator.assertReadable(signal.data);
      return;
    }
    this.#lift(stage, signal, false);
    const data = withoutUndefined(signal.data);
    if (data !== signal.data) this.#lift(stage, { ...signal, data }, false);
  }

  /** The signal as a handler gets it. */
  read(given: Signal): Signal {
    const signal = holdsJsonBytes(given) ? this.#opened(given) : given;
    const stamp = signal.dataversion;
    const isCurrent = stamp === this.#version;
    const isNewer = !isCurrent && this.#isNewer(stamp);
    const output = isCurrent
      ? this.#accept(this.#validator, signal.data, signal, false)
      : this.#lift(this.#stageOf(stamp), signal, isNewer);
    // A newer signal keeps its stamp and may be forwarded, so it keeps the properties that only its version knows.
    const data = isNewer ? unstripped(signal.data, output) : output;
    const dataversion = isNewer ? (stamp as string) : this.#version;
    if (data === signal.data && dataversion === stamp) return signal;
    return Object.freeze(data === signal.data ? { ...signal, dataversion } : { ...signal, data, dataversion });
  }

  /** The signal with its JSON parsed, unless its schema is one for bytes. */
  #opened(signal: Signal<string, Uint8Array>): Signal {
    const validator = this.#stageOf(signal.dataversion).validator ?? this.#validator;
    const asBytes = validator.receive(signal.data);
    if (!asBytes.issues && asBytes.value instanceof Uint8Array) return signal;
    try {
      return Object.freeze({ ...signal, data: parseJsonBytes(signal.data) });
    } catch (cause) {
      const message = `is bytes that cannot be read as the JSON that datacontenttype says: ${printable(messageOf(cause))}`;
      throw validator.invalid([{ path: "#", message }], "", { cause, details: { type: signal.type } });
    }
  }

  /** The version that is the first to look at data with this stamp. It has no definition if only an upcast names it. */
  readerOf(stamp: string): { readonly version: string; readonly definition: AnyDefinition | undefined } {
    let stage = this.#stageOf(stamp);
    while (stage.next && !stage.next.upcast) stage = stage.next.stage;
    return stage;
  }

  #isNewer(stamp: string | undefined): boolean {
    const version = stamp === undefined ? undefined : readVersion(stamp);
    return version !== undefined && compareVersions(version, this.#version) > 0;
  }

  /** A version that is not known counts as the nearest below it. No upcast is run on one that cannot be ordered. */
  #stageOf(stamp: string | undefined): Stage {
    const oldest = this.#stages.at(-1) as Stage;
    if (stamp === undefined) return oldest;
    const known = this.#byVersion.get(stamp);
    if (known) return known;
    const version = readVersion(stamp) ?? this.#version;
    return this.#stages.find((stage) => compareVersions(stage.version, version) <= 0) ?? oldest;
  }

  /**
   * The output of the newest schema. On the way, only a version whose data an upcast reads or makes validates it. Others
   * could strip what a later version wants.
   */
  #lift(first: Stage, signal: Signal, retryable: boolean): unknown {
    let { data } = signal;
    let madeFor: Stage | undefined;
    const readBy = (stage: Stage): unknown => {
      const { validator } = stage;
      if (validator === undefined) return data;
      const own = madeFor === undefined || madeFor === stage ? data : this.#settle(data, madeFor, validator);
      return this.#accept(validator, own, signal, retryable);
    };
    let stage = first;
    for (; stage.next; stage = stage.next.stage) {
      const { upcast } = stage.next;
      if (upcast === undefined) continue;
      const old = readBy(stage);
      madeFor = stage.next.stage;
      const what = `the upcast of ${printable(signal.type)} from ${stage.version} to ${madeFor.version}`;
      try {
        // An upcast may change what it is given, and the signal is shared with other handlers and later attempts.
        data = upcast(copyOf(old));
      } catch (cause) {
        throw this.#validator.invalid([{ path: "#", message: `${what} threw: ${messageOf(cause)}` }], "", { cause });
      }
      refusePromise(data, what);
    }
    return readBy(stage);
  }

  /**
   * An upcast's result, as data of the version that it was made for. A later version is proved to read only what that one
   * declares, so what the upcast left behind must not be in its way, even if the schema keeps such properties.
   */
  #settle(made: unknown, { validator, definition }: Stage, reader: Validator): unknown {
    const result = validator?.receive(made);
    const data = result && !result.issues ? result.value : made;
    return definition && reader.receive(data).issues ? withoutUndeclared(shapeOf(definition.schema), data) : data;
  }

  #accept(validator: Validator, data: unknown, signal: Signal, retryable: boolean): unknown {
    const result = validator.receive(data);
    if (!result.issues) return result.value;
    const { type, dataversion } = signal;
    const details = dataversion === undefined ? { type } : { type, dataversion };
    throw validator.invalid(validator.issues(result.issues), this.#note(validator, signal), { retryable, details });
  }

  /** Says how the data came to this schema, if it is not its own. */
  #note(validator: Validator, { dataversion }: Signal): string {
    if (dataversion === undefined) {
      return this.#stages.length > 1 ? ` (it has no dataversion, so it counts as ${this.#stages.at(-1)?.version})` : "";
    }
    if (this.#byVersion.get(dataversion)?.validator === validator) return "";
    const written = `it was written as version ${show(dataversion)}`;
    if (readVersion(dataversion) === undefined) return ` (${written}, which is not a semantic version)`;
    if (this.#isNewer(dataversion)) return ` (${written}, which is newer than this process knows)`;
    let stage = this.#stageOf(dataversion);
    while (stage.next && !stage.next.upcast && stage.validator !== validator) stage = stage.next.stage;
    return stage.validator === validator ? ` (${written}, and no upcast lifts it)` : ` (${written}, and then upcast)`;
  }
}
