import { unlessItFails } from '../../core/errors.ts';
import { dot, formatNumber } from '../../core/numbers.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import type { Frame } from '../../optimize/frame.ts';
import {
  displacementField,
  pathPlot,
  traceLoadPath,
  type LoadPath,
} from '../../problem/large-deformation.ts';
import { requireRoomToFactor } from '../../problem/room.ts';
import { byDensity, type DensityRunner } from '../method.ts';
import { firmStart } from './firm-start.ts';
import { totalForce } from './loading.ts';
import { largePhysics, type LargeModel, type LargePhysics } from './physics.ts';
import type { LargeProblem } from './schema.ts';

/** A load path costs several iterations, so during a run the plot is of a design up to so many back. */
const PLOT_EVERY = 50;

/** Adds the plot to every frame, and the whole load path to the last. */
export function pathShower(
  problem: LargeProblem,
  workspace: Workspace,
  { solid, loading }: LargeModel,
  { response }: LargePhysics,
): (frame: Frame, last: boolean) => Frame {
  const { domain, output } = problem;
  const force = totalForce(problem);
  const gauge = loading.probe.map((weight) => (output ? -weight : weight / force));
  let known: { stamp: number; path?: LoadPath; force: number } | undefined;

  function trace(stamp: number, steps: number): NonNullable<typeof known> {
    if (known?.stamp === stamp) return known;
    const load = loading.load.map((part) => response.share * part);
    const path = unlessItFails(() => traceLoadPath(workspace, solid, load, undefined, steps));
    return (known = { stamp, path, force: response.share * force });
  }

  /** A run goes from one design's state to the next, which loading from rest need not reach. */
  function branchWarnings(path?: LoadPath): string[] {
    if (!path) return ['Loaded from rest, this design finds no equilibrium: it collapses.'];
    const [assumed, found] = [response.state, path.states[path.states.length - 1]].map((state) =>
      dot(gauge, state),
    );
    if (Math.abs(found - assumed) < 0.05 * Math.abs(assumed)) return [];
    return [
      `Loaded from rest, it travels ${formatNumber(found, 3)}, and not the ${formatNumber(assumed, 3)} that its design assumed.`,
    ];
  }

  return (frame, last) => {
    const traced = (): NonNullable<typeof known> =>
      last ? trace(-1, 8) : trace(Math.floor(frame.iteration / PLOT_EVERY), 4);
    /** Failing a path, the straight way to the state. */
    const path = (): LoadPath =>
      traced().path ?? { states: [response.state], linear: response.state };
    const fields = { ...frame.fields, plot: () => pathPlot(path(), traced().force, gauge) };
    if (!last) return { ...frame, fields };
    const moving: Frame['fields'] = {
      displacement: () => displacementField(domain, ...path().states.slice(-1)),
      path: () => displacementField(domain, ...path().states),
      linearDisplacement: () => displacementField(domain, path().linear),
    };
    // A design that has only begun is not worth the path, unless someone looks at it.
    const warnings = frame.iteration >= 20 ? branchWarnings(traced().path) : [];
    return {
      ...frame,
      fields: { ...fields, ...(solid.components === 2 && moving) },
      warnings: [...frame.warnings, ...warnings],
    };
  };
}

/** The density method on a body that moves far. */
export function byLargeDensity<Problem extends LargeProblem>(
  modelOf: (problem: Problem, workspace: Workspace) => LargeModel,
  componentsOf: (problem: Problem) => number = () => 2,
): DensityRunner<Problem> {
  return byDensity((problem, { workspace, start }) => {
    // The load path has a factor of its own.
    requireRoomToFactor(problem.domain, componentsOf(problem), 4);
    const model = modelOf(problem, workspace);
    const physics = largePhysics(problem, workspace, model);
    const show = pathShower(problem, workspace, model, physics);
    const { continuation } = problem;
    return {
      ...physics,
      // A design that is under way would turn grey again at a low penalty.
      settings: { continuation: { ...continuation, penalty: continuation.penalty && !start } },
      space: (usual) => ({
        ...usual,
        startFrom: () => usual.startFrom(firmStart(problem, physics, start)),
      }),
      advance: model.advance,
      decorate: (frame, given) =>
        given
          ? show(frame, true)
          : show(model.describe?.(frame) ?? frame, frame.outcome !== undefined),
    };
  });
}
