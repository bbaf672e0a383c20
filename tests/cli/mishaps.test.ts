// Full disks, locked files, other shells and impatient users.
// @module-tag full
import { once } from 'node:events';
import { closeSync, existsSync, mkdirSync, openSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { commandLine, said } from '../support/command.ts';

const { cwd, topoplay, launch, read, write } = commandLine();
const brief = 'mbb-classic --set stop.maxIterations=1';
const sweep = `sweep ${brief} --vary penalty=2,3 --jobs 1 --out`;

/** An environment in which one call of the file system fails for some paths, as it does on such a disk. */
function failing(call, pattern, code) {
  write(
    `${code}.mjs`,
    `import fs from 'node:fs/promises';
    import { syncBuiltinESMExports } from 'node:module';
    const works = fs.${call};
    fs.${call} = (...inputs) => inputs.some((input) => ${pattern}.test(input))
      ? Promise.reject(Object.assign(new Error('refused'), { code: '${code}' }))
      : works(...inputs);
    syncBuiltinESMExports();`,
  );
  return {
    env: { ...process.env, NODE_OPTIONS: `--import ${pathToFileURL(join(cwd, `${code}.mjs`))}` },
  };
}

test.skipIf(!existsSync('/dev/full')).each([
  [1, 1],
  [2, 0],
])('the file is written though stream %i is full', (stream, status) => {
  const full = openSync('/dev/full', 'w');
  const stdio = ['ignore', 'pipe', 'pipe'].with(stream, full);
  const ended = topoplay(`run ${brief} --json --out full-${stream}.json`, { stdio });
  closeSync(full);
  expect(ended.status).toBe(status);
  expect(JSON.parse(read(`full-${stream}.json`)).iterations).toBe(1);
  if (stream === 1) expect(ended.stderr).toContain('standard output: the disk is full');
});

test('a sweep onto a read-only disk names that', () => {
  expect(topoplay(`${sweep} disk/runs`, failing('mkdir', /disk/, 'EROFS'))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('the disk is read-only'),
  });
});

test('a sweep that fills the disk stops, and sums up what it has', () => {
  const { status, stdout, stderr } = topoplay(
    `${sweep} filled`,
    failing('rename', /penalty-3/, 'ENOSPC'),
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining('the disk is full')]);
  expect(stdout).toContain('1 of 2 runs done');
  expect(String(read('filled/summary.csv')).trim().split('\n')).toHaveLength(2);
});

test('a table that Excel holds open is saved beside it', () => {
  mkdirSync(join(cwd, 'held'));
  write('held/summary.csv', 'old');
  const { status, stdout } = topoplay(`${sweep} held`, failing('rename', /summary\.csv$/, 'EPERM'));
  expect([status, stdout]).toEqual([0, expect.stringContaining('summary.new.csv')]);
  expect(String(read('held/summary.new.csv'))).toMatch(/^run,penalty,status/);
  expect(String(read('held/summary.csv'))).toBe('old');
  expect(readdirSync(join(cwd, 'held')).filter((name) => name.endsWith('.part'))).toEqual([]);
});

test.each([[['penalty=2 3 4']], [['penalty=2', '3', '4']]])(
  'commas that arrive as %j get a hint',
  (words) => {
    expect(topoplay(['sweep', 'mbb', '--vary', ...words, '--out', 'never'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('PowerShell'),
    });
  },
);

test('each --out has its own --field', () => {
  topoplay(
    `run ${brief} --json --out r.json --out a.csv --field design --out b.csv --field stress`,
  );
  const { design } = JSON.parse(read('r.json')).fields;
  const [first, second] = ['a.csv', 'b.csv'].map((name) => parseFloat(String(read(name))));
  expect(first).toBe(design.data[19 * 60]);
  expect(second).not.toBe(first);
  expect(topoplay('export r.json --out c.npy --out d.npy --field stress').stderr).toContain(
    'will be the same',
  );
});

test.skipIf(process.platform === 'win32')(
  'a long iteration shows progress, and a second Ctrl-C ends it',
  async () => {
    const child = launch(
      'run mbb --set domain.cells=[2400,800] --set solver.tolerance=1e-12 --out late.json',
    );
    let text = '';
    child.stderr.on('data', (piece) => (text += piece));
    await said(child, 'working on iteration 1');
    child.kill('SIGINT');
    await said(child, 'Ctrl-C again');
    // One that follows at once is taken for npx's echo of the first.
    const pressing = setInterval(() => child.kill('SIGINT'), 100);
    const [status] = await once(child, 'close');
    clearInterval(pressing);
    expect([status, existsSync(join(cwd, 'late.json'))]).toEqual([1, false]);
    expect(text).not.toContain('objective');
  },
);
