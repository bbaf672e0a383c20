import { clamp, formatNumber } from '../../core/numbers.ts';
import { parsePath, valueAt, withChanges, withValue } from '../../core/paths.ts';
import { parseNumber } from '../../io/number-text.ts';
import type { Problem } from '../../methods/registry.ts';
import type { Control, SliderRange } from '../../problem/controls.ts';
import { div, element, uniqueId } from '../dom.ts';
import type { Playground } from '../state/playground.ts';
import { createSelect, createSlider, showOnSlider } from '../widgets.ts';
import { attempt, faultLine, textField, type Part } from './fields.ts';
import { parseCells } from './resolution.ts';
import { applies, numberOf, positionOf, rangeOf, slid, valueOf, withNumber } from './sliders.ts';

/** With as many decimals as the slider's step, or more if the value has them. */
function formatValue(value: unknown, range?: SliderRange): string {
  if (Array.isArray(value)) return value.join(' × ');
  const number = Number(value);
  const fixed = number.toFixed(clamp(Math.ceil(-Math.log10(range?.step ?? 1) - 1e-9), 0, 6));
  return range && Number(fixed) === number ? fixed : formatNumber(number, 8);
}

/** Sets a value, and with it whatever that needs. */
function choose(playground: Playground, control: Control, value: unknown, fresh?: boolean): void {
  const off = value === undefined && control.switchesOff;
  const chosen = withValue(playground.problem.value, off ? parsePath(off) : control.path, value);
  const isOn = value !== undefined && value !== false && value !== 'none';
  // Under another aim the objective is a volume or a period, and the compliance is a metric.
  const { metrics, objectives } = playground.engine.snapshot.value ?? {};
  const compliance = metrics?.compliance ?? objectives?.at(-1);
  playground.edit(withChanges(chosen, (isOn && control.alongside?.(chosen, compliance)) || {}), {
    fresh,
  });
}

function choiceControl(playground: Playground, control: Control, hint: HTMLElement): Part {
  const { label, restarts, listed } = control;
  const options = control.choices?.(playground.problem.value) ?? control.options;
  const fault = faultLine();
  function pick(value: unknown, fresh?: boolean): void {
    attempt(fault, () => choose(playground, control, value, fresh));
    show(playground.problem.value);
  }

  const input = options
    ? createSelect(label, options, '', (value) =>
        pick(listed ? value.split(',').filter(Boolean) : value, restarts),
      )
    : element('input', { type: 'checkbox' });
  const box = input instanceof HTMLInputElement ? input : undefined;
  box?.addEventListener('change', () => pick(box.checked, true));
  function show(problem: Problem): void {
    const value = valueOf(control, problem);
    Object.assign(input, box ? { checked: value } : { value: [value].flat().toSorted().join() });
  }
  input.id = uniqueId();
  input.setAttribute('aria-describedby', hint.id);
  const name = element('label', { for: input.id }, label);
  const head = box ? [element('span', { class: 'row' }, box, name)] : [name, input];
  return { root: div('control', ...head, hint, fault), show };
}

function numberControl(playground: Playground, control: Control, hint: HTMLElement): Part {
  const { path, kind, restarts: fresh } = control;
  const fault = faultLine();
  const field = textField(`${control.label} value`, fault, (text) => {
    const problem = playground.problem.value;
    if (kind === 'resolution') playground.set(path, parseCells(problem.domain, text));
    else playground.edit(withNumber(control, problem, parseNumber(text)), { fresh });
  });
  const slides = kind === 'resolution' || control.range !== undefined;
  const slider = createSlider({ 'aria-describedby': hint.id }, (position) => {
    const changed = slid(control, playground.problem.value, position);
    attempt(fault, () => playground.edit(changed, { ongoing: true, fresh }));
  });
  slider.addEventListener('change', () => playground.settle());
  const named = slides ? slider : field.input;
  named.id = uniqueId();
  if (!slides) field.input.removeAttribute('aria-label');
  const label = element('label', { for: named.id }, control.label);

  const box =
    control.switchesOn &&
    element('input', { type: 'checkbox', 'aria-label': `${control.label}: on` });
  box?.addEventListener('change', () => {
    const value = box.checked ? control.switchesOn?.(playground.problem.value) : undefined;
    attempt(fault, () => choose(playground, control, value, true));
    show(playground.problem.value);
  });

  function show(problem: Problem): void {
    const isOff = valueAt(problem, path) === undefined && box !== undefined;
    if (box) box.checked = !isOff;
    field.input.hidden = slider.hidden = isOff;
    if (isOff) return;
    const range = rangeOf(control, problem);
    const value = kind === 'width' ? numberOf(control, problem) : valueAt(problem, path);
    const text = formatValue(value, control.logarithmic ? undefined : range);
    field.show(text);
    if (!range) return;
    showOnSlider(Object.assign(slider, range), positionOf(control, problem));
    slider.setAttribute('aria-valuetext', text);
  }
  return {
    root: div(
      'control',
      box ? element('span', { class: 'row' }, box, label) : label,
      field.input,
      slides && slider,
      hint,
      fault,
    ),
    show,
  };
}

export function createControl(playground: Playground, control: Control): Part {
  const hint = element('p', { class: 'hint', id: uniqueId() }, control.hint);
  const create = ['choice', 'switch'].includes(control.kind) ? choiceControl : numberControl;
  const part = create(playground, control, hint);
  return {
    root: part.root,
    show(problem) {
      part.root.hidden = !applies(control, problem);
      if (!part.root.hidden) part.show(problem);
    },
  };
}
