import { proxy } from 'comlink';
import { messageOf } from '../../core/errors.ts';
import {
  causeOf,
  evidenceOf,
  expectedText,
  summaryOf,
  valueText,
  type CheckReport,
  type CheckTerms,
} from '../../evidence/check-report.ts';
import { loadEngine } from '../../methods/registry.ts';
import { button, div, element, fill, hintLine, setText } from '../dom.ts';
import { onSpareWorker } from '../state/workers.ts';

function line(verdict: string, check: CheckTerms, ours: string, cause?: string): HTMLElement {
  const numbers = `expected ${expectedText(check, 9)}, ours ${ours}`;
  return element(
    'li',
    {},
    element('b', { class: cause ? 'missed' : 'passed' }, verdict),
    element(
      'span',
      {},
      check.name,
      element('small', {}, numbers, check.inferred && '; set-up inferred'),
      cause && element('small', {}, cause),
    ),
  );
}

function reportLine(report: CheckReport): HTMLElement {
  const { passed, known, kind, value } = report;
  const ours = valueText(report, value, 9);
  if (passed) return line(kind === 'regression' ? 'Holds' : 'Pass', report, ours);
  return line('Miss', report, ours, (known ? 'Known: ' : '') + causeOf(report));
}

/** Known misses that take too long to run here, with the values that they are pinned to. */
function slowMisses(checks: CheckTerms[]): HTMLElement[] {
  const lines = checks.flatMap((check) =>
    check.pinned && check.shortfall
      ? line('Miss', check, valueText(check, check.pinned.expected, 9), `Known: ${check.shortfall}`)
      : [],
  );
  const heading = element('li', { class: 'hint' }, 'Known misses that take too long to run here');
  return lines.length > 0 ? [heading, ...lines] : [];
}

function gistOf(reports: CheckReport[], slow: CheckTerms[]): string {
  const passes = reports.filter(({ passed, kind }) => passed && kind !== 'regression');
  const misses = [
    ...reports.filter(({ passed }) => !passed),
    ...slow.filter(({ pinned }) => pinned),
  ];
  return `${passes.length} pass${misses.length > 0 ? `, ${misses.length} miss` : ''}`;
}

/** Runs a method's checks in the reader's own browser, and sums them up in `gist`. */
export function checksList(id: string, gist: HTMLElement): HTMLElement {
  const list = element('ul', { class: 'checks' });
  const misses = element('ul', { class: 'checks' });
  const summary = element('p', { 'aria-live': 'polite' });
  const toggle = button({}, () => (running ? halt('Stopped.') : void run()));
  const rest = hintLine();
  const head = div('row spread', summary, toggle);
  let running: AbortController | undefined;

  function halt(message: string): void {
    running?.abort();
    running = undefined;
    setText(summary, message);
    setText(toggle, 'Check again');
  }

  async function run(): Promise<void> {
    const { signal } = (running = new AbortController());
    let total = 0;
    const reports: CheckReport[] = [];
    fill(list);
    setText(toggle, 'Stop');
    setText(summary, 'Checking in this browser.');
    function add(report: CheckReport): void {
      if (report.source !== reports.at(-1)?.source)
        list.append(element('li', { class: 'hint' }, `${evidenceOf(report)}: ${report.source}`));
      reports.push(report);
      list.append(reportLine(report));
      setText(gist, `${reports.length} of ${total}`);
    }
    try {
      const { checks } = await loadEngine(id);
      const slow = checks.filter((check) => check.slow);
      total = checks.length - slow.length;
      fill(misses, ...slowMisses(slow));
      if (slow.length > 0)
        setText(
          rest,
          `The command “topoplay verify ${id}” also runs the ${slow.length} that take long.`,
        );
      if (signal.aborted) return;
      await onSpareWorker(({ check }) => check(id, proxy(add)), signal);
      halt(summaryOf(reports, slow));
      setText(gist, gistOf(reports, slow));
    } catch (error) {
      halt(messageOf(error));
    }
  }
  void run();
  return div('stack', head, list, misses, rest);
}
