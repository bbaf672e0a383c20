import { formatNumber } from '../../core/numbers.ts';
import { kindsOf } from '../../methods/items.ts';
import { chartOf, isDesign, isMeshDesign, optimizes } from '../../methods/registry.ts';
import type { Control } from '../../problem/controls.ts';
import { element, fill, setText } from '../dom.ts';
import { challengeSlot } from '../explore/challenge-slot.ts';
import { exploreLinks } from '../explore/links.ts';
import type { App } from '../state/app.ts';
import { guideCard } from '../teach/guide.ts';
import { equationsFold, fromLesson, lessonSection } from '../teach/lesson.ts';
import { whenLoaded } from '../toast.ts';
import { createFold } from '../widgets.ts';
import { createControl } from './control.ts';
import { deskSlot } from './desk-slot.ts';
import { domainFold } from './domain.ts';
import type { Part } from './fields.ts';
import { itemList } from './item-list.ts';
import { materialControl } from './material.ts';
import { panelControls, valueOf } from './sliders.ts';
import { solverFold } from './solver.ts';

function controlFold(
  { playground }: App,
  title: Control['group'] & string,
  ...first: Part[]
): Part {
  const controls = panelControls(playground.method).filter(({ group }) => group === title);
  const parts = [...first, ...controls.map((control) => createControl(playground, control))];
  const { root, gist } = createFold(title, ...parts.map((part) => part.root));
  let example: string | undefined;
  return {
    root,
    show(problem) {
      for (const part of parts) part.show(problem);
      root.hidden = parts.every((part) => part.root.hidden);
      const summaries = controls.flatMap((control) => {
        const value = valueOf(control, problem);
        return (
          control.summary?.(typeof value === 'number' ? formatNumber(value, 3) : String(value)) ??
          []
        );
      });
      setText(gist, summaries.join(' · '));
      // An example of a limit opens with that limit in sight.
      if (title === 'Limits and making' && example !== problem.title)
        root.open = summaries.length > 0;
      example = problem.title;
    },
  };
}

function checksFold(method: string): Part {
  const body = element('div');
  const { root, gist } = createFold('Check against references', body);
  setText(gist, 'Run here');
  const open = (): void =>
    whenLoaded(import('../teach/checks.ts'), ({ checksList }) =>
      fill(body, checksList(method, gist)),
    );
  root.addEventListener('toggle', open, { once: true });
  return { root, show: () => undefined };
}

function partsFor(app: App): Part[] {
  const { playground } = app;
  const { method, problem } = playground;
  const controls = panelControls(method);
  const inSight = controls.filter(({ group }) => !group);
  const has = (fold: Control['group']): boolean => controls.some(({ group }) => group === fold);
  return [
    ...inSight.map((control) => createControl(playground, control)),
    has('Limits and making') && controlFold(app, 'Limits and making'),
    optimizes(problem.value) && controlFold(app, 'Method'),
    Boolean(method.materials) &&
      controlFold(app, 'Material and units', materialControl(playground)),
    !isMeshDesign(problem.value) && domainFold(app),
    isDesign(problem.value) && itemList(app),
    has('Solver') && solverFold(app),
    fromLesson(app, (lesson) => lessonSection(app, lesson)),
    exploreLinks(app),
    fromLesson(app, equationsFold),
    checksFold(method.id),
  ].filter((part) => part !== false);
}

/** The controls of the method's schema, and the words beside them. */
export function createPanel(app: App): HTMLElement {
  const body = element('div');
  let kind = '';
  let parts: Part[] = [];
  app.playground.problem.watch((problem) => {
    const items = kindsOf(problem).map(({ kind }) => kind);
    const now = [problem.method, problem.domain.cells.length, !chartOf(problem), ...items].join();
    if (now !== kind) {
      kind = now;
      parts = partsFor(app);
      fill(body, ...parts.map((part) => part.root));
    }
    for (const part of parts) part.show(problem);
  });
  // A challenge is about one fixed problem.
  app.challenge.drawing.watch(() => (body.hidden = app.challenge.active));
  return element(
    'aside',
    { class: 'panel', 'aria-label': 'Controls' },
    guideCard(app),
    deskSlot(app),
    challengeSlot(app, 'challengeRules'),
    body,
  );
}
