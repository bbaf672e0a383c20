// The built command, as `npm test` has just made it, in a folder of its own.
import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll } from 'vitest';

export function commandLine() {
  const cwd = mkdtempSync(join(tmpdir(), 'topoplay-'));
  const inputs = (line) => [process.execPath, [resolve('dist/lib/cli.js'), ...line.split(' ')]];
  afterAll(() => rmSync(cwd, { recursive: true }));
  return {
    cwd,
    topoplay: (line) => spawnSync(...inputs(line), { cwd, encoding: 'utf8', maxBuffer: 1e8 }),
    launch: (line) => spawn(...inputs(line), { cwd }),
    read: (name) => readFileSync(join(cwd, name)),
    write: (name, contents) => writeFileSync(join(cwd, name), contents),
  };
}
