// After Jiang, Zhang, Teng and Chen: the layout and its one periodic cell, improved side by side.
import { mean } from '../../core/numbers.ts';
import { designBounds, startingDesign } from '../../density/design-space.ts';
import {
  requireBudget,
  volumeWarnings,
  VOLUME_TOLERANCE,
  warningsFor,
} from '../../density/inspection.ts';
import { seededCell } from '../../density/periodic.ts';
import { restDetector, stagesOf } from '../../density/schedule.ts';
import { FREE } from '../../design/passive.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { resample, type Field } from '../../mesh/field.ts';
import { cellCount, cellShape, isSpatial } from '../../mesh/grid.ts';
import type { Frame, RunContext, Start } from '../../optimize/frame.ts';
import { describeScales } from './description.ts';
import { readTable } from './design-table.ts';
import { PAST_RESONANCE, tieWarnings } from './faults.ts';
import { TwoScaleResponse, type Pair } from './response.ts';
import { Scale } from './scale.ts';
import { cellGrid, type MultiscaleProblem } from './schema.ts';

/** The start's hole takes this share of the cell's void. */
const HOLE_SHARE = 0.6;

function startingCell(problem: MultiscaleProblem): Float64Array {
  const { volumeFraction } = problem.cell;
  const grid = cellGrid(problem);
  if (problem.cell.start === 'faint')
    return seededCell(grid, Math.min(1, 1.04 * volumeFraction), volumeFraction / 2, 1 / 6);
  const hole = HOLE_SHARE * (1 - volumeFraction);
  const radius = isSpatial(grid) ? Math.cbrt((0.75 * hole) / Math.PI) : Math.sqrt(hole / Math.PI);
  return seededCell(grid, volumeFraction / (1 - hole), 0, radius);
}

/** A start that is only a density gives the layout, and the cell begins afresh. */
function scalesOf(
  { problem, passive }: TwoScaleResponse,
  workspace: Workspace,
  start?: Start,
): Scale[] {
  const { cell, domain } = problem;
  const parts = readTable(start?.design, domain.cells.length);
  const [layoutStart, cellStart] = parts?.map(({ design }) => ({
    design,
    warm: start?.warm ?? true,
  })) ?? [start];
  const ofCell = {
    ...problem,
    domain: { ...domain, ...cellGrid(problem) },
    volumeFraction: cell.volumeFraction,
    filter: { type: 'density', radius: cell.radius, periodic: true } as const,
  };
  const free = new Int8Array(cellCount(ofCell.domain)).fill(FREE);
  return [
    new Scale(
      problem,
      passive,
      startingDesign(problem, designBounds(passive), layoutStart),
      workspace,
    ),
    new Scale(
      ofCell,
      free,
      startingDesign(ofCell, designBounds(free), cellStart, startingCell(problem)),
      workspace,
    ),
  ];
}

/** The largest difference, over the largest exact derivative. */
function errorOf(exact: Float64Array, other: Float64Array): number {
  const largest = (values: Float64Array): number =>
    values.reduce((most, each) => Math.max(most, Math.abs(each)), 0);
  return largest(exact.map((derivative, e) => derivative - other[e])) / largest(exact) || 0;
}

export function* designScales(
  problem: MultiscaleProblem,
  { workspace, start }: RunContext,
): Generator<Frame, void> {
  const response = new TwoScaleResponse(problem, workspace);
  const { passive } = response;
  requireBudget(problem, passive, () => 0);
  const scales = scalesOf(response, workspace, start);
  const densities = (): Pair => [scales[0].density.value, scales[1].density.value];
  const warnings = warningsFor(problem, passive);
  const stages = stagesOf(problem);
  let iteration = 0;

  for (const stage of stages) {
    const last = stage === stages.at(-1);
    const improvers = scales.map((scale) => scale.begin(stage));
    const atRest = restDetector(problem, stage);

    for (let step = 1, settled = false; !settled; step++) {
      const transient = response.evaluate(densities(), stage.penalty);
      const exact = transient.derivatives('discrete');
      const derivatives =
        problem.transient.adjoint === 'discrete' ? exact : transient.derivatives('continuous');
      const change = Math.max(...improvers.map((improve, k) => improve(derivatives[k])));

      const designs = scales.map(({ design }) => design);
      const frame = describeScales(response, transient, designs, densities(), derivatives);
      const feasible = scales.every(
        ({ density, problem: own }) => mean(density.value) <= own.volumeFraction + VOLUME_TOLERANCE,
      );
      settled =
        (atRest(change, transient.value) && feasible) ||
        (!last && step >= problem.continuation.every);
      const exhausted = ++iteration >= problem.stop.maxIterations;
      const ended = last && settled ? 'converged' : exhausted ? 'max-iterations' : undefined;
      const outcome = transient.value < 0 ? 'infeasible' : ended;
      const endWarnings = (): string[] =>
        outcome === 'infeasible'
          ? [PAST_RESONANCE]
          : [
              ...tieWarnings(problem, densities()[0]),
              ...volumeWarnings(problem, passive, frame.metrics.volume),
            ];
      const gradientError = Math.max(...derivatives.map((each, k) => errorOf(exact[k], each)));
      yield {
        ...frame,
        iteration,
        change,
        metrics: { ...frame.metrics, gradientError, ...(stage.beta && { beta: stage.beta }) },
        warnings: [...warnings, ...(outcome ? endWarnings() : [])],
        outcome,
      };
      if (outcome) return;
    }
  }
}

export function analyseScales(
  problem: MultiscaleProblem,
  density: Field<ArrayLike<number>>,
  workspace: Workspace,
  design?: Field<ArrayLike<number>>,
): Frame {
  const shapes = [problem.domain, cellGrid(problem)].map(cellShape);
  const parts = readTable(design, shapes[0].length);
  const densities: Pair = [
    resample(density, shapes[0]),
    parts ? resample(parts[1].density, shapes[1]) : startingCell(problem),
  ];
  const designs = parts?.map((part, k) => resample(part.design, shapes[k])) ?? densities;
  const response = new TwoScaleResponse(problem, workspace);
  const transient = response.evaluate(densities, problem.penalty);
  const derivatives = transient.derivatives(problem.transient.adjoint);
  return {
    ...describeScales(response, transient, designs, densities, derivatives),
    iteration: 1,
    change: 0,
    warnings: parts
      ? []
      : ['Only the layout was given, so its cell is the grey one that a run starts from.'],
  };
}
