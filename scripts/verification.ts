// `npm run verification`: runs all of `topoplay verify` and writes docs/verification.md from its reports.
// With ids after `--`, only those methods are run, and the others' sections are kept.
// In place of an id, a file that holds the output of `topoplay verify --json` is taken as it is.
import { spawn } from 'node:child_process';
import { readFile, writeFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { json } from 'node:stream/consumers';
import { format, resolveConfig } from 'prettier';
import { formatNumber } from '../src/core/numbers.ts';
import { KINDS } from '../src/evidence/check.ts';
import {
  causeOf,
  evidenceOf,
  expectedText,
  isStatement,
  valueText,
  type CheckReport,
} from '../src/evidence/check-report.ts';

const PAGE = 'docs/verification.md';
const MISS = '**miss**';

const INTRODUCTION = `# Verification

Every check of \`topoplay verify\`, misses included. \`npm run verification\` runs them all and writes this page.
A check passes if ours is within the allowed difference of what is expected, or within the bounds. † marks one whose set-up we had to infer in part.

| Evidence | What is expected |
| - | - |
| ${KINDS.published} | A number that the paper prints |
| ${KINDS['closed-form']} | An exact solution |
| ${KINDS['reference-program']} | What a public program prints for the same problem. "Modified" means that it was edited to pose that problem, and the source says how |
| ${KINDS.claim} | A statement in words, or bounds that we chose to stand for one |
| ${KINDS.regression} | What our own prototype of the method gave. No reader can repeat that run, so it is no evidence that we are right: it only shows when a result changes |

An allowed difference is at most a hundred times the actual one, with three exceptions. It covers the last digit that the source prints.
It is at least 10⁻¹², since round-off differs between JavaScript engines. And a value that depends on an optimizer's path is not tightened below 2 %,
except in the runs that repeat a reference program digit for digit. No published figure is allowed more than 10 %.

Each known miss has its likely cause, and our value is pinned. \`topoplay verify --allow-known\` exits with 0 if only they miss, and none has moved.
`;

function command<Answer>(...words: string[]): Promise<Answer> {
  const { stdout } = spawn(process.execPath, ['dist/lib/cli.js', ...words, '--json'], {
    stdio: ['ignore', 'pipe', 'ignore'],
    env: { ...process.env, TOPOPLAY_THREADS: '1' },
  });
  return json(stdout) as Promise<Answer>;
}

const plain = (text: string): string => text.replace(/[|*_<]/g, '\\$&');
const row = (...cells: (string | number)[]): string => `| ${cells.join(' | ')} |`;
const head = (...titles: string[]): string[] => [row(...titles), row(...titles.map(() => '-'))];

function rowOf(report: CheckReport): string {
  const { name, inferred, expected, value, tolerance, bounds, passed } = report;
  const share = (difference: number): string =>
    expected === 0 || tolerance === 0
      ? formatNumber(difference, 2)
      : `${formatNumber((100 * difference) / Math.abs(expected), 2)} %`;
  const compares = !bounds && !isStatement(report);
  return row(
    plain(name) + (inferred ? ' †' : ''),
    expectedText(report, 7),
    valueText(report, value, 7),
    compares && value !== null ? share(value - expected) : '',
    compares ? share(tolerance) : '',
    evidenceOf(report),
    passed ? 'pass' : MISS,
  );
}

function sectionOf(id: string, reports: CheckReport[]): string {
  const sources = new Set(reports.map(({ source }) => plain(source)));
  const misses = reports.filter(({ passed }) => !passed);
  return [
    `## ${id}\n`,
    ...head('Check', 'Expected', 'Ours', 'Difference', 'Allowed', 'Evidence', 'Verdict'),
    ...reports.map(rowOf),
    '',
    ...misses.map((miss) => `- Miss: ${plain(miss.name)}. ${plain(causeOf(miss))}`),
    `\nSources: ${[...sources].join('; ')}.\n`,
  ].join('\n');
}

/** The counts are read from the sections, since some of those may be kept from an earlier run. */
function summaryOf(sections: [string, string][]): string {
  const rowsOf = (text: string): string[] =>
    text.split('\n').filter((line) => /\| (pass|\*\*miss\*\*) +\|$/.test(line));
  const having = (rows: string[], text: string): string[] =>
    rows.filter((line) => line.includes(text));
  const verdicts = (rows: string[]): number[] => [
    rows.length - having(rows, MISS).length,
    having(rows, MISS).length,
  ];
  const isEvidence = (line: string): boolean => !line.includes(`| ${KINDS.regression}`);
  const all = sections.flatMap(([, text]) => rowsOf(text));
  const ofKind = (label: string, rows: string[]): string =>
    row(label, ...verdicts(rows), having(rows, '†').length);
  const ofMethod = (label: string, rows: string[]): string =>
    row(
      label,
      ...verdicts(rows.filter(isEvidence)),
      verdicts(rows.filter((line) => !isEvidence(line)))[0],
    );
  const { regression, ...evidence } = KINDS;
  return [
    ...head('Evidence', 'Pass', 'Miss', 'Set-up inferred'),
    ...Object.values(evidence).map((kind) =>
      ofKind(
        kind,
        all.filter((line) => line.split(' | ').at(-2)?.startsWith(kind)),
      ),
    ),
    ofKind('All checks', all.filter(isEvidence)),
    ofKind(regression, having(all, `| ${regression}`)),
    '',
    ...head('Method', 'Pass', 'Miss', 'Regression values that hold'),
    ...sections.map(([id, text]) => ofMethod(`[${id}](#${id})`, rowsOf(text))),
    '',
  ].join('\n');
}

const listed = await command<{ method: string }[]>('list');
const ids = [...new Set(listed.map(({ method }) => method))];
const asked = process.argv.length > 2 ? process.argv.slice(2) : ids;
const waiting = asked.filter((word) => !word.endsWith('.json'));
const fresh = new Map<string, string>();
for (const file of asked.filter((word) => word.endsWith('.json'))) {
  const reports = JSON.parse(await readFile(file, 'utf8')) as (CheckReport & { method: string })[];
  for (const id of new Set(reports.map(({ method }) => method)))
    fresh.set(
      id,
      sectionOf(
        id,
        reports.filter(({ method }) => method === id),
      ),
    );
}
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    for (let id = waiting.shift(); id; id = waiting.shift()) {
      const began = performance.now();
      const reports = await command<CheckReport[]>('verify', id);
      fresh.set(id, sectionOf(id, reports));
      const misses = reports.filter(({ passed }) => !passed).length;
      const seconds = Math.round((performance.now() - began) / 1000);
      console.log(`${id}: ${reports.length} checks, ${misses} missed, ${seconds} s`);
    }
  }),
);

const passive = (await readFile(PAGE, 'utf8').catch(() => ''))
  .replaceAll('\r', '')
  .split(/^(?=## )/m);
const sections = ids.map((id): [string, string] => [
  id,
  fresh.get(id) ?? passive.find((text) => text.startsWith(`## ${id}\n`)) ?? '',
]);
const page = [INTRODUCTION, summaryOf(sections), ...sections.map(([, text]) => text)].join('\n');
await writeFile(PAGE, await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }));
