import { formatNumber } from '../../core/numbers.ts';
import { inPageWords } from '../../io/control-names.ts';
import { describeConstraint } from '../../optimize/constraint-check.ts';
import { challengeVerdict, scoreOf } from '../../run/evaluation/verdict.ts';
import { formatPercent, naturalValue } from '../../views/wording.ts';
import { button, div, element, fill, hintLine, setText } from '../dom.ts';
import type { App } from '../state/app.ts';
import { watchAll } from '../state/signal.ts';
import { createReadouts } from '../widgets.ts';

export function challengeRules({ challenge }: App): HTMLElement {
  const [task, limits, scoring] = [element('p'), element('ul'), hintLine()];
  const root = element(
    'section',
    { class: 'guide' },
    element('h2', {}, 'Beat the optimizer'),
    task,
    element(
      'p',
      {},
      'It must carry its loads and meet the problem’s limits. Every stroke is analysed at once. Use the other views to find the parts that work hardest, and erase those that idle.',
    ),
    limits,
    scoring,
  );
  watchAll([challenge.drawing, challenge.evaluation, challenge.rival], () => {
    root.hidden = !challenge.active;
    if (root.hidden) return;
    setText(
      task,
      challenge.budget === undefined
        ? 'Draw your own design, with less material than the optimizer needs.'
        : 'Draw your own design. You have as much material as the optimizer, and your brush runs dry when it is spent.',
    );
    const checks = challenge.untouched ? [] : (challenge.evaluation.value?.constraints ?? []);
    fill(
      limits,
      ...checks.map((check) =>
        element('li', { class: check.met ? 'hint' : 'fault' }, describeConstraint(check)),
      ),
    );
    setText(
      scoring,
      challenge.rival.value?.thresholded === false
        ? 'The optimizer’s design keeps its grey, since thresholding breaks it or a limit. A score of 100 equals it.'
        : 'The optimizer’s design is thresholded to solid and void, like yours. A score of 100 equals it.',
    );
  });
  return root;
}

function verdict({ playground, challenge }: App): string {
  const { fault, evaluation, rival, drawing, used, budget = Infinity } = challenge;
  if (fault.value) return fault.value;
  if (challenge.untouched) return 'Start drawing.';
  const evaluated = evaluation.value;
  // A win is claimed only for the very drawing that is in the viewport.
  const winning = rival.value?.miss ?? (evaluated && (scoreOf(evaluated, rival.value) ?? 0) > 100);
  if (!evaluated || (winning && evaluated.valid && evaluated.drawing !== drawing.value))
    return 'Analysing…';
  return inPageWords(
    challengeVerdict(evaluated, rival.value, used >= budget),
    playground.problem.value,
  );
}

/** Takes the place of the run's numbers while a challenge is on. */
export function challengeBoard(app: App): HTMLElement {
  const { playground, challenge, display } = app;
  const readouts = createReadouts(4);
  const status = element('p', { class: 'status', role: 'status' });
  const reveal = button({}, () => {
    const rival = challenge.rival.value;
    display.pinned.set(
      display.pinned.value || !rival ? undefined : { ...rival, caption: 'The optimizer’s' },
    );
  });
  function leave(): void {
    display.pinned.set(undefined);
    challenge.end();
  }
  const buttons = [
    button({ class: 'primary' }, leave, 'Leave the challenge'),
    button({}, () => challenge.clear(), 'Clear'),
  ];
  const root = div(
    'dock-numbers challenge',
    div('row wrap', ...buttons, reveal),
    readouts.root,
    status,
  );

  watchAll(
    [challenge.drawing, challenge.evaluation, challenge.rival, challenge.fault, display.pinned],
    () => {
      const opening = root.hidden && challenge.active;
      root.hidden = !challenge.active;
      if (opening) root.closest('main')?.scrollTo(0, 0);
      if (root.hidden) return;
      const { goal } = playground;
      const { used, budget } = challenge;
      const [evaluated, rival] = [challenge.evaluation.value, challenge.rival.value];
      const works = evaluated?.faults.length === 0 && !challenge.untouched;
      const shown = (objective?: number): string =>
        objective === undefined ? '–' : formatNumber(naturalValue(goal, objective), 4);
      const spent =
        budget === undefined
          ? formatPercent(used / (challenge.drawing.value?.length ?? 1))
          : `${Math.floor((100 * used) / budget)} %`;
      readouts.show(
        ['Material used', spent],
        [`Your ${goal.name.toLowerCase()}`, shown(works ? evaluated.sample?.objective : undefined)],
        ['Optimizer’s', shown(rival?.objective)],
        ['Score', (works ? scoreOf(evaluated, rival)?.toFixed(0) : undefined) ?? '–'],
      );
      setText(status, verdict(app));
      setText(reveal, display.pinned.value ? 'Hide its design' : 'Show its design');
      reveal.disabled = !challenge.rival.value;
    },
  );
  return root;
}
