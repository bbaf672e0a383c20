import { Pause, Play, RotateCcw, StepForward } from 'lucide';
import { describeEnding } from '../../run/describe.ts';
import { button, element, fill, icon, setText } from '../dom.ts';
import type { Playground } from '../state/playground.ts';
import { watchAll } from '../state/signal.ts';

type Phase = 'running' | 'paused' | 'ended';

/** The page's own pause and edits count at once, before the worker has heard of them. */
export function phaseOf({ engine }: Playground): Phase {
  const snapshot = engine.snapshot.value;
  const current = snapshot?.revision === engine.revision.value;
  if (current && snapshot.state !== 'running' && snapshot.state !== 'paused') return 'ended';
  return engine.paused.value ? 'paused' : 'running';
}

function watchPhase(playground: Playground, react: (phase: Phase) => void): void {
  const { snapshot, paused, revision, progress } = playground.engine;
  watchAll([snapshot, paused, revision, progress], () => react(phaseOf(playground)));
}

/** Pause or Run, Step, and Run again, which takes the first place once the run has ended. */
export function transportButtons(playground: Playground): HTMLButtonElement[] {
  const { engine } = playground;
  const faces = {
    running: [Pause, 'Pause'],
    paused: [Play, 'Run'],
    ended: [RotateCcw, 'Run again'],
  } as const;
  let shown: Phase | undefined;
  const main = button({ class: 'primary transport' }, () => {
    if (shown === 'ended') playground.runAgain();
    else engine.paused.set(shown === 'running');
  });
  const isStored = (): boolean => shown === 'ended' && engine.snapshot.value?.stored !== undefined;
  const stepWord = element('span');
  const step = button(
    {},
    () => {
      if (isStored()) return playground.resume();
      // Past the end, a step starts over and stops at the first iteration.
      if (shown !== 'ended') return engine.step();
      playground.runAgain();
      engine.paused.set(true);
    },
    icon(StepForward),
    stepWord,
  );
  const again = button(
    { class: 'square', 'aria-label': 'Run again', title: 'Run again from the start' },
    () => playground.runAgain(),
    icon(RotateCcw),
  );

  watchPhase(playground, (phase) => {
    if (phase !== shown) fill(main, icon(faces[phase][0]), faces[phase][1]);
    again.style.visibility = phase === 'ended' ? 'hidden' : '';
    // Starting over would only lose the last good design.
    main.disabled = step.disabled = phase === 'ended' && engine.snapshot.value?.state === 'blocked';
    shown = phase;
    setText(stepWord, isStored() ? 'Continue' : 'Step');
  });
  return [main, step, again];
}

export function statusLine(playground: Playground): HTMLElement {
  const status = element('p', { class: 'status', role: 'status' });
  let timer: number | undefined;
  watchPhase(playground, (phase) => {
    // A spinner shows through iterations that take more than half a second.
    clearTimeout(timer);
    status.classList.remove('slow');
    if (phase === 'running') timer = window.setTimeout(() => status.classList.add('slow'), 500);
    const { state = 'running', iteration = 0, stored } = playground.engine.snapshot.value ?? {};
    // While it is busy, screen readers hold back the count that changes many times a second.
    status.setAttribute('aria-busy', String(phase === 'running'));
    if (phase !== 'ended' || state === 'running' || state === 'paused') {
      const share = playground.engine.progress.value;
      const next = share === undefined ? '' : `, solving the next: ${Math.round(100 * share)} %`;
      setText(
        status,
        `${phase === 'paused' ? 'Paused at' : 'Running:'} iteration ${iteration}${next}`,
      );
    } else if (stored === 'density') {
      setText(status, 'Showing a design from a file');
    } else {
      setText(
        status,
        state === 'blocked'
          ? 'Waiting for the problem to be mended'
          : describeEnding(state, iteration),
      );
    }
  });
  return status;
}
