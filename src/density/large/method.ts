import { unlessItFails } from '../../core/errors.ts';
import { dot, formatNumber } from '../../core/numbers.ts';
import { FREE } from '../../design/passive.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { resample, type Field } from '../../mesh/field.ts';
import { cellShape } from '../../mesh/grid.ts';
import { annotated, type Start, type Frame } from '../../optimize/frame.ts';
import {
  displacementField,
  pathPlot,
  traceLoadPath,
  type LoadPath,
} from '../../problem/large-deformation.ts';
import { requireRoomToFactor } from '../../problem/room.ts';
import { byDensity, type DensityRunner } from '../method.ts';
import { warmStart } from '../start.ts';
import { totalForce } from './loading.ts';
import { largePhysics, type LargePhysics, type LargeModel } from './physics.ts';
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
    const plot = (): Field => pathPlot(path(), traced().force, gauge);
    if (!last) return annotated(frame, { fields: { plot } });
    const moving: Frame['fields'] = {
      displacement: () => displacementField(domain, ...path().states.slice(-1)),
      path: () => displacementField(domain, ...path().states),
      linearDisplacement: () => displacementField(domain, path().linear),
    };
    // A design that has only begun is not worth the path, unless someone looks at it.
    const warnings = frame.iteration >= 20 ? branchWarnings(traced().path) : [];
    return annotated(frame, { fields: { plot, ...(solid.components === 2 && moving) }, warnings });
  };
}

const FADES = [0, 0.3, 0.6, 0.8];

/** A start should bear this multiple of the load, or else most of what an even grey bears. */
const ENOUGH = { ofLoad: 3, ofGrey: 0.7 };

/**
 * A load that an edit has dropped into void would fly off before anything could grow under it. So the
 * old design fades towards an even grey until it holds.
 */
export function firmStart(
  { domain, volumeFraction, penalty, material: { voidRatio } }: LargeProblem,
  { cells: { passive }, response }: LargePhysics,
  start?: Start,
): Start | undefined {
  if (!start?.warm) return start;
  const shape = cellShape(domain);
  const old = resample(start.design, shape);
  const faded = (fade: number): Float64Array => warmStart(old, volumeFraction, { fade, least: 0 });
  const bearable = (fade: number): number =>
    response.bearable(
      faded(fade).map((x, e) => voidRatio + (passive[e] === FREE ? x : passive[e]) ** penalty),
    );
  if (bearable(0) >= ENOUGH.ofLoad) return start;
  const enough = Math.min(ENOUGH.ofLoad, ENOUGH.ofGrey * bearable(1));
  const data = faded(FADES.find((fade) => bearable(fade) >= enough) ?? 1);
  return { ...start, design: { shape, data } };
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
