const { existsSync } = require('node:fs');
const { delimiter, join } = require('node:path');

/** The path in the environment's `variable`, or the first of `names` on the `PATH`. Throws without one. */
exports.findProgram = function findProgram({ title, names, variable, debianPackage }) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = process.env[variable]
    ? [process.env[variable]]
    : names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = candidates.find((path) => existsSync(path));
  if (found) return found;
  throw new Error(
    `${title} was not found. Install it (on Debian, the package ${debianPackage}), or set ${variable}.`,
  );
};
