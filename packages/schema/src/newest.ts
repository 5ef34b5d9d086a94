import type { AnyDefinition } from "./any-definition.js";
import type { IsOlder } from "./version.js";

/** Worked out once, so that a definition is compared with its own type's versions and not with every definition. */
type VersionsByType<All extends AnyDefinition> = { [Each in All as Each["type"]]: Each["version"] };

type HasNewer<Version extends string, Versions> = Versions extends string ? IsOlder<Version, Versions> : never;

/** The newest version of each type. It does without `keyof Versions`, which the compiler would work out each time. */
export type Newest<
  Each extends AnyDefinition,
  Versions extends { readonly [type: string]: unknown } = VersionsByType<Each>,
> = Each extends unknown ? (true extends HasNewer<Each["version"], Versions[Each["type"]]> ? never : Each) : never;
