// A phase field's metrics, and its fields on the grid of spans.
import { clamp, dot, sumOf } from '../../core/numbers.ts';
import { measureOf } from '../../fem/elements/cell-table.ts';
import type { Field } from '../../mesh/field.ts';
import { cellShape, nodeShape } from '../../mesh/grid.ts';
import type { Frame } from '../../optimize/frame.ts';
import { hookesLaw, worstStresses } from '../../physics/stress.ts';
import { thicknessOf } from '../../problem/dimensions.ts';
import { patchGradients } from '../../problem/patch-conditions.ts';
import type { Energy, Phase } from './energy.ts';
import { SOLID_WELL, VOID_WELL } from './potentials.ts';
import type { PhaseFieldProblem } from './schema.ts';
import { valueAt } from './space.ts';

/** The mean of a function of ρ over each span. */
export function meansOf(
  { cells }: Energy,
  field: Float64Array,
  read = (rho: number): number => clamp(rho, 0, 1),
): Float64Array {
  return Float64Array.from(cells, ({ table, unknowns }) => {
    const sum = table.weights.reduce(
      (total, weight, point) =>
        total + weight * read(valueAt(table.values, point, unknowns, field)),
      0,
    );
    return sum / measureOf(table);
  });
}

/** 0 in both wells, and 1 half way between them. */
const greyOf = (rho: number): number =>
  Math.max(0, (4 * (rho - VOID_WELL) * (SOLID_WELL - rho)) / (SOLID_WELL - VOID_WELL) ** 2);

export function describe(
  problem: PhaseFieldProblem,
  energy: Energy,
  phase: Phase,
): Pick<Frame, 'objective' | 'metrics' | 'fields' | 'solver'> {
  const { domain, material } = problem;
  const { patch, masses, weights } = energy;
  const shape = cellShape(domain);
  const sizes = Float64Array.from(energy.cells, ({ table }) => measureOf(table));
  const size = sumOf(sizes);
  const density = meansOf(energy, phase.field);

  function stress(): Field {
    // The middle Gauss point is the span's centre.
    const moduli = density.map((_, cell) => {
      energy.visit(cell, (3 ** shape.length) >> 1, phase.field);
      return material.young * energy.stiffness[0];
    });
    const law = hookesLaw({ ...material, young: 1 }, shape.length);
    const data = worstStresses(patchGradients(patch), law, moduli, [phase.displacement]).vonMises;
    return { shape, data };
  }
  return {
    objective: energy.total(phase),
    solver: energy.solver.name,
    metrics: {
      volume: dot(masses, phase.field) / size,
      greyness: dot(sizes, meansOf(energy, phase.field, greyOf)) / size,
      compliance: phase.elastic * material.young * thicknessOf(problem),
      elasticEnergy: weights.elastic * phase.elastic,
      bulkEnergy: weights.bulk * phase.bulk,
      interfaceEnergy: phase.interface,
    },
    fields: {
      density: () => ({ shape, data: density }),
      design: () => ({ shape, data: phase.field.map((value) => clamp(value, 0, 1)) }),
      stress,
      displacement: () => ({
        shape: [...nodeShape(domain), shape.length],
        data: patch.atKnots(phase.displacement),
      }),
    },
  };
}
