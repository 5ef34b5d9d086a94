import { join } from "node:path";
import { writeFiles } from "../folder.js";
import { createProject } from "./project.js";

/** A runtime from its npm package, such as `node@24`, in a folder of its own. */
export async function installRuntime(specifier) {
  const [name] = specifier.split("@");
  const { folder, run, remove } = createProject();
  writeFiles(folder, { "package.json": { allowScripts: { [name]: true } } });
  await run("npm", "install", "--prefer-offline", specifier);
  return { path: join(folder, "node_modules/.bin", name), remove };
}
