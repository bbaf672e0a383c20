import { formatNumber } from '../core/numbers.ts';
import type { Progress } from '../run/optimize.ts';

type Step = Omit<Progress, 'fields' | 'metrics'>;

/** How a run is getting on. `share` is how far the present solve has come. */
export type News =
  { kind: 'started' | 'ended' } | { kind: 'step'; step: Step } | { kind: 'share'; share: number };

/** An iteration that takes longer is reported while it lasts. */
const PATIENCE_MILLISECONDS = 300;

function describeStep({ iteration, objective, volume, reading = NaN, change }: Step): string {
  const share = volume === null ? '' : `  volume ${volume.toFixed(3)}`;
  const measures =
    objective === null
      ? `reading ${formatNumber(reading, 7)}`
      : `objective ${formatNumber(objective, 7)}${share}`;
  return `iteration ${iteration}  ${measures}  change ${change.toFixed(3)}`;
}

/** Reports on standard error: one line that rewrites itself at a terminal, a line a second in a log. */
export function progressReporter(): (news: News) => void {
  const live = process.stderr.isTTY;
  const clearLine = live ? '\r\x1b[K' : '';
  const interval = live ? 80 : 1000;
  const warned = new Set<string>();
  let latest: Step | undefined;
  let [began, stepShown, shown, solved] = [0, -Infinity, -Infinity, 0];
  let timer: NodeJS.Timeout | undefined;

  function show(line: string): void {
    shown = performance.now();
    process.stderr.write(live ? clearLine + line : `${line}\n`);
  }
  function showWork(): void {
    const now = performance.now();
    if (now - began < (latest ? 1000 : PATIENCE_MILLISECONDS) || now - shown < interval) return;
    const solve = solved > 0 ? `, solve at ${Math.floor(100 * solved)} %` : '';
    const work = `working on iteration ${(latest?.iteration ?? 0) + 1}: ${Math.round((now - began) / 1000)} s${solve}`;
    // A line that wraps cannot be rewritten.
    show(
      live && latest
        ? `${describeStep(latest)}  ${work}`.slice(0, process.stderr.columns - 1)
        : work,
    );
  }

  function showStep(step: Step): void {
    [latest, began, solved] = [step, performance.now(), 0];
    for (const warning of step.warnings) {
      if (!warned.has(warning)) process.stderr.write(`${clearLine}Warning: ${warning}\n`);
      warned.add(warning);
    }
    if (began - stepShown < interval) return;
    stepShown = began;
    show(describeStep(step));
  }

  return (news) => {
    if (news.kind === 'step') showStep(news.step);
    else if (news.kind === 'share') solved = news.share;
    else if (news.kind === 'started') {
      began = performance.now();
      timer = setInterval(showWork, 100);
    } else if (timer) {
      process.stderr.write(clearLine);
      clearInterval(timer);
      timer = undefined;
    }
  };
}
