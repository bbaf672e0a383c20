// The desk's sliders and switches.
import { formatNumber } from '../../../core/numbers.ts';
import { checkbox, div, element, namedGroup, setText, uniqueId } from '../../../ui/dom.ts';
import { createSlider, showOnSlider } from '../../../ui/widgets.ts';
import type { Switches } from '../tracking/rig.ts';

interface InputSlider {
  root: HTMLElement;
  show(share: number, stroke: number, unit: string): void;
}

export function inputSlider(name: string, moved: (share: number) => void): InputSlider {
  const id = uniqueId();
  const slider = createSlider({ id, min: -1, max: 1, step: 0.05 }, moved);
  const reading = element('span', { class: 'reading' });

  return {
    root: div('control', element('label', { for: id }, name), reading, slider),
    show(share, stroke, unit) {
      const text = formatNumber((stroke * Math.round(100 * share)) / 100, 2) + unit;
      setText(reading, text);
      showOnSlider(slider, share);
      slider.ariaValueText = text;
    },
  };
}

/** Each one's name, and what it does. */
const WORDS: Record<keyof Switches, [string, string]> = {
  hysteresis: ['Hysteresis', 'The piezo stacks lag behind their voltage.'],
  disturbance: ['Disturbance', 'A force that goes round pushes on the output.'],
  compensator: ['Compensator', 'A model of the hysteresis corrects the voltage.'],
  backstepping: ['Backstepping', 'Feedback steers the actuators by the estimated state.'],
  observer: ['Observer', 'The sensors correct that estimate. Without them the feedback is blind.'],
  robust: ['Robust term', 'A bounded shift of the aim learns what the model lacks.'],
};

/** They change the record that they are given. A part that has nothing to act on is disabled. */
export function switchBoard(on: Switches, changed: () => void): HTMLElement {
  const boxes = (Object.keys(WORDS) as (keyof Switches)[]).map((key) => {
    const [name, hint] = WORDS[key];
    const { root, input } = checkbox(name, on[key], () => {
      on[key] = input.checked;
      const usable: Partial<Switches> = {
        compensator: on.hysteresis,
        observer: on.backstepping,
        robust: on.backstepping && on.observer,
      };
      for (const box of boxes) box.input.disabled = usable[box.key] === false;
      changed();
    });
    root.title = hint;
    return { key, root, input };
  });
  return namedGroup('Troubles and their remedies', 'switches', ...boxes.map(({ root }) => root));
}
