import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, posix } from "node:path";
import { importsOf, packageOf } from "../imports.js";
import { entryPoints, listFiles, type Package } from "../workspace.js";
import { circlesIn } from "./circles.js";
import { type Graph, reachedFrom, readGraph, sourceOf } from "./graph.js";
import type { Rules } from "./rules.js";

/** Every way in which the packages' declared dependencies and real imports break the rules. */
export function checkArrows(packages: readonly Package[], rules: Rules): string[] {
  const graph = readGraph(packages);
  const broken = packages.flatMap((pkg) => [
    ...checkDeclared(pkg, rules),
    ...checkImports(pkg, graph),
    ...checkEntryPoints(pkg, graph, rules),
    ...checkScripts(pkg, rules),
  ]);
  const advice = "move what they share to a file of its own";
  return [...broken, ...circlesIn(graph).map((files) => `a circle of imports, ${files.join(" -> ")}: ${advice}`)];
}

function declaredBy({ manifest }: Package): Record<string, string> {
  return { ...manifest.dependencies, ...manifest.optionalDependencies, ...manifest.peerDependencies };
}

function* checkDeclared(pkg: Package, { arrows }: Rules): Generator<string> {
  const { name } = pkg.manifest;
  if (arrows[name] === undefined) yield `${name} has no entry in the rules`;
  for (const [dependency, range] of Object.entries(declaredBy(pkg))) {
    if (!arrows[name]?.includes(dependency)) yield `${name} may not depend on ${dependency}`;
    // The packages share internals, which any release may change.
    if (dependency in arrows && range !== "workspace:*") {
      yield `${name} must depend on ${dependency} by exact version: write "workspace:*"`;
    }
  }
}

function* checkImports(pkg: Package, graph: Graph): Generator<string> {
  const own = `${pkg.id}/src/`;
  const declared = declaredBy(pkg);
  const unused = new Set(Object.keys(pkg.manifest.dependencies ?? {}));
  for (const { from, specifier, to } of [...graph.values()].flat()) {
    if (!from.startsWith(own) || specifier.startsWith("node:")) continue;
    if (specifier.startsWith(".")) {
      if (!to?.startsWith(own)) yield `${from} imports ${specifier}, which is outside its package's source`;
    } else if (!(packageOf(specifier) in declared)) {
      yield `${from} imports ${specifier}, which is no dependency of ${pkg.manifest.name}`;
    }
    unused.delete(packageOf(specifier));
  }
  for (const dependency of unused) yield `${pkg.manifest.name} depends on ${dependency} and never imports it`;
}

/** Outside its tests, a package uses no app. Its source is held to more than that. */
function* checkScripts({ id, folder }: Package, { arrows }: Rules): Generator<string> {
  const code = /\.[cm]?[jt]s$/;
  const files = readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (!entry.isDirectory()) return code.test(entry.name) ? [entry.name] : [];
    if (["src", "test", "dist", "node_modules"].includes(entry.name)) return [];
    return listFiles(join(folder, entry.name), code).map((file) => `${entry.name}/${file}`);
  });
  for (const file of files) {
    for (const { specifier } of importsOf(readFileSync(join(folder, file), "utf8"))) {
      const isApp = specifier.startsWith(".")
        ? posix.join("packages", id, file, "..", specifier).startsWith("apps/")
        : specifier.startsWith("@sig/") && !(packageOf(specifier) in arrows);
      if (isApp) yield `${id}/${file} imports ${specifier}, an app, which only tests may: move the script to that app`;
    }
  }
}

function* checkEntryPoints(pkg: Package, graph: Graph, { portable, backEnds }: Rules): Generator<string> {
  for (const entry of entryPoints(pkg)) {
    for (const { from, specifier } of reachedFrom(graph, sourceOf(pkg, entry))) {
      if (portable.includes(entry.specifier) && (specifier.startsWith("node:") || isBuiltin(specifier))) {
        yield `${entry.specifier} must run in a browser, but ${from} imports ${specifier}`;
      }
      for (const [backEnd, libraries] of Object.entries(backEnds)) {
        if (backEnd !== entry.specifier && libraries.includes(packageOf(specifier))) {
          yield `only ${backEnd} may load ${specifier}, but ${entry.specifier} does, in ${from}`;
        }
      }
    }
  }
}
