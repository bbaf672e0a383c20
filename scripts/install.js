// Installs the locked dependencies unless they are already there. Plain JavaScript, because it
// runs before anything else exists.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const [major, minor] = process.versions.node.split('.').map(Number);
// Vite's own range. Outside it npm leaves out the bundler's native part, and nothing builds.
if (!((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22)) {
  console.error(
    `topoplay needs Node 22.12 or later, or Node 20 from 20.19, and this is ${process.version}.`,
  );
  process.exit(1);
}

const stamp = 'node_modules/.topoplay-lock';
// What npm installs depends on these too.
const wanted = createHash('sha256')
  .update(readFileSync('package-lock.json'))
  .update([process.version, process.platform, process.arch].join())
  .digest('hex');

/** Whether an install that someone made by hand has the locked versions, and works on this Node. */
async function isWhole() {
  try {
    const [locked, installed] = ['package-lock.json', 'node_modules/.package-lock.json'].map(
      (path) => JSON.parse(readFileSync(path, 'utf8')).packages,
    );
    await import('vite');
    return Object.entries(locked).every(
      ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
    );
  } catch {
    return false;
  }
}

if (existsSync(stamp) ? readFileSync(stamp, 'utf8') !== wanted : !(await isWhole())) {
  console.log('Installing dependencies.');
  const { status } = spawnSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', {
    shell: true,
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
}
writeFileSync(stamp, wanted);
