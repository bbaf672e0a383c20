// The numbers and the fields of a design on two scales.
import { NumericalError } from '../../core/errors.ts';
import { dot, mean } from '../../core/numbers.ts';
import { greyness } from '../../design/greyness.ts';
import { centreFluxes } from '../../fem/elements/strains.ts';
import type { Field } from '../../mesh/field.ts';
import { cellShape, cellSize, nodeShape } from '../../mesh/grid.ts';
import type { Frame } from '../../optimize/frame.ts';
import { plotField } from '../../views/plot.ts';
import { interleave } from '../../problem/structure-response.ts';
import { elasticStrains, vonMises } from '../../physics/anisotropy.ts';
import { designTable } from './design-table.ts';
import type { Pair, Transient, TwoScaleResponse } from './response.ts';
import { cellGrid } from './schema.ts';

export function describeScales(
  { problem, loads, body }: TwoScaleResponse,
  { value, makeup, history }: Transient,
  designs: Float64Array[],
  densities: Pair,
  derivatives: Pair,
): Omit<Frame, 'iteration' | 'change' | 'warnings'> {
  if (!Number.isFinite(value))
    throw new NumericalError('The objective overflowed. Choose units that give milder numbers.');
  const { domain, transient } = problem;
  const [grids, dimensions] = [[domain, cellGrid(problem)], domain.cells.length];
  const [shape, strains] = [cellShape(domain), elasticStrains(dimensions)];
  const order = strains.terms.length;
  const strongest = loads.reduce((most, load) =>
    dot(load, load) > 1.001 * dot(most, most) ? load : most,
  );
  const force = strongest.reduce((sum, part) => sum + Math.abs(part), 0);
  const travels = history.map(({ u }) => dot(strongest, u) / force);
  const peakTravel = Math.max(...travels.map(Math.abs));
  const alongX = densities[0].map(
    (_, cell) => ((cell % domain.cells[0]) + 0.5) * cellSize(domain)[0],
  );

  /** The load is drawn as high as the travel's peak. */
  function plot(): Field {
    const shares = loads.map(
      (load) => (peakTravel * dot(strongest, load)) / dot(strongest, strongest),
    );
    return plotField(
      ...[travels, shares].map((curve) =>
        curve.map((height, t) => [(t * transient.duration) / transient.steps, height]),
      ),
    );
  }
  function stress(): Field {
    const { u } = history[travels.findIndex((travel) => Math.abs(travel) === peakTravel)];
    const fluxes = centreFluxes(domain, strains, () => makeup.tensor, makeup.stiffness, u);
    return { shape, data: Float64Array.from(fluxes, (flux) => vonMises(flux, dimensions)) };
  }

  return {
    objective: value,
    metrics: {
      volume: mean(densities[0]),
      greyness: greyness(densities[0]),
      cellVolume: mean(densities[1]),
      cellGreyness: greyness(densities[1]),
      peakTravel,
      centre: dot(densities[0], alongX) / (alongX.length * mean(densities[0])) || 0,
    },
    fields: {
      density: () => ({ shape, data: densities[0] }),
      cell: () => ({ shape: cellShape(grids[1]), data: densities[1] }),
      design: () => designTable(grids, designs, densities),
      tensor: () => ({ shape: [order, order], data: makeup.tensor }),
      sensitivity: () => ({ shape, data: derivatives[0].map((derivative) => -derivative) }),
      displacement: () => ({
        shape: [...nodeShape(domain), dimensions * history.length],
        data: interleave(
          history.map(({ u }) => u),
          dimensions,
        ),
      }),
      stress,
      plot,
    },
    solver: body.solver.name,
  };
}
