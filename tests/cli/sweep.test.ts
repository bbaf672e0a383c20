// @module-tag slow
import { once } from 'node:events';
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { csvParse } from 'd3-dsv';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { optimize, presets } from '../../src/index.ts';
import { commandLine, said } from '../support/command.ts';

const { cwd, topoplay, launch, read } = commandLine();
const summary = (folder) => csvParse(String(read(`${folder}/summary.csv`)));
const results = (folder) => readdirSync(join(cwd, folder)).filter((name) => name.endsWith('.json'));
const grid =
  'sweep mbb-classic --set stop.maxIterations=5 --vary domain.cells=[30,10],[60,20] --vary volumeFraction=0.3,1.5,0.5';

test('a sweep survives a failing case, and gives the numbers of single runs', async () => {
  const { status, stderr } = topoplay(`${grid} --out all --jobs 2`);
  expect(status).toBe(1);
  expect(stderr).toContain('[6/6]');
  const rows = summary('all');
  expect(rows.map((row) => row.status === 'failed')).toEqual([
    false,
    true,
    false,
    false,
    true,
    false,
  ]);
  expect(rows[1].message).toContain('at most 1');
  const single = await optimize({
    ...presets['mbb-classic'],
    volumeFraction: 0.3,
    stop: { maxIterations: 5 },
  });
  expect(rows[3]).toMatchObject({ 'domain.cells': '[60,20]', objective: String(single.objective) });
  expect(JSON.parse(read(`all/${rows[3].file}`)).fields).toEqual(single.fields);
  expect(decode(read('all/contact-sheet.png')).width).toBe(3 * 360);
});

test(
  'shards side by side share out the grid, and end with its whole summary',
  { tags: ['full'] },
  async () => {
    await Promise.all(
      [1, 2].map((shard) =>
        once(launch(`${grid} --out shared --jobs 1 --shard ${shard}/2`), 'exit'),
      ),
    );
    const timeless = (folder) => summary(folder).map((row) => ({ ...row, seconds: 0 }));
    topoplay(`${grid} --out alone`);
    expect(timeless('shared')).toEqual(timeless('alone'));
    topoplay(`${grid} --out third --shard 3/4`);
    expect(summary('third').map(({ run }) => run)).toEqual(['3']);
  },
);

test(
  'a killed sweep resumes, and another problem does not take its results',
  { tags: ['full'] },
  async () => {
    const line =
      'sweep mbb-classic --set stop.change=0 --vary stop.maxIterations=2,600 --out killed --jobs 1';
    const child = launch(line);
    await said(child, '[1/2]');
    child.kill('SIGKILL');
    await once(child, 'exit');
    const [first, ...others] = results('killed');
    const before = read(`killed/${first}`);
    expect(others).toEqual([]);

    expect(topoplay(line)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('1 already done'),
    });
    expect(summary('killed').map(({ iterations }) => iterations)).toEqual(['2', '600']);
    topoplay(`${line} --set penalty=2 --shard 1/2`);
    expect(results('killed')).toHaveLength(3);
    expect(read(`killed/${first}`)).toEqual(before);
  },
);

test('a sweep folder of version 1 is resumed, and not run again', () => {
  cpSync('tests/io/version-1/sweep', join(cwd, 'old'), { recursive: true });
  const before = summary('old');
  const line = 'sweep mbb-classic --set domain.cells=[9,3] --set stop.maxIterations=2 --out old';
  expect(topoplay(`${line} --vary penalty=2,3,4`).stderr).toContain(
    '3 runs, of which 2 already done',
  );
  expect(summary('old').slice(0, 2)).toMatchObject([...before]);
});

test.each([
  ['--vary volumeFracton=0.3,0.4', 'Did you mean "volumeFraction"?'],
  ['--vary penalty=2,3 --shard 0/2', 'from 1 to n'],
  ['--vary penalty=2,,3', 'empty value'],
])('sweep %s is bad input', { tags: ['full'] }, (flags, message) => {
  expect(topoplay(`sweep mbb ${flags} --out never`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
