import { InputError } from '../core/errors.ts';
import { SHARES } from '../fem/elements/spread.ts';
import { gridSystem } from '../fem/solve/grid-system.ts';
import { cellSize, nodeCount, nodeShape } from '../mesh/grid.ts';
import type { RunContext } from '../optimize/frame.ts';
import { conductionMatrix } from '../physics/conduction.ts';
import { gridCells } from '../problem/cells.ts';
import { stiffnessLength, thicknessOf } from '../problem/dimensions.ts';
import type { HeatedBody } from '../problem/heat.ts';
import type { DesignScene } from '../problem/scene.ts';
import { nodesOnShape, passiveCells, nameOf } from '../problem/selection.ts';
import { compliance } from '../responses/compliance.ts';
import { linearState } from '../responses/state.ts';
import { interpolationOf } from './interpolation.ts';
import type { Physics } from './model.ts';
import type { Written } from './settings.ts';
import { objectiveUnit } from './unit.ts';

function sinkNodes(body: HeatedBody): Uint8Array {
  const { domain, sinks } = body;
  if (sinks.length === 0) {
    throw new InputError('There is no sink, so the heat has nowhere to go. Add a sink.', ['sinks']);
  }
  const fixed = new Uint8Array(nodeCount(domain));
  sinks.forEach(({ at }, index) => {
    for (const node of nodesOnShape(body, at, ['sinks', index])) fixed[node] = 1;
  });
  return fixed;
}

function heatInput(body: HeatedBody, fixed: Uint8Array): Float64Array {
  const { domain, sources } = body;
  if (sources.length === 0) {
    throw new InputError('There is no source, so there is no heat to carry. Add a source.', [
      'sources',
    ]);
  }
  const input = new Float64Array(fixed.length);
  sources.forEach(({ at, power, spread }, index) => {
    const path = ['sources', index];
    if (Math.abs(power) < 1e-30)
      throw new InputError(`${nameOf(path)} is zero. Give it a power, or remove it.`, path);
    const nodes = nodesOnShape(body, at, path);
    if (nodes.every((node) => fixed[node])) {
      throw new InputError(
        `${nameOf(path)} lies wholly on a sink, so its heat never enters the plate. Move it.`,
        path,
      );
    }
    SHARES[spread](domain, nodes).forEach((share, place) => (input[nodes[place]] += share * power));
  });
  const largest = Math.max(...sources.map(({ power }) => Math.abs(power)));
  if (input.every((heat, node) => fixed[node] || Math.abs(heat) < 1e-13 * largest)) {
    throw new InputError('The sources cancel one another. Move one, or change its power.', [
      'sources',
    ]);
  }
  return input;
}

/** The thermal compliance qᵀT with K T = q: the total power times the sources' mean temperature. */
export function conduction(
  problem: HeatedBody & DesignScene & Pick<Written, 'interpolation'>,
  context: RunContext,
): Physics {
  const { domain, material, sources, solver } = problem;
  const { workspace, accelerator } = context;
  const cells = gridCells(domain, passiveCells(problem), workspace);
  const fixed = sinkNodes(problem);
  const input = heatInput(problem, fixed);

  const matrix = conductionMatrix(cellSize(domain), material.conductivity * thicknessOf(problem));
  const system = gridSystem(workspace, domain, matrix, { fixed }, { ...solver, accelerator });
  const [interpolate, solve] = [interpolationOf(problem, context), linearState(system, [input])];
  const power = Math.max(...sources.map((source) => Math.abs(source.power)));
  return {
    cells,
    solver: system,
    monotone: true,
    unit: objectiveUnit([power, 2], [material.conductivity, -1], [stiffnessLength(problem), -1]),
    solve(density, penalty) {
      const state = solve(interpolate(density, penalty));
      const [data] = state.cases;
      return {
        state,
        objectives: () => compliance(state),
        describe: () => ({
          metrics: { maxTemperature: data.reduce((most, value) => Math.max(most, value)) },
          fields: { temperature: () => ({ shape: nodeShape(domain), data }) },
        }),
      };
    },
  };
}
