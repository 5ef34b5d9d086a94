import { join } from "node:path";
import { writeFiles } from "../folder.js";
import { createProject } from "./project.js";

/** The path of a Node that is 24 or later: this one, or the one that `SIG_NODE_24` names. */
export function node24() {
  if (Number.parseInt(process.versions.node, 10) >= 24) return process.execPath;
  if (process.env.SIG_NODE_24) return process.env.SIG_NODE_24;
  throw new Error("this test needs Node 24: run it on that, or set SIG_NODE_24 to the path of one");
}

/** A runtime from its makers' npm package, such as `bun`, in a folder of its own. */
export async function installRuntime(specifier) {
  const [name] = specifier.split("@");
  const { folder, run, remove } = createProject();
  writeFiles(folder, { "package.json": { allowScripts: { [name]: true } } });
  await run("npm", "install", "--prefer-offline", specifier);
  return { path: join(folder, "node_modules/.bin", name), remove };
}
