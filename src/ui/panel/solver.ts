import { messageOf } from '../../core/errors.ts';
import { formatNumber } from '../../core/numbers.ts';
import { withValue } from '../../core/paths.ts';
import { cellCount, isSpatial } from '../../mesh/grid.ts';
import type { Problem } from '../../methods/registry.ts';
import type { Comparison } from '../../run/backends.ts';
import { button, div, element, hintLine, setText } from '../dom.ts';
import type { App } from '../state/app.ts';
import { equipWithGpu, onSpareWorker } from '../state/workers.ts';
import { createFold } from '../widgets.ts';
import { createControl } from './control.ts';
import { groupParts, type Part } from './fields.ts';
import { cellsFor } from './resolution.ts';
import { panelControls } from './sliders.ts';

/** So that a trial takes seconds, even where WebGL runs in software. */
const TRIAL_CELLS = { plane: 30_000, space: 16_000 };

function ofTrialSize(problem: Problem): Problem {
  const { domain } = problem;
  const most = isSpatial(domain) ? TRIAL_CELLS.space : TRIAL_CELLS.plane;
  const shrink = Math.min(1, most / cellCount(domain)) ** (1 / domain.cells.length);
  const cells = cellsFor(domain, Math.round(shrink * Math.max(...domain.cells)));
  return withValue(problem, ['domain', 'cells'], cells);
}

function describe(
  { domain }: Problem,
  { device, seconds: { cpu, gpu }, difference }: Comparison,
): string {
  const time = (seconds: number): string => `${formatNumber(1000 * seconds, 2)} ms`;
  return (
    `An iteration at ${domain.cells.join(' × ')} takes ${time(cpu)} on the CPU and ${time(gpu)} on the GPU, ` +
    `which is ${formatNumber(Math.max(cpu / gpu, gpu / cpu), 2)} times as ${gpu < cpu ? 'fast' : 'slow'}. ` +
    `Their sensitivities differ by ${difference.toExponential(1)} of the largest. ` +
    `The GPU is ${device.name}${device.software ? ', which runs in software' : ''}.`
  );
}

/** The choice of solver and processor, which of them is at work, and a race between the two. */
export function solverFold({ playground }: App): Part {
  const { engine } = playground;
  const controls = panelControls(playground.method)
    .filter(({ group }) => group === 'Solver')
    .map((control) => createControl(playground, control));
  const reason = hintLine();
  const verdict = element('p', { class: 'hint', 'aria-live': 'polite' });

  async function race(): Promise<void> {
    const problem = ofTrialSize(playground.problem.value);
    start.disabled = true;
    setText(verdict, 'Timing both…');
    // The page's own run would take the processor from the trial.
    engine.inSight.set(false);
    try {
      const comparison = await onSpareWorker(async (service) => {
        await equipWithGpu(service);
        return service.compare(problem);
      });
      setText(verdict, describe(problem, comparison));
    } catch (error) {
      setText(verdict, `The trial stopped: ${messageOf(error)}`);
    }
    engine.inSight.set(true);
    start.disabled = false;
  }
  const start = button({}, () => void race(), 'Compare the CPU and the GPU');

  const { root, gist } = createFold(
    'Solver',
    ...controls.map((part) => part.root),
    div('stack', reason, start, verdict),
  );
  // The panel of another method takes this one's place, and it then stops listening.
  const stop = engine.snapshot.watch((snapshot) => {
    if (!root.isConnected && gist.textContent) return stop();
    if (!snapshot?.computer) return;
    const { backend, solver, reason: why } = snapshot.computer;
    setText(
      gist,
      `${backend.toUpperCase()} · ${solver.startsWith('multigrid') ? 'multigrid' : 'direct'}`,
    );
    setText(reason, why ? `The CPU is in use: ${why}.` : '');
  });
  return groupParts(root, controls);
}
