import { X } from 'lucide';
import { withChanges } from '../../core/paths.ts';
import { presetNamed } from '../../io/presets.ts';
import { parseProblem } from '../../io/problem-file.ts';
import { methods, type Problem } from '../../methods/registry.ts';
import type { Guide } from '../../model/presentation.ts';
import { button, element, iconButton, setText } from '../dom.ts';
import type { App } from '../state/app.ts';
import type { Exhibit } from '../state/display.ts';
import { onSpareWorker } from '../state/workers.ts';

export const GUIDES: Record<string, Guide> = Object.fromEntries(
  methods.flatMap(({ guides }) => Object.entries(guides ?? {})),
);

function problemAt(guide: Guide, index: number, preset = guide.preset): Problem {
  return parseProblem(withChanges(presetNamed(preset), guide.steps[index].changes));
}

function solveCompanions(guide: Guide, index: number, signal: AbortSignal): Promise<Exhibit[]> {
  return Promise.all(
    Object.entries(guide.steps[index].beside ?? {}).map(async ([caption, preset]) => ({
      ...(await onSpareWorker(({ solve }) => solve(problemAt(guide, index, preset)), signal)),
      caption,
    })),
  );
}

export function openGuide({ playground, display }: App, name: string): void {
  playground.open(problemAt(GUIDES[name], 0));
  display.guide.set(name);
}

/** The open guided lesson, a step at a time. Every control stays live meanwhile. */
export function guideCard(app: App): HTMLElement {
  const { playground, display } = app;
  const [title, text, count] = [
    element('h2'),
    element('p', { 'aria-live': 'polite' }),
    element('span', { class: 'hint' }),
  ];
  const back = button({}, () => go(index - 1), 'Back');
  const next = button({ class: 'primary' }, () => go(index + 1));
  const root = element(
    'section',
    { class: 'guide', 'aria-label': 'Guided lesson' },
    element(
      'div',
      { class: 'row spread' },
      title,
      iconButton('Close the lesson', X, () => display.guide.set(undefined)),
    ),
    text,
    element('div', { class: 'row spread' }, count, element('div', { class: 'row' }, back, next)),
  );
  let index = 0;
  let pinning = new AbortController();

  function go(to: number): void {
    const guide = GUIDES[display.guide.value ?? ''];
    if (to === guide.steps.length) return display.guide.set(undefined);
    index = to;
    pinning.abort();
    pinning = new AbortController();
    playground.edit(problemAt(guide, index), { fresh: true });
    display.viewId.set(
      guide.steps.slice(0, index + 1).findLast(({ view }) => view)?.view ?? display.openingView,
    );
    display.pinned.set(undefined);
    if (guide.steps[index].compare) {
      const before = problemAt(guide, index - 1);
      void onSpareWorker(({ solve }) => solve(before), pinning.signal).then((sample) =>
        display.pinned.set({ ...sample, caption: 'The step before' }),
      );
    }
    display.companions.set([]);
    void solveCompanions(guide, index, pinning.signal).then((designs) =>
      display.companions.set(designs),
    );
    setText(title, guide.title);
    setText(text, guide.steps[index].text);
    setText(count, `Step ${index + 1} of ${guide.steps.length}`);
    setText(next, index + 1 < guide.steps.length ? 'Next' : 'Finish');
    back.disabled = index === 0;
  }

  display.guide.watch((name) => {
    if (name === undefined && !root.hidden) display.pinned.set(undefined);
    display.companions.set([]);
    root.hidden = name === undefined;
    if (root.hidden) return pinning.abort();
    go(0);
    root.scrollIntoView({ block: 'nearest' });
  });
  return root;
}
