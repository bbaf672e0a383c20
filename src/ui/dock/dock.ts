import { Pin } from 'lucide';
import { formatNumber } from '../../core/numbers.ts';
import type { Readout } from '../../views/presentation.ts';
import { formatPercent, naturalValue } from '../../views/wording.ts';
import { button, div, element, icon, setText } from '../dom.ts';
import { challengeSlot } from '../explore/challenge-slot.ts';
import type { App } from '../state/app.ts';
import type { Playground } from '../state/playground.ts';
import { watchAll } from '../state/signal.ts';
import { toast } from '../toast.ts';
import { createReadouts } from '../widgets.ts';
import { createHistory } from './history.ts';
import { statusLine, transportButtons } from './transport.ts';

/** Anyone can edit a file, so the objective of its density stands beside the one that it holds. */
function storedNote(playground: Playground): HTMLElement {
  const note = element('p', {
    class: 'hint stored-note',
    title:
      'The stored value is that of the design before its last update, so the two can differ a little.',
  });
  playground.engine.snapshot.watch((snapshot) => {
    const { stored, analysed } = snapshot?.fromFile ?? {};
    const show = (objective: number): string =>
      formatNumber(naturalValue(playground.goal, objective));
    const again =
      analysed === undefined ? 'Not analysed again' : `Analysed again: ${show(analysed)}`;
    note.hidden = stored === undefined;
    setText(note, stored === undefined ? '' : `Stored: ${show(stored)}. ${again}.`);
  });
  return note;
}

function formatReadout(
  { metric = '', value, percent }: Readout,
  metrics: Record<string, number>,
): string {
  const number = value ?? metrics[metric];
  if (number === undefined) return '–';
  return percent ? formatPercent(number) : formatNumber(number, Number.isInteger(number) ? 6 : 3);
}

function readouts({ playground, display }: App): HTMLElement {
  const { snapshot } = playground.engine;
  const { root, show } = createReadouts(3);
  watchAll([snapshot, display.replayed, playground.problem], () => {
    const { goal } = playground;
    const objective = display.replayed.value?.objective ?? snapshot.value?.objectives.at(-1);
    const { metrics = {} } = display.shown ?? {};
    show(
      [goal.name, objective === undefined ? '–' : formatNumber(naturalValue(goal, objective))],
      ...goal.readouts.map((readout) => [readout.label, formatReadout(readout, metrics)]),
    );
  });
  return root;
}

function pinButton({ playground: { engine }, display }: App): HTMLElement {
  const { pinned, replayed } = display;
  async function pin(): Promise<void> {
    const objectives = replayed.value ? undefined : engine.snapshot.value?.objectives;
    const sample = await display.capture();
    pinned.set(sample && { ...sample, caption: 'Pinned', objectives });
  }
  const word = element('span', { class: 'word' });
  pinned.watch((exhibit) => setText(word, exhibit ? 'Unpin' : 'Pin to compare'));
  return button(
    { class: 'pin' },
    () => (pinned.value ? pinned.set(undefined) : void pin()),
    icon(Pin),
    word,
  );
}

/** Says that the address and a script will not bring this design back. */
function steeredMark({ playground }: App): HTMLElement {
  const explanation =
    'This design grew out of earlier ones. Run again, a reload and a link start afresh, and may end in another. Export keeps this one.';
  const mark = button(
    { class: 'link steered', title: explanation },
    () => toast(explanation),
    'Steered design',
  );
  playground.engine.snapshot.watch((snapshot) => {
    mark.hidden = !snapshot?.steered || snapshot.stored === 'density';
  });
  return mark;
}

/** Under the viewport: the run's buttons, its numbers and its history. */
export function createDock(app: App): HTMLElement {
  const [main, step, again] = transportButtons(app.playground);
  const buttons = div('row', main, step, pinButton(app), again);
  const state = div('row spread', statusLine(app.playground), steeredMark(app));
  const run = [
    div('dock-numbers', buttons, readouts(app), storedNote(app.playground), state),
    createHistory(app),
  ];
  app.challenge.drawing.watch(() => run.forEach((part) => (part.hidden = app.challenge.active)));
  return element(
    'section',
    { class: 'dock', 'aria-label': 'Run' },
    ...run,
    challengeSlot(app, 'challengeBoard'),
  );
}
