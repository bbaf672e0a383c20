// @module-tag slow
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { encode, optimize, presets } from '../../src/index.ts';
import { commandLine, said } from '../support/command.ts';
import { png } from '../support/files.ts';

const { cwd, topoplay, launch, read, write } = commandLine();

beforeAll(async () => {
  const result = await optimize(presets['mbb-classic']);
  for (const format of ['json', 'csv']) write(`a.${format}`, await encode(result, format));
  write('a.png', await encode(result, 'png', { width: 100 }));
});

test('run prints only the result, reports progress and writes its files', () => {
  const { status, stdout, stderr } = topoplay(
    'run mbb-classic --json --out first.png --out first.json --width 200',
  );
  expect(status).toBe(0);
  expect(JSON.parse(stdout).objective).toBeCloseTo(216.813663, 5);
  expect(stderr).toContain('iteration 1  objective 1007.022');
  expect(String(read('first.json'))).toBe(stdout);
  expect(String(read('first.png').subarray(1, 4))).toBe('PNG');

  const afresh = JSON.parse(topoplay('run first.json --json --set stop.maxIterations=2').stdout);
  expect(afresh).toMatchObject({ status: 'max-iterations', steered: false, iterations: 2 });
  expect(
    JSON.parse(topoplay('run first.json --json --start first.json').stdout).iterations,
  ).toBeLessThan(5);
});

test('export writes what run does, and a run starts from it', { tags: ['full'] }, () => {
  topoplay('run mbb-classic --out run.csv --out run.stl --out run.gif --width 100');
  expect(topoplay('export a.json --out b.csv --out b.stl').status).toBe(0);
  expect([read('b.csv'), read('b.stl')]).toEqual([read('run.csv'), read('run.stl')]);
  expect(String(read('run.gif').subarray(0, 3))).toBe('GIF');
  const { history } = JSON.parse(topoplay('run a.png --start a.csv --json').stdout);
  expect(history[0].objective).toBeCloseTo(216.8, 0);
  expect(readdirSync(cwd).filter((name) => name.endsWith('.part'))).toEqual([]);
});

test('a picture gives the domain its shape', () => {
  write('shape.png', png(6, 2, 8, 0, [[0, 0, 0, 0, 255, 255], Array(6).fill(0)]));
  const line = 'run mbb-classic --shape shape.png --set stop.maxIterations=1 --json';
  const { data } = JSON.parse(topoplay(line).stdout).fields.density;
  expect([data[9 * 60 + 45] > 0, data[10 * 60 + 45]]).toEqual([true, 0]);
});

write('loose.json', JSON.stringify({ ...presets.mbb, supports: undefined }));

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
  ['run loose.json --out loose.json', 'destroy an input'],
  ['run mbb --out beam.png --view stres', 'Did you mean "stress"?'],
  ['run mbb --out beam.png --history', 'ends in .csv'],
  ['run mbb --start loose.json', 'holds no design'],
  ['run a.csv', '--start a.csv'],
  ['export a.json --out a.gif', 'only from a run'],
  ['run mbb --fast', 'unknown option'],
  ['verify stiffness', 'no method "stiffness"'],
  ['serve --port 99999', 'from 0 to 65535'],
])('%s is bad input', { tags: ['full'] }, (line, message) => {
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
  const child = launch('run mbb --set stop.change=0 --out b.json');
  await said(child, 'objective');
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
