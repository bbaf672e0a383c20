// The numbers and the fields of a design on two scales.
import { dot, mean } from '../../core/numbers.ts';
import { greyness } from '../../design/greyness.ts';
import { centreFluxes } from '../../fem/elements/strains.ts';
import type { Field } from '../../mesh/field.ts';
import { cellShape, cellSize } from '../../mesh/grid.ts';
import type { Frame } from '../../optimize/frame.ts';
import { elasticStrains, vonMises } from '../../physics/anisotropy.ts';
import { displacementField } from '../../problem/large-deformation.ts';
import { plotField } from '../../views/plot.ts';
import type { Pair, Transient, TwoScaleResponse } from './response.ts';
import { cellGrid } from './schema.ts';

export function describeScales(
  { problem, loads }: TwoScaleResponse,
  { makeup, history }: Transient,
  densities: Pair,
): Pick<Frame, 'metrics' | 'fields'> {
  const { domain, transient } = problem;
  const dimensions = domain.cells.length;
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
    metrics: {
      cellVolume: mean(densities[1]),
      cellGreyness: greyness(densities[1]),
      peakTravel,
      centre: dot(densities[0], alongX) / (alongX.length * mean(densities[0])) || 0,
    },
    fields: {
      cell: () => ({ shape: cellShape(cellGrid(problem)), data: densities[1] }),
      tensor: () => ({ shape: [order, order], data: makeup.tensor }),
      displacement: () => displacementField(domain, ...history.map(({ u }) => u)),
      stress,
      plot,
    },
  };
}
