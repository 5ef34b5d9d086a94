/** What an application sees that shares one copy of SQLite with its store. */
export const SHARED = { whileLocked: "locked", warnings: [], survived: 21 };

/** Runs programs/own-sqlite.mjs, and counts the signals that have outlived its kill. */
export async function shareFile(project, { node, prefix = "@sig", library = "better-sqlite3", loads, driver }) {
  const args = ["own-sqlite.mjs", prefix, library, loads, ...(driver ? [driver] : [])];
  const { message } = await project.run(node, ...args).catch((killed) => killed);
  const report = /^\{"file".*/m.exec(message);
  if (report === null) throw new Error(message);
  const { file, ...seen } = JSON.parse(report[0]);
  return { ...seen, survived: Number(await project.run(node, "count-signals.mjs", prefix, file)) };
}
