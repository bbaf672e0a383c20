import { AXES, isSpatial } from '../../mesh/grid.ts';
import { element } from '../dom.ts';
import { createSelect } from '../panel/select.ts';
import { createSlider, showOnSlider } from '../slider.ts';
import type { App } from '../state/app.ts';
import { watchAll } from '../state/signal.ts';

/** For 3D: the density at which the surface lies, and a plane that cuts the design open. */
export function cutBar({ playground, display: { cut, shownLevel } }: App): HTMLElement {
  const level = createSlider(
    { min: 0.05, max: 0.95, step: 0.01, 'aria-label': 'Threshold' },
    (value) => cut.set({ ...cut.value, level: value }),
  );
  const cutAt = (axis: number, share: number): void =>
    cut.set({ ...cut.value, section: axis < 0 ? undefined : { axis, share } });
  const position = createSlider(
    { min: 0.02, max: 1, step: 0.01, 'aria-label': 'Section position' },
    (share) => cutAt(cut.value.section?.axis ?? -1, share),
  );
  const options = {
    '': 'No section',
    ...Object.fromEntries(AXES.map((axis) => [axis, `Section ${axis}`])),
  };
  const plane = createSelect('Section', options, '', (name) =>
    cutAt(
      AXES.findIndex((axis) => axis === name),
      cut.value.section?.share ?? 0.5,
    ),
  );
  const root = element(
    'div',
    { class: 'row cut' },
    element(
      'div',
      { class: 'row brush' },
      element('span', { 'aria-hidden': 'true' }, 'Threshold'),
      level,
    ),
    element('div', { class: 'row brush section' }, plane, position),
  );
  watchAll([cut, shownLevel, playground.problem], () => {
    const { section } = cut.value;
    root.hidden = !isSpatial(playground.problem.value.domain);
    position.hidden = !section;
    plane.value = section ? AXES[section.axis] : '';
    showOnSlider(level, cut.value.level ?? shownLevel.value);
    showOnSlider(position, section?.share ?? 0.5);
  });
  return root;
}
