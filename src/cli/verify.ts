import { formatNumber } from '../core/numbers.ts';
import { loadEngine, methodNamed, methods } from '../methods/registry.ts';
import type { Check } from '../evidence/check.ts';
import {
  causeOf,
  evidenceOf,
  expectedText,
  isStatement,
  summaryOf,
  valueText,
  type CheckReport,
} from '../evidence/check-report.ts';
import { runChecks } from '../run/verify.ts';

function describe(report: CheckReport): string {
  const { passed, name, bounds, value, tolerance, inferred } = report;
  const allowed = bounds || isStatement(report) ? '' : ` ± ${formatNumber(tolerance, 2)}`;
  const numbers = `expected ${expectedText(report, 10)}${allowed}, ours ${valueText(report, value, 10)}`;
  const evidence = evidenceOf(report).toLowerCase() + (inferred ? ', set-up inferred' : '');
  return `${passed ? 'pass' : 'MISS'}  ${name}: ${numbers} (${evidence})`;
}

export async function verify(
  id: string | undefined,
  flags: { json?: boolean; quick?: boolean; allowKnown?: boolean },
): Promise<void> {
  const say = flags.json ? console.error : console.log;
  // By itself `--quick` exits with 0 on a sound build, so it only names the known misses.
  const isLeftOut = ({ slow, shortfall }: Check): boolean =>
    Boolean(flags.quick && (slow === true || (shortfall && !flags.allowKnown)));
  const reports = [];
  const notRun: Check[] = [];
  for (const method of id === undefined ? methods : [methodNamed(id)]) {
    say(method.id);
    const { checks } = await loadEngine(method.id);
    for await (const report of runChecks(checks.filter((check) => !isLeftOut(check)))) {
      say(`  ${describe(report)}`);
      if (!report.passed) say(`        ${report.known ? 'Known: ' : ''}${causeOf(report)}`);
      reports.push({ method: method.id, ...report });
    }
    for (const check of checks.filter(isLeftOut)) {
      notRun.push(check);
      if (check.shortfall)
        say(`  not run  ${check.name}\n        Known to miss: ${check.shortfall}`);
    }
  }
  say(summaryOf(reports, notRun));
  if (flags.json) console.log(JSON.stringify(reports, null, 2));
  if (reports.some(({ passed, known }) => !passed && !(known && flags.allowKnown)))
    process.exitCode = 1;
}
