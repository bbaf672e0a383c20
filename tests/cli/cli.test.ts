// These run the built command, as `npm test` has just made it.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { presets } from '../../src/index.ts';

const cli = resolve('dist/lib/cli.js');
const cwd = mkdtempSync(join(tmpdir(), 'topoplay-'));
afterAll(() => rmSync(cwd, { recursive: true }));

const topoplay = (line) =>
  spawnSync(process.execPath, [cli, ...line.split(' ')], { cwd, encoding: 'utf8', maxBuffer: 1e8 });
const read = (name) => readFileSync(join(cwd, name));

test('run prints only the result, reports progress and writes its files', () => {
  const { status, stdout, stderr } = topoplay('run mbb-classic --json --out a.png --out a.json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout).objective).toBeCloseTo(216.813663, 5);
  expect(stderr).toContain('iteration 1  objective 1007.022');
  expect(String(read('a.json'))).toBe(stdout);
  expect(String(read('a.png').subarray(1, 4))).toBe('PNG');

  const afresh = JSON.parse(topoplay('run a.json --json --set stop.maxIterations=2').stdout);
  expect(afresh).toMatchObject({ status: 'max-iterations', steered: false, iterations: 2 });
  expect(JSON.parse(topoplay('run a.json --json --start a.json').stdout).iterations).toBeLessThan(
    5,
  );
});

writeFileSync(join(cwd, 'loose.json'), JSON.stringify({ ...presets.mbb, supports: undefined }));

test.each([
  ['run loose.json --json', 'no supports'],
  ['run mbb --set loads=[]', 'no load'],
  ['run mbb --set supports.1.fix=["x"]', 'sliding up and down'],
  ['run mbb --set volumeFraction=1.5', 'at most 1'],
  ['run mbb --set volumeFraction', 'path=value'],
  ['run mbbb', 'Did you mean "mbb"?'],
  ['run absent.json', 'does not exist'],
  ['run mbb --out beam.bmp', 'End its name in'],
  ['run mbb --out absent/beam.png', 'folder absent'],
  ['run mbb --fast', 'unknown option'],
  ['verify stiffness', 'no method "stiffness"'],
  ['serve --port 99999', 'from 0 to 65535'],
])('%s is bad input', (line, message) => {
  const { status, stdout, stderr } = topoplay(line);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/NaN|\n\s+at /);
});

test('a solve that breaks down exits with 1', () => {
  const { status, stdout } = topoplay(
    'run mbb-classic --json --set domain.size=[60,1e-9] --set loads.0.at.point=[0,0]',
  );
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    status: 'failed',
    message: expect.stringContaining('singular'),
  });
});

test.skipIf(process.platform === 'win32')('Ctrl-C saves the design so far', async () => {
  const child = spawn(
    process.execPath,
    [cli, 'run', 'mbb', '--set', 'stop.change=0', '--out', 'b.json'],
    { cwd },
  );
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  await once(child, 'exit');
  expect(JSON.parse(read('b.json'))).toMatchObject({
    status: 'stopped',
    fields: { density: { shape: [50, 150] } },
  });
});

test('list names every preset', () => {
  expect(JSON.parse(topoplay('list --json').stdout).map(({ name }) => name)).toEqual(
    Object.keys(presets),
  );
});
