import { formatNumber } from '../../core/numbers.ts';
import { valueAt } from '../../core/paths.ts';
import { methodNamed } from '../../methods/registry.ts';
import { controlsOf, type Control } from '../../model/controls.ts';
import { element, fill, setText } from '../dom.ts';
import type { Playground } from '../state/playground.ts';
import { createControl, type Part } from './control.ts';
import { createFold } from './fold.ts';

const GROUPS = ['Method', 'Material and units'] as const;

function controlFold(playground: Playground, title: string, controls: Control[]): Part {
  const parts = controls.map((control) => createControl(playground, control));
  const { root, gist } = createFold(title, '', ...parts.map((part) => part.root));
  return {
    root,
    show(problem) {
      for (const part of parts) part.show(problem);
      const summaries = controls.flatMap(({ path, summary }) => {
        const value = valueAt(problem, path);
        return summary?.(typeof value === 'number' ? formatNumber(value, 3) : String(value)) ?? [];
      });
      setText(gist, summaries.join(' · '));
    },
  };
}

function description(): Part {
  const text = element('p');
  return {
    root: element('section', { class: 'lesson' }, element('h2', {}, 'What you are seeing'), text),
    show: (problem) => setText(text, problem.description ?? problem.title),
  };
}

function partsFor(playground: Playground, method: string): Part[] {
  // What describes the design comes before what describes its mesh.
  const controls = controlsOf(methodNamed(method).schema).toSorted(
    (a, b) => Number(a.path[0] === 'domain') - Number(b.path[0] === 'domain'),
  );
  const within = (group?: string): Control[] =>
    controls.filter((control) => control.group === group);
  return [
    ...within(undefined).map((control) => createControl(playground, control)),
    ...GROUPS.map((group) => controlFold(playground, group, within(group))),
    description(),
  ];
}

/** The controls of the method's schema, and the words beside them. */
export function createPanel(playground: Playground): HTMLElement {
  const panel = element('aside', { class: 'panel', 'aria-label': 'Controls' });
  let method = '';
  let parts: Part[] = [];
  playground.problem.watch((problem) => {
    if (problem.method !== method) {
      method = problem.method;
      parts = partsFor(playground, method);
      fill(panel, ...parts.map((part) => part.root));
    }
    for (const part of parts) part.show(problem);
  });
  return panel;
}
