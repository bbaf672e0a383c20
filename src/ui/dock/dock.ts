import { formatNumber } from '../../core/numbers.ts';
import { methodNamed } from '../../methods/registry.ts';
import { element, setText } from '../dom.ts';
import type { Playground } from '../state/playground.ts';
import { createHistory } from './history.ts';
import { statusLine, transportButtons } from './transport.ts';

const percent = (fraction?: number): string =>
  fraction === undefined ? '–' : `${(100 * fraction).toFixed(1)} %`;

function readouts({ problem, engine }: Playground): HTMLElement {
  const terms = ['', 'Volume', 'Grey'].map((name) => element('dt', {}, name));
  const values = terms.map(() => element('dd'));
  engine.snapshot.watch((snapshot) => {
    const objective = snapshot?.objectives.at(-1);
    setText(terms[0], methodNamed(problem.value.method).objectiveName);
    setText(values[0], objective === undefined ? '–' : formatNumber(objective));
    setText(values[1], percent(snapshot?.metrics.volume));
    setText(values[2], percent(snapshot?.metrics.greyness));
  });
  return element(
    'dl',
    { class: 'readouts' },
    ...terms.map((term, k) => element('div', {}, term, values[k])),
  );
}

/** Under the stage: the run's buttons, its numbers and its history. */
export function createDock(playground: Playground): HTMLElement {
  const buttons = element('div', { class: 'row' }, ...transportButtons(playground));
  return element(
    'section',
    { class: 'dock', 'aria-label': 'Run' },
    element(
      'div',
      { class: 'dock-numbers' },
      buttons,
      readouts(playground),
      statusLine(playground),
    ),
    createHistory(playground),
  );
}
