import type { AnyDefinition } from "../any-definition.js";
import { claimsOf } from "../compatibility/enforce.js";
import { type CompatibilityLevel, directionsOf } from "../compatibility/level.js";
import { equalityKey } from "../json-text.js";
import { Lineage } from "../lineage.js";
import { compareVersions } from "../version.js";
import type { Lock, LockedVersion, LockedVersions } from "./file.js";
import { checkClaim, checkStored, type LockFinding, removedType, writtenOf } from "./readable.js";
import type { Written } from "./written.js";

export type { LockFinding };

/** What comes of holding a catalog to a lock. */
export interface Relocked {
  /** The lock that takes the old one's place, with every `unknown` in it as accepted. */
  readonly lock: Lock;
  /** Less those that the old lock had accepted. */
  readonly findings: readonly LockFinding[];
  /** Each type and version whose entry differs between the two. */
  readonly changes: readonly { readonly type: string; readonly version: string }[];
}

/** One version, as the catalog has it, as the lock has it, or both. */
interface Version {
  readonly version: string;
  readonly definition: AnyDefinition | undefined;
  readonly locked: LockedVersion | undefined;
  readonly level: CompatibilityLevel;
}

/** Proves that a catalog's `definitions` keep their promises, and read all that was stored under `before`. */
export function relock(definitions: readonly AnyDefinition[], before: Lock): Relocked {
  const defined = new Map<string, AnyDefinition[]>();
  for (const definition of definitions)
    defined.set(definition.type, [...(defined.get(definition.type) ?? []), definition]);
  const locked = new Map(Object.entries(before.signals));
  const types = [...new Set([...defined.keys(), ...locked.keys()])].sort().map((type) => {
    const old = locked.get(type) ?? {};
    const { versions, findings } = relockType(type, defined.get(type) ?? [], old);
    const differs = (version: string): boolean => equalityKey(old[version]) !== equalityKey(versions[version]);
    const changes = Object.keys({ ...old, ...versions })
      .filter(differs)
      .map((version) => ({ type, version }));
    return { type, versions, findings, changes };
  });
  const kept = types.filter(({ versions }) => Object.keys(versions).length > 0);
  return {
    lock: { lockFormat: 1, signals: Object.fromEntries(kept.map(({ type, versions }) => [type, versions])) },
    findings: types.flatMap(({ findings }) => findings),
    changes: types.flatMap(({ changes }) => changes),
  };
}

function relockType(
  type: string,
  definitions: readonly AnyDefinition[],
  locked: LockedVersions,
): { versions: LockedVersions; findings: LockFinding[] } {
  const all = versionsOf(definitions, locked);
  const lineage = definitions.length > 0 ? new Lineage(definitions) : undefined;
  const ofClaims = [...claimsOf(definitions)].flatMap((claim) => checkClaim(claim) ?? []);
  const versions: Record<string, LockedVersion> = {};
  const findings: LockFinding[] = [];

  for (const each of all) {
    const { version, definition, level } = each;
    const reader = lineage?.readerOf(version);
    const current = definition && writtenOf(definition);
    const past = isExempt(each, all, reader?.version) ? [] : pastShapesOf(each.locked, current);
    const shape = current ?? past.at(-1);
    if (shape === undefined) continue;
    const stored = past.map((shape) => ({ type, version, shape, isRemoved: definition === undefined }));
    // An upcast from a version that is not defined says that it takes that version's data.
    const isLifted = reader && !reader.definition && compareVersions(reader.version, version) === 0;
    const found = [
      ...ofClaims.filter((finding) => finding.version === version),
      ...(reader
        ? stored.flatMap((one) => (isLifted ? undefined : checkStored(one, reader)) ?? [])
        : stored.slice(-1).map(removedType)),
    ];
    const unproved = found.filter(({ verdict }) => verdict === "unknown").map(({ key }) => key);
    findings.push(
      ...found.filter(({ verdict, key }) => verdict !== "unknown" || !each.locked?.unproved?.includes(key)),
    );
    const earlier = past.filter((one) => one !== shape);
    versions[version] = {
      compatibility: level,
      removed: definition ? undefined : true,
      shape,
      earlier: earlier.length > 0 ? earlier : undefined,
      unproved: unproved.length > 0 ? unproved : undefined,
    };
  }
  return { versions, findings };
}

/** Oldest first. */
function versionsOf(definitions: readonly AnyDefinition[], locked: LockedVersions): Version[] {
  const names = new Set([...definitions.map(({ version }) => version), ...Object.keys(locked)]);
  return [...names].sort(compareVersions).map((version) => {
    const definition = definitions.find((each) => each.version === version);
    const entry = locked[version];
    return { version, definition, locked: entry, level: (definition ?? entry)?.compatibility ?? "backward" };
  });
}

/** Whether a version promises nothing, or one on its data's way to `reader` has said that it does not read older data. */
function isExempt({ version, level }: Version, all: readonly Version[], reader: string | undefined): boolean {
  const onTheWay = all.filter(
    (other) => compareVersions(other.version, version) > 0 && (!reader || compareVersions(other.version, reader) <= 0),
  );
  return level === "none" || onTheWay.some((other) => !directionsOf(other.level).includes("backward"));
}

/** The shapes that a version has had, but for the one that it has now. */
function pastShapesOf(locked: LockedVersion | undefined, current: Written | undefined): Written[] {
  const shapes = locked ? [...(locked.earlier ?? []), locked.shape] : [];
  return shapes.filter((shape) => equalityKey(shape) !== equalityKey(current));
}
