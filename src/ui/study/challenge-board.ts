import { formatNumber } from '../../core/numbers.ts';
import { button, element, setText } from '../dom.ts';
import type { App } from '../state/app.ts';
import { watchAll } from '../state/signal.ts';
import { naturalValue } from '../../model/wording.ts';

/** A design this many times worse than the optimizer's is leaning on the void. */
const ADRIFT = 1000;

export function beginChallenge({ challenge, toolbox, display }: App): void {
  display.selection.set(undefined);
  display.pinned.set(undefined);
  display.guide.set(undefined);
  display.replay(undefined);
  display.viewId.set('outline');
  challenge.begin();
  toolbox.tool.set('draw');
}

export function challengeRules({ challenge }: App): HTMLElement {
  const root = element(
    'section',
    { class: 'guide' },
    element('h2', {}, 'Beat the optimizer'),
    element(
      'p',
      {},
      'Draw your own design. You have as much material as the optimizer, and your brush runs dry when it is spent.',
    ),
    element(
      'p',
      {},
      'Every stroke is analysed at once. Use the other views to find the parts that work hardest, and erase those that idle.',
    ),
    element(
      'p',
      { class: 'hint' },
      'The optimizer’s design is thresholded to solid and void, like yours, unless that breaks it. A score of 100 equals it.',
    ),
  );
  challenge.drawing.watch(() => (root.hidden = !challenge.active));
  return root;
}

/** Per cent of the optimizer's performance. */
function scoreOf({ playground, challenge }: App): number | undefined {
  const [yours, rival] = [challenge.analysis.value?.objective, challenge.rival.value?.objective];
  if (yours === undefined || rival === undefined) return undefined;
  return Math.max(0, 100 * (playground.goal.maximizes ? yours / rival : rival / yours));
}

function verdict({ challenge }: App, score: number | undefined): string {
  if (challenge.fault.value) return challenge.fault.value;
  if (challenge.untouched) return 'Start drawing.';
  if (score === undefined) return 'The optimizer is still working on its own design.';
  if (score > 100)
    return 'You beat the optimizer. It only finds local optima, and its filter forbids thin members.';
  if (score < 100 / ADRIFT) return 'It does not work yet. Join everything up, with no gaps.';
  if (challenge.used >= challenge.budget)
    return 'The material is spent. Erase some to use it elsewhere.';
  return score > 85 ? 'That is close.' : 'It works. Now make it better.';
}

/** Takes the place of the run's numbers while a challenge is on. */
export function challengeBoard(app: App): HTMLElement {
  const { playground, challenge, display } = app;
  const names = ['Material used', 'Yours', 'Optimizer’s', 'Score'].map((name) =>
    element('dt', {}, name),
  );
  const values = names.map(() => element('dd'));
  const status = element('p', { class: 'status', role: 'status' });
  const reveal = button({}, () => {
    const rival = challenge.rival.value;
    display.pinned.set(
      display.pinned.value || !rival ? undefined : { ...rival, caption: 'The optimizer’s' },
    );
  });
  const leave = button(
    { class: 'primary' },
    () => {
      display.pinned.set(undefined);
      challenge.end();
    },
    'Leave the challenge',
  );
  const root = element(
    'div',
    { class: 'dock-numbers challenge' },
    element(
      'div',
      { class: 'row wrap' },
      leave,
      button({}, () => challenge.clear(), 'Clear'),
      reveal,
    ),
    element(
      'dl',
      { class: 'readouts' },
      ...names.map((name, k) => element('div', {}, name, values[k])),
    ),
    status,
  );

  watchAll(
    [challenge.drawing, challenge.analysis, challenge.rival, challenge.fault, display.pinned],
    () => {
      const opening = root.hidden && challenge.active;
      root.hidden = !challenge.active;
      if (opening) root.closest('main')?.scrollTo(0, 0);
      if (root.hidden) return;
      const { goal } = playground;
      const score = scoreOf(app);
      const shown = (objective?: number): string =>
        objective === undefined ? '–' : formatNumber(naturalValue(goal, objective), 4);
      setText(names[1], `Your ${goal.name.toLowerCase()}`);
      setText(values[0], `${Math.floor((100 * challenge.used) / challenge.budget)} %`);
      setText(
        values[1],
        shown(
          score !== undefined && score >= 100 / ADRIFT
            ? challenge.analysis.value?.objective
            : undefined,
        ),
      );
      setText(values[2], shown(challenge.rival.value?.objective));
      setText(values[3], score?.toFixed(0) ?? '–');
      setText(status, verdict(app, score));
      setText(reveal, display.pinned.value ? 'Hide its design' : 'Show its design');
      reveal.disabled = !challenge.rival.value;
    },
  );
  return root;
}
