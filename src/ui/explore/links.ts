import { ChartLine, Contrast, Swords, type IconNode } from 'lucide';
import { messageOf } from '../../core/errors.ts';
import { inPageWords } from '../../io/control-names.ts';
import { canBeDrawn, canBeEvaluated } from '../../run/evaluation/drawing.ts';
import { button, div, element, icon } from '../dom.ts';
import type { Part } from '../panel/fields.ts';
import type { App } from '../state/app.ts';
import { onSpareWorker } from '../state/workers.ts';
import { toast, whenLoaded } from '../toast.ts';

function beginChallenge({ playground, challenge, toolbox, display }: App): void {
  const fault = playground.engine.snapshot.value?.fault;
  if (fault) return toast(`There is nothing to beat yet. ${fault.message}`, 'fault');
  display.selection.set(undefined);
  display.pinned.set(undefined);
  display.guide.set(undefined);
  display.replay(undefined);
  display.viewId.set('outline');
  challenge.begin();
  toolbox.tool.set('draw');
}

/** Sets the design beside its thresholded self of the same volume, and says what that does to the objective and the limits. */
async function compareThresholded({ playground, display }: App): Promise<void> {
  const grey = await display.capture();
  if (!grey) throw new Error('There is no design yet. Mend the problem on the stage first.');
  const crisp = await onSpareWorker(({ threshold }) => threshold(grey));
  const { thresholdVerdict } = await import('../../run/evaluation/verdict.ts');
  if (grey.problem.method !== playground.method.id) return;
  // What is in pieces is not analysed, and has only its density to show.
  const shown = crisp.sample ?? { ...grey, objective: NaN, fields: { density: crisp.density } };
  display.pinned.set({ ...shown, caption: `Thresholded, ${thresholdVerdict(crisp)}` });
}

export function exploreLinks(app: App): Part {
  const link = (text: string, shape: IconNode, act: () => void): HTMLElement =>
    button({ class: 'link' }, act, icon(shape), text);
  const challenge = link('Beat the optimizer', Swords, () => beginChallenge(app));
  const plot = link('Plot against a slider', ChartLine, () =>
    whenLoaded(import('./sweep.ts'), ({ openSweep }) => openSweep(app)),
  );
  const threshold = link('Threshold it: what was the grey worth?', Contrast, () => {
    const problem = app.playground.problem.value;
    compareThresholded(app).catch((error) =>
      toast(inPageWords(messageOf(error), problem), 'fault'),
    );
  });
  return {
    root: element(
      'section',
      { class: 'lesson' },
      element('h2', {}, 'Go further'),
      div('links', challenge, plot, threshold),
    ),
    show(problem) {
      challenge.hidden = !canBeDrawn(problem);
      threshold.hidden = !canBeEvaluated(problem);
    },
  };
}
