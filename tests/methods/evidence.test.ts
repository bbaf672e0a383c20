import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { knownMiss } from '../../src/evidence/known-miss.ts';
import { bounded, toLastDigit, WIDEST, within } from '../../src/evidence/targets.ts';
import { loadEngine, methods } from '../../src/methods/registry.ts';
import { causeOf, expectedText, reportOf, summaryOf } from '../../src/evidence/check-report.ts';

const published = { kind: 'published', ...within(10, 0.05) };
const missed = { ...published, ...knownMiss('The mesh is coarse.', 12) };

test('a known miss is known only while our value stays where it was pinned', () => {
  const verdicts = [10, 12.2, 12.3, null].map((ours) => reportOf(missed, ours));
  expect(verdicts.map(({ passed }) => passed)).toEqual([true, false, false, false]);
  expect(verdicts.map(({ known }) => known)).toEqual([false, true, false, false]);
  expect(causeOf(verdicts[1])).toBe('The mesh is coarse.');
  expect(causeOf(verdicts[2])).toContain('has moved');
  expect(reportOf(published, 12)).toMatchObject({ passed: false, known: false });
});

test('bounds are shown as bounds, and the released keys still give the verdict', () => {
  const band = bounded({ least: 5, most: 7 });
  expect(
    [band, bounded({ most: 0 }), bounded({ least: 2 })].map((each) => expectedText(each, 3)),
  ).toEqual(['5 to 7', 'at most 0', 'at least 2']);
  for (const [value, passed] of [
    [4.9, false],
    [5, true],
    [7.1, false],
    [NaN, false],
  ]) {
    const report = reportOf(band, value);
    expect(report).toMatchObject({ value, passed });
    expect(Math.abs(report.ours - report.expected) <= report.tolerance).toBe(passed);
  }
});

test('the summary counts regression values and misses apart', () => {
  const regression = { ...published, kind: 'regression' };
  const reports = [
    reportOf(published, 10),
    reportOf(missed, 12),
    reportOf(regression, 10),
    reportOf(regression, 3),
  ];
  expect(summaryOf(reports, [published, missed])).toBe(
    '1 of 2 checks pass. 1 is a known miss. 1 of 2 regression values hold. 1 miss is new or changed. ' +
      '2 more were not run, with 1 known miss.',
  );
});

test('a value may be off by one unit of its last digit', () => {
  for (const [value, unit] of [
    [18_312.9, 0.1],
    [-6.6177, 1e-4],
    [973.9e-6, 1e-7],
  ])
    expect(toLastDigit(value).tolerance / unit).toBeCloseTo(1, 12);
});

describe('the checks of all methods', { tags: ['slow'] }, () => {
  const allChecks = async () =>
    (await Promise.all(methods.map(({ id }) => loadEngine(id)))).flatMap(({ checks }) => checks);
  const namesOf = async (wrong) => (await allChecks()).filter(wrong).map(({ name }) => name);

  test('allow no published figure more than a tenth', async () => {
    const isLoose = ({ kind, expected, tolerance }) =>
      kind === 'published' && expected !== 0 && tolerance > 1.0001 * WIDEST * Math.abs(expected);
    expect(await namesOf(isLoose)).toEqual([]);
  });

  test('pin each known miss, at a value that does miss', async () => {
    expect(await namesOf(({ shortfall, pinned }) => !shortfall !== !pinned)).toEqual([]);
    expect(
      await namesOf((check) => check.pinned && reportOf(check, check.pinned.expected).passed),
    ).toEqual([]);
  });

  test('call a prototype’s value a regression value, and nothing else', async () => {
    const misnames = ({ kind, source, shortfall }) =>
      /independent|separate/i.test(source + shortfall) ||
      (kind === 'regression') !== source.startsWith('Our own prototype');
    expect(await namesOf(misnames)).toEqual([]);
  });

  test('are counted truly in the README', async () => {
    const all = await allChecks();
    const checks = all.filter(({ kind }) => kind !== 'regression');
    const count = (kind, key) =>
      checks.filter((check) => (!kind || check.kind === kind) && (!key || check[key])).length;
    expect(readFileSync('README.md', 'utf8').replace(/\s+/g, ' ')).toContain(
      `all ${count()} checks, of which ${count() - count('', 'shortfall')} pass. ` +
        `They are ${count('published')} published figures (${count('published', 'shortfall')} miss), ` +
        `${count('closed-form')} closed forms, ` +
        `${count('reference-program')} outputs of public programs (${count('reference-program', 'modified')} from modified copies) ` +
        `and ${count('claim')} claims (${count('claim', 'shortfall')} miss). ` +
        `We had to infer part of the set-up for ${count('', 'inferred')} of them. ` +
        `Another ${all.length - count()} regression values`,
    );
  });
});
