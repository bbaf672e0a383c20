// The manufacturing constraints. A run meets them by the way it forms its density, so a given design is checked cell by cell.
import { NO_FEATURES } from '../../density/keys/features.ts';
import { axisOf, HEADINGS } from '../../density/keys/manufacturing.ts';
import { settingsOf, type Written } from '../../density/settings.ts';
import { drawLines } from '../../design/draw.ts';
import { localAverage } from '../../design/local-volume.ts';
import { printingOrder } from '../../design/overhang.ts';
import { tiedCells } from '../../design/symmetry.ts';
import { Workspace } from '../../linalg/workspace.ts';
import type { Grid } from '../../mesh/grid.ts';
import type { Problem } from '../../methods/registry.ts';
import { atMost, type ConstraintCheck } from '../../optimize/constraint-check.ts';

/** Corners and tips are thin in any design. */
const MOST_THIN = 0.05;

const countOf = (cells: Uint8Array, holds: (solid: number, cell: number) => boolean): number =>
  cells.reduce((count, solid, cell) => count + Number(holds(solid, cell)), 0);

/** The opening by a disc: the cells that some disc of this diameter covers while it lies wholly in solid. */
function thickCells(grid: Grid, solid: Uint8Array, diameter: number): Uint8Array {
  return Workspace.lend((workspace) => {
    // A cell whose centre is on a disc's rim is half outside it.
    const average = localAverage(workspace, grid, (diameter / 2) * (1 - 1e-6));
    const eroded = average(Float64Array.from(solid)).value.map((share) => Number(share > 1 - 1e-6));
    return Uint8Array.from(average(eroded).value, (share) => Number(share > 1e-6));
  });
}

export function manufacturingChecks(problem: Problem, solid: Uint8Array): ConstraintCheck[] {
  const { domain } = problem;
  const checks: ConstraintCheck[] = [];
  const ties = tiedCells(problem);
  if (ties) {
    const unlike = countOf(solid, (own, cell) => own !== solid[ties[cell]]);
    checks.push(atMost('cells unlike their image', unlike, 0));
  }
  const { overhang, draw, robust } = { ...NO_FEATURES, ...problem };

  if (overhang !== 'none') {
    const [axis, sign] = HEADINGS[overhang];
    const hanging = printingOrder(domain, { axis, sign }).filter(
      ({ cell, supports }) =>
        solid[cell] && supports.length > 0 && !supports.some((below) => solid[below]),
    );
    checks.push(atMost('overhanging cells', hanging.length, 0));
  }
  if (draw !== 'none') {
    const undercuts = drawLines(domain, ...axisOf(draw)).flatMap((line) =>
      line.filter((cell, k) => k > 0 && solid[line[k - 1]] && !solid[cell]),
    );
    checks.push(atMost('undercut cells', undercuts.length, 0));
  }
  if (robust) {
    const thick = thickCells(domain, solid, settingsOf(problem as Written).settings.filter.radius);
    const thin = countOf(solid, (own, cell) => own > thick[cell]) / (countOf(solid, Boolean) || 1);
    checks.push({
      ...atMost('material thinner than the filter radius', thin, MOST_THIN),
      percent: true,
    });
  }
  return checks;
}
