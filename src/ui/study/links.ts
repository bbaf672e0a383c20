import { ChartLine, Contrast, Swords, type IconNode } from 'lucide';
import { messageOf } from '../../core/errors.ts';
import { chartOf, isDesign, tablesOf, viewsOf } from '../../methods/registry.ts';
import { fallsApart } from '../../run/samples.ts';
import { button, element, icon } from '../dom.ts';
import type { Part } from '../panel/control.ts';
import type { App } from '../state/app.ts';
import { onSpareWorker } from '../state/workers.ts';
import { toast } from '../toast.ts';
import { beginChallenge } from './challenge-board.ts';
import { openSweep } from './sweep.ts';

/** Sets the design beside its thresholded self of the same volume, and says what the grey was worth. */
async function compareThresholded({ playground, display }: App): Promise<void> {
  const grey = await display.capture();
  if (!grey) throw new Error('There is no design yet. Mend the problem on the stage first.');
  const crisp = await onSpareWorker(({ threshold }) => threshold(grey));
  if (crisp.problem.method !== playground.method.id) return;
  const change = (100 * (crisp.objective - grey.objective)) / Math.abs(grey.objective);
  const verdict = fallsApart(grey, crisp)
    ? 'it falls apart'
    : `${Math.abs(change).toFixed(1)} % ${change > 0 ? 'worse' : 'better'}`;
  display.pinned.set({ ...crisp, caption: `Thresholded, ${verdict}` });
}

export function studyLinks(app: App): Part {
  const link = (text: string, shape: IconNode, act: () => void): HTMLElement =>
    button({ class: 'link' }, act, icon(shape), text);
  const problem = app.playground.problem.value;
  // These two count cells, so the cells must be the grid's, and all alike.
  const onGrid =
    isDesign(problem) && !chartOf(problem) && !viewsOf(problem).every(({ mesh }) => mesh);
  const root = element(
    'section',
    { class: 'lesson' },
    element('h2', {}, 'Go further'),
    element(
      'div',
      { class: 'links' },
      onGrid &&
        !app.display.spatial &&
        'volumeFraction' in problem &&
        !tablesOf(problem).design &&
        link('Beat the optimizer', Swords, () => beginChallenge(app)),
      link('Plot against a slider', ChartLine, () => openSweep(app)),
      onGrid &&
        link(
          'Threshold it: what was the grey worth?',
          Contrast,
          () => void compareThresholded(app).catch((error) => toast(messageOf(error), 'fault')),
        ),
    ),
  );
  return { root, show: () => undefined };
}
