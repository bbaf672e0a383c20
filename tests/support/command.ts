// The built command, as `npm test` has just made it, in a folder of its own.
import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll } from 'vitest';

/** A line is its words with spaces between, or a list of them. */
export function commandLine() {
  const cwd = mkdtempSync(join(tmpdir(), 'topoplay-'));
  const inputs = (line) => [
    process.execPath,
    [resolve('dist/lib/cli.js'), ...(Array.isArray(line) ? line : line.split(' '))],
  ];
  afterAll(() => rmSync(cwd, { recursive: true }));
  return {
    cwd,
    topoplay: (line, options = {}) =>
      spawnSync(...inputs(line), { cwd, encoding: 'utf8', maxBuffer: 1e8, ...options }),
    launch: (line) => spawn(...inputs(line), { cwd }),
    read: (name) => readFileSync(join(cwd, name)),
    write: (name, contents) => writeFileSync(join(cwd, name), contents),
  };
}

/** Waits until a launched command writes these words to standard error. */
export function said(child, words) {
  return new Promise((done, fail) => {
    child.stderr.on('data', (text) => String(text).includes(words) && done());
    child.on('close', () => fail(new Error(`It ended without saying "${words}".`)));
  });
}
