// Programs that the full tests use if they are installed.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Skips the test, and says why. Under `.ci/run`, which installs them all, a missing one is a failure. */
function missing({ skip }, name) {
  if (process.env.TOPOPLAY_NO_SKIPS) throw new Error(`${name} is not installed.`);
  console.warn(`A test is skipped, since ${name} is not installed.`);
  skip(`${name} is not installed`);
}

function installed(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .filter((path) => existsSync(path));
}

/** The path of the first of these programs that is installed. */
export function requireProgram(context, ...names) {
  return installed(names)[0] ?? missing(context, names[0]);
}

/** A Python that has a module. Debian's packages serve its own Python, which may not be the first on the path. */
export function pythonWith(context, module) {
  const found = installed(['python3', 'python.exe']).find(
    (python) => spawnSync(python, ['-c', `import ${module}`]).status === 0,
  );
  return found ?? missing(context, `Python’s ${module}`);
}

/** What a program prints. It must succeed. */
export function outputOf(program, ...words) {
  const options = { encoding: 'utf8', maxBuffer: 1e9 };
  const { status, stdout, stderr } = spawnSync(program, words, options);
  if (status !== 0) throw new Error(`${program} failed: ${stderr}`);
  return stdout;
}
