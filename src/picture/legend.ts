import { formatNumber } from '../core/numbers.ts';
import { unitLabel } from '../problem/units.ts';
import { itemsOf } from '../methods/items.ts';
import { isOnMesh } from '../views/layers.ts';
import type { Key, Look } from './look.ts';

function deformationText({ problem, view, movement }: Look, loadCase: number): string {
  if (!movement) return '';

  if (view.vibrates) return 'The slowest mode';
  if (view.trueScale) return 'True scale';
  const drawn = `drawn ×\u00a0${formatNumber(movement.magnification)}`;
  if (view.inTime) return `Step ${loadCase} of ${movement.caseCount - 1}, ${drawn}`;

  const numbers = itemsOf(problem, 'loads').map((load) => load.case ?? 1);
  const cases = [...new Set(numbers)].sort((a, b) => a - b);
  return cases.length > 1 ? `Load case ${cases[loadCase]}, ${drawn}` : `Displacements ${drawn}`;
}

export function keyOf(look: Look, loadCase: number): Key {
  const { view, palette, colour, problem } = look;
  if (look.key) return look.key;
  if (view.displacement) return { title: deformationText(look, loadCase) };
  if (view.grey)
    return {
      title: 'Density',
      ramp: {
        colours: [palette.paper, look.body && !isOnMesh(view) ? palette.body : palette.material],
        ends: ['0', '1'],
      },
    };

  if (view.material) return { title: `The ${view.label.toLowerCase()} design so far` };
  if (!view.colour)
    return {
      title: `${look.body ? 'Surface' : 'Outline'} at a density of ${formatNumber((look.body ?? look.material)?.level ?? 0.5)}`,
    };
  const unit = unitLabel(problem, view.colour.unit);
  const title = view.colour.title + (unit && `,${unit}`);
  if (!colour) return { title };
  const { colours, least, most, clipped } = colour.scale;
  const upper = `${clipped ? '≥ ' : ''}${formatNumber(most, 3)}`;
  return { title, ramp: { colours, ends: [formatNumber(least, 3), upper] } };
}
