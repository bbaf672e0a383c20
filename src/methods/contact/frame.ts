// What a frame shows of a design and its load path.
import { once } from '../../core/memo.ts';
import { dot, mean } from '../../core/numbers.ts';
import { greyness } from '../../design/greyness.ts';
import { FREE } from '../../design/passive.ts';
import { gather } from '../../fem/assembly/solid.ts';
import { refinedFromNodes, resample, type Field } from '../../mesh/field.ts';
import { cellShape, nodeShape } from '../../mesh/grid.ts';
import type { Frame } from '../../optimize/frame.ts';
import { Energy } from '../../physics/finite-strain.ts';
import { Gradient, neoHookean } from '../../physics/third-medium.ts';
import { displacementField } from '../../problem/large-deformation.ts';
import { plotField } from '../../views/plot.ts';
import { sigmoid, type DesignField } from './design-field.ts';
import type { PushedBody } from './pushed-body.ts';
import type { Station } from './rig.ts';
import type { ContactProblem } from './schema.ts';

/** The outline is drawn on a grid so many times as fine. */
const FINER = 4;

/** A problem with all that solves it. */
export interface Bench {
  problem: ContactProblem;
  field: DesignField;
  body: PushedBody;
}

/** For each cell, the mean of von Mises's measure of the Cauchy stress, and the least J. */
function strainsOf(
  { field, body: { rig, layout } }: Bench,
  level: Float64Array,
  state: Float64Array,
): Record<'stress' | 'squeeze', Float64Array> {
  const { stiffness } = field.filling(level);
  const stress = new Float64Array(layout.cellCount);
  const squeeze = new Float64Array(layout.cellCount).fill(Infinity);
  const [u, F, energy] = [new Float64Array(16), new Gradient(), new Energy()];
  for (let cell = 0; cell < layout.cellCount; cell++) {
    gather(layout, cell, state, u);
    for (let point = 0; point < 9; point++) {
      const J = F.read(rig.table, point, u, 1).determinant;
      const I = F.inner(F);
      neoHookean(rig.moduli, stiffness[9 * cell + point], I, J, energy);
      // The deviator is 2 W_I / J times that of F Fᵀ, whose third eigenvalue is 1.
      const spread = Math.sqrt(Math.max(0, I * I - I + 1 - 3 * J * J));
      stress[cell] += (layout.cellCount * field.shares[point] * 2 * energy.byI * spread) / J;
      squeeze[cell] = Math.min(squeeze[cell], J);
    }
  }
  return { stress, squeeze };
}

/** The states at equal steps of the displacement, on straight lines between those that were solved. */
function evenStates(path: Station[]): Float64Array[] {
  const end = path[path.length - 1].displacement;
  const steps = Math.min(24, Math.max(3, path.length - 1));
  return Array.from({ length: steps }, (_, step) => {
    const displacement = end * ((step + 1) / steps);
    const next = path.findIndex(
      (each, k) => k > 0 && Math.abs(each.displacement) >= Math.abs(displacement),
    );
    const [from, to] = [path[next - 1], path[next]];
    const share = (displacement - from.displacement) / (to.displacement - from.displacement) || 0;
    return from.state.map((value, k) => value + share * (to.state[k] - value));
  });
}

/** The path begins at rest. The objective is the pusher's last force, unless a design has another. */
export function describe(bench: Bench, level: Float64Array, path: Station[]): Frame {
  const { problem, field, body } = bench;
  const { domain } = problem;
  const { rig } = body;
  const shape = cellShape(domain);
  const density = field.density(level);
  const { displacement, force, state } = path[path.length - 1];
  const { stress, squeeze } = strainsOf(bench, level, state);
  const onGrid = (...states: Float64Array[]): Field =>
    displacementField(domain, ...states.map((each) => each.subarray(0, 2 * level.length)));

  const linear = once(() => {
    field.fill(level, rig.filling);
    body.factor(path[0].state);
    return body.respond(rig.loadAt(displacement));
  });
  function plot(): Field {
    const stiffness = rig.springStiffness * (1 - dot(rig.probe, linear()) / displacement) || 0;
    return plotField(
      path.map((station) => [station.displacement, station.force]),
      path.map((station) => [station.displacement, stiffness * station.displacement]),
    );
  }
  function outline(): Field {
    const fine = refinedFromNodes({ shape: nodeShape(domain), data: level }, FINER);
    const passive = resample({ shape, data: field.passive }, fine.shape);
    const data = fine.data.map((own, k) => (passive[k] === FREE ? sigmoid(own) : passive[k]));
    return { ...fine, data };
  }
  return {
    iteration: 1,
    change: 0,
    warnings: [],
    objective: force,
    solver: body.solver.name,
    metrics: {
      volume: mean(density),
      greyness: greyness(density),
      force,
      leastJacobian: squeeze.reduce((least, each) => Math.min(least, each)),
    },
    fields: {
      density: () => ({ shape, data: density }),
      design: () =>
        'target' in problem
          ? { shape: nodeShape(domain), data: level.map(sigmoid) }
          : { shape, data: density },
      outline,
      stress: () => ({ shape, data: stress }),
      squeeze: () => ({ shape, data: squeeze.map((J) => -Math.log10(J)) }),
      displacement: () => onGrid(state),
      linearDisplacement: () => onGrid(linear()),
      path: () => onGrid(...evenStates(path)),
      plot,
    },
  };
}
