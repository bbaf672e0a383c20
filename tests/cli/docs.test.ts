// The manual's commands and examples, as they are printed, and its links.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { optimize, parseProblem } from '../../src/index.ts';
import manifest from '../../package.json' with { type: 'json' };
import { commandLine } from '../support/command.ts';

const manual = readdirSync('docs').filter((name) => name.endsWith('.md'));
const pages = ['README.md', ...manual.map((name) => `docs/${name}`)];
const textOf = (page) => readFileSync(page, 'utf8').replaceAll('\r\n', '\n');
const blocks = (language) =>
  pages.flatMap((page) =>
    [...textOf(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(
      ([, code]) => [page, code],
    ),
  );

/** Runs are cut to one iteration, and a cluster to its first job. */
const SHELL = `
set -ef
SLURM_CPUS_PER_TASK=1 SLURM_ARRAY_TASK_ID=1
topoplay() {
  case $1 in run | sweep) set -- "$@" --set stop.maxIterations=1 $SMALLER ;; esac
  "${process.execPath}" "${resolve('dist/lib/cli.js')}" "$@"
}
npx() { "$@"; }
parallel() { read -r job; $(echo "$@" | sed "s/{}/$job/"); }
`;

const SMALLER = {
  'docs/positioner.md': '--set domain.cells=[30,15] --set filter.radius=6 --set pathPoints=8',
  'docs/iceo.md': '--set domain.cells=[20,10] --set stop.maxIterations=6',
};

const { cwd, write, read } = commandLine();

test.each(blocks('sh').filter(([, code]) => code.includes('topoplay ')))(
  'a command of %s runs',
  { tags: ['full'] },
  (page, code) => {
    const script = `${SHELL}SMALLER='${SMALLER[page] ?? ''}'\n${code}`;
    const { status, stderr } = spawnSync('sh', ['-c', script], { cwd, encoding: 'utf8' });
    expect(status, stderr).toBe(0);
  },
);

test('the README’s script runs', { tags: ['full'] }, () => {
  const [[, code]] = blocks('js');
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(resolve('.'), join(cwd, 'node_modules/topoplay'));
  write('script.mjs', code);
  const { stdout } = spawnSync(process.execPath, ['script.mjs'], { cwd, encoding: 'utf8' });
  expect(stdout).toMatch(/^\d+\.\d+ \[ 60, 120 \]/);
  expect(String(read('cantilever.png').subarray(1, 4))).toBe('PNG');
});

test.each(blocks('json'))('the problem of %s solves', { tags: ['slow'] }, async (_, code) => {
  const { history } = await optimize(withChanges(parseProblem(code), { 'stop.maxIterations': 2 }));
  expect(history.map(({ objective }) => objective > 0)).toEqual([true, true]);
});

test.each(pages)('%s names only scripts, files and headings that exist', (page) => {
  for (const [, path] of textOf(page).matchAll(/`((?:src|bench|scripts|tests)\/[\w/.-]+)`/g))
    expect(existsSync(path), path).toBe(true);
  for (const [, script] of textOf(page).matchAll(/npm run (\w+)/g))
    expect(manifest.scripts).toHaveProperty(script);
  for (const [, path, anchor] of textOf(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]+))?\)/g)) {
    const target = path ? join(dirname(page), path) : page;
    expect(existsSync(target), target).toBe(true);
    if (!anchor) continue;
    const anchors = [...textOf(target).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\d -]/gu, '')
        .replaceAll(' ', '-'),
    );
    expect(anchors, target).toContain(anchor);
  }
});

test('the README lists every page of the manual', () => {
  expect(manual.filter((name) => !textOf('README.md').includes(`(docs/${name})`))).toEqual([]);
});
