import { formatNumber } from '../core/numbers.ts';
import { unitLabel } from '../problem/units.ts';
import { entriesOf } from '../methods/items.ts';
import type { Look } from './look.ts';
import { MATERIALS } from '../methods/polygonal/page/painters.ts';
import type { Colour } from './picture.ts';

/** What the colours or the motion of a view mean. */
export interface Key {
  title: string;
  ramp?: { colours: Colour[]; ends: [string, string] };
}

function deformationText({ problem, view, movement, ghost }: Look, loadCase: number): string {
  if (!movement) return '';
  if (view.curves) return `True scale: ${view.curves.caption}`;
  if (view.vibrates) return 'The slowest mode';
  if (view.trueScale) return `True scale${ghost ? ', with linear theory in orange' : ''}`;
  const drawn = `drawn ×\u00a0${formatNumber(movement.magnification)}`;
  if (view.inTime) return `Step ${loadCase} of ${movement.caseCount - 1}, ${drawn}`;
  if (view.tiled) return 'Nine cells under load';
  const numbers = entriesOf(problem, 'loads').map((load) => load.case ?? 1);
  const cases = [...new Set(numbers)].sort((a, b) => a - b);
  return cases.length > 1 ? `Load case ${cases[loadCase]}, ${drawn}` : `Displacements ${drawn}`;
}

export function keyOf(look: Look, loadCase: number): Key {
  const { view, palette, colour, problem } = look;
  if (view.displacement) return { title: deformationText(look, loadCase) };
  if (view.grey)
    return {
      title: 'Density',
      ramp: {
        colours: [palette.paper, look.body && !view.mesh ? palette.body : palette.material],
        ends: ['0', '1'],
      },
    };
  if (view.mesh?.fractions && !view.colour) {
    const colours = MATERIALS.slice(0, look.polygons?.materialCount).flatMap((ink) =>
      Array<Colour>(48).fill(ink),
    );
    return { title: 'Materials', ramp: { colours, ends: ['stiffest', 'softest'] } };
  }
  if (view.mesh?.surface && !view.colour)
    return { title: 'The pattern is raised. Red beads mark any pins' };
  if (view.net) return { title: 'Control points, over the knot lines' };
  if (view.material) return { title: `The ${view.label.toLowerCase()} design so far` };
  if (!view.colour)
    return {
      title: `${look.body ? 'Surface' : 'Outline'} at a density of ${formatNumber((look.body ?? look.material).level ?? 0.5)}`,
    };
  const unit = unitLabel(problem, view.colour.unit);
  const title = view.colour.title + (unit && `,${unit}`);
  if (!colour) return { title };
  const { colours, least, most, clipped } = colour.scale;
  const upper = `${clipped ? '≥ ' : ''}${formatNumber(most, 3)}`;
  return { title, ramp: { colours, ends: [formatNumber(least, 3), upper] } };
}
