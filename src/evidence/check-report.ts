import { formatNumber } from '../core/numbers.ts';
import { KINDS, type Check } from './check.ts';
import type { Target } from './targets.ts';

/** All of a check that is data. */
export type CheckTerms = Omit<Check, 'compute'>;

export interface CheckReport extends CheckTerms {
  /** What is compared with `expected`. For a statement, 1 if it holds and 0 if not. */
  ours: number | null;
  /** What was computed. It differs from `ours` only in a check against bounds. */
  value: number | null;
  passed: boolean;
  /** Whether it is a known miss whose value has not moved. */
  known: boolean;
}

const meets = (value: number | null, { expected, tolerance }: Target): boolean =>
  value !== null && Math.abs(value - expected) <= tolerance;

export function reportOf(check: CheckTerms, value: number | null): CheckReport {
  const { bounds, pinned } = check;
  const { least = -Infinity, most = Infinity } = bounds ?? {};
  const ours = bounds && value !== null ? Number(least <= value && value <= most) : value;
  const passed = meets(ours, check);
  return { ...check, ours, value, passed, known: !passed && !!pinned && meets(value, pinned) };
}

export function evidenceOf({ kind, modified }: CheckTerms): string {
  return modified ? `${KINDS[kind]}, modified` : KINDS[kind];
}

/** Whether it is a statement that holds or does not, with no number to show. */
export function isStatement({ kind, bounds, expected, tolerance }: CheckTerms): boolean {
  return kind === 'claim' && !bounds && expected === 1 && tolerance === 0;
}

/** A value of ours, in words. */
export function valueText(check: CheckTerms, value: number | null, digits: number): string {
  if (value === null || Number.isNaN(value)) return 'none';
  return isStatement(check) ? String(value === 1) : formatNumber(value, digits);
}

/** The expected value, or the bounds, in words. */
export function expectedText(check: CheckTerms, digits: number): string {
  if (!check.bounds) return valueText(check, check.expected, digits);
  const [least, most] = [check.bounds.least, check.bounds.most].map((end) =>
    end === undefined ? '' : formatNumber(end, digits),
  );
  if (least && most) return `${least} to ${most}`;
  return least ? `at least ${least}` : `at most ${most}`;
}

/** Why a check misses, as far as we know. */
export function causeOf(report: CheckReport): string {
  const { known, pinned, shortfall } = report;
  if (!pinned || !shortfall) return 'No cause is known.';
  if (known) return shortfall;
  return `It is known to miss with ${valueText(report, pinned.expected, 7)}, and our value has moved.`;
}

const counted = (count: number, one: string, many: string): string =>
  `${count} ${count === 1 ? one : many}`;

/** The counts, in sentences. Regression values are no outside evidence, so they are counted apart. */
export function summaryOf(reports: CheckReport[], notRun: CheckTerms[] = []): string {
  const count = (list: CheckReport[]): string =>
    `${list.filter(({ passed }) => passed).length} of ${list.length}`;
  const regressions = reports.filter(({ kind }) => kind === 'regression');
  const evidence = reports.filter(({ kind }) => kind !== 'regression');
  const known = reports.filter((report) => report.known).length;
  const unknown = reports.filter((report) => !report.passed && !report.known).length;
  const knownNotRun = notRun.filter(({ shortfall }) => shortfall).length;
  return [
    `${count(evidence)} checks pass.`,
    known > 0 && `${counted(known, 'is a known miss', 'are known misses')}.`,
    regressions.length > 0 && `${count(regressions)} regression values hold.`,
    unknown > 0 && `${counted(unknown, 'miss is', 'misses are')} new or changed.`,
    notRun.length > 0 &&
      `${counted(notRun.length, 'more was', 'more were')} not run` +
        (knownNotRun > 0 ? `, with ${counted(knownNotRun, 'known miss', 'known misses')}.` : '.'),
  ]
    .filter(Boolean)
    .join(' ');
}
