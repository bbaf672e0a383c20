import { elasticity } from '../../density/elasticity.ts';
import { isConstrained } from '../../density/keys/features.ts';
import type { DensityModel } from '../../density/model.ts';
import { USUAL_PROJECTION } from '../../density/settings.ts';
import { FREE } from '../../design/passive.ts';
import { tiedCells } from '../../design/symmetry.ts';
import type { Field } from '../../mesh/field.ts';
import type { RunContext } from '../../optimize/frame.ts';
import { gridCells } from '../../problem/cells.ts';
import { patchOf } from '../../problem/patch.ts';
import { concentration } from './concentration.ts';
import { atCentres, netOf, outlineOf } from './control-net.ts';
import { splineDiscretization } from './discretization.ts';
import type { IsogeometricProblem } from './schema.ts';

/** The objective must rest for so many iterations at the last β. */
const WINDOW = 10;

/**
 * After Cui, Li, Li and Wang: SIMP on splines, with the densities T(S H x). The variables x lie on the control net,
 * H filters them, S takes the spline's value in each span, and T draws it a little nearer to 0 or 1 in every step.
 */
export function splineModel(problem: IsogeometricProblem, context: RunContext): DensityModel {
  const { workspace, start } = context;
  const patch = patchOf(problem, problem.degree);
  const body = elasticity(problem, context, {
    mesh: splineDiscretization(problem, patch, workspace),
  });
  const free = new Int8Array(patch.net.length).fill(FREE);
  const net = gridCells(netOf(problem, patch), free, workspace);
  const filter = net.filter(problem.filter);
  // MMA needs several steps at each β, so under constraints the usual projection takes T's place.
  const constrained = isConstrained(problem);
  // These act on the spans, so the spline on the net no longer shows the design.
  const reshaped =
    tiedCells(problem) !== undefined ||
    [problem.overhang, problem.draw].some((key) => key && key !== 'none');

  return {
    ...body,
    variables: { cells: { ...net, filter: () => filter }, toCells: atCentres(patch) },
    settings: constrained
      ? { projection: USUAL_PROJECTION }
      : { optimizer: { type: 'oc', move: 0.2 } },
    // A run that is resumed has been concentrated already.
    stages: (usual) =>
      constrained ? usual : concentration(problem, usual[0]).slice(start?.warm === false ? -1 : 0),
    stop: (usual) => (constrained ? usual : { ...usual, window: WINDOW }),
    decorate(frame, given) {
      const { density, design } = frame.fields;
      const x = given ? given.design : design?.();
      const onNet = x?.shape.join() === patch.counts.toReversed().join() && !reshaped;
      const outline = onNet
        ? () => outlineOf(patch, filter(Float64Array.from(x.data)).value)
        : density;
      const points = (): Field => ({
        shape: [...patch.counts.toReversed(), 2],
        data: Float64Array.from(patch.net.flat()),
      });
      const metrics = given ? frame.metrics : { beta: 0, ...frame.metrics };
      return { ...frame, metrics, fields: { ...frame.fields, outline, net: points } };
    },
  };
}
