// What a guided lesson does to the page, beside showing its text.
import {
  formatPlace,
  GUIDES,
  parsePlace,
  problemAt,
  viewAt,
  type GuidePlace,
} from '../../io/guides.ts';
import type { Problem } from '../../methods/registry.ts';
import type { Guide } from '../../views/presentation.ts';
import type { App } from '../state/app.ts';
import type { Exhibit } from '../state/display.ts';
import { onSpareWorker } from '../state/workers.ts';

export function currentPlace({ playground, display }: App): GuidePlace | undefined {
  return parsePlace(display.guide.value, playground.problem.value);
}

function showPlace({ display }: App, place: GuidePlace): void {
  display.guide.set(formatPlace(place));
  display.viewId.set(viewAt(GUIDES[place.name], place.index) ?? display.openingView);
}

export function openGuide(app: App, name: string): void {
  app.playground.open(problemAt(GUIDES[name], 0));
  showPlace(app, { name, index: 0 });
}

export function goToStep(app: App, place: GuidePlace): void {
  const guide = GUIDES[place.name];
  // The end of a lesson leaves the viewport as it is.
  if (place.index === guide.steps.length) return app.display.guide.set(formatPlace(place));
  app.playground.edit(problemAt(guide, place.index), { fresh: true });
  showPlace(app, place);
}

/** Solves the designs that a step sets beside the live one. */
function exhibit({ display }: App, guide: Guide, index: number, signal: AbortSignal): void {
  const { compare, beside = {} } = guide.steps[index];
  const solved = async (problem: Problem, caption: string): Promise<Exhibit> => ({
    ...(await onSpareWorker(({ solve }) => solve(problem), signal)),
    caption,
  });
  if (compare)
    void solved(problemAt(guide, index - 1), 'The step before').then((design) =>
      display.pinned.set(design),
    );
  void Promise.all(
    Object.entries(beside).map(([caption, preset]) =>
      solved(problemAt(guide, index, preset), caption),
    ),
  ).then((designs) => display.companions.set(designs));
}

/** Keeps the designs for comparison in step with the lesson. */
export function followExhibits(app: App): void {
  const { display } = app;
  let shown: string | undefined;
  let solving = new AbortController();
  display.guide.watch(() => {
    const place = currentPlace(app);
    const step = place && {
      ...place,
      index: Math.min(place.index, GUIDES[place.name].steps.length - 1),
    };
    const key = step && formatPlace(step);
    if (key === shown) return;
    shown = key;
    solving.abort();
    solving = new AbortController();
    display.pinned.set(undefined);
    display.companions.set([]);
    if (step) exhibit(app, GUIDES[step.name], step.index, solving.signal);
  });
}

/**
 * In a lesson, Undo and Redo bring back a problem with the step that it was seen in, and go no
 * further back than the lesson's start.
 */
export function followUndo(app: App): void {
  const { playground, display } = app;
  const { past } = playground.history;
  let places = new WeakMap<Problem, GuidePlace>();
  /** What could be undone before the lesson. Unset while none is open. */
  let earlier: typeof past.value | undefined;

  display.guide.watch(() => {
    const place = currentPlace(app);
    if (place) {
      places.set(playground.problem.value, place);
      if (earlier) return;
      earlier = past.value;
      past.set([]);
    } else if (earlier) {
      past.set([...earlier, ...past.value]);
      earlier = undefined;
      places = new WeakMap();
    }
  });
  playground.problem.watch((problem) => {
    const [place, known] = [currentPlace(app), places.get(problem)];
    if (!place) return;
    if (!known) places.set(problem, place);
    else if (known.index !== place.index) showPlace(app, known);
  });
}
