// A body heats itself, and a pattern on a surface cools it: ∫ ∇w·∇T + ∫_Σ α w T = ∫ Q w.
import { dot } from '../../core/numbers.ts';
import { assemble } from '../../fem/assembly/assemble.ts';
import type { Law } from '../../fem/assembly/form.ts';
import { Unknowns } from '../../fem/assembly/unknowns.ts';
import { surfaceSpace } from '../../fem/elements/surface-space.ts';
import { cellSystem } from '../../fem/solve/cell-system.ts';
import type { Connectivity } from '../../linalg/connectivity.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { nodalAreasOf, placeOfNode } from '../../mesh/surface-mesh.ts';
import { inner } from '../../mesh/vectors.ts';
import type { Body, Probe } from './bodies.ts';
import { nodal, sectionField, type SurfacePhysics } from './physics.ts';

export interface Cooling {
  body: Body;
  /** Nodes at which T = 0. */
  pinned: number[];
  /** Whether ∫ |∇T|² is taken over the body or along the surface. */
  measure: 'body' | 'surface';
}

/** The body's cells, and then one for each node of the surface, which α scales. */
function withTrace({ connectivity, trace }: Body): Connectivity {
  const { nodeCount, cellStart, cellNodes, centres } = connectivity;
  let end = cellNodes.length;
  return {
    nodeCount,
    cellStart: Int32Array.from([...cellStart, ...trace.map(({ nodes }) => (end += nodes.length))]),
    cellNodes: Int32Array.from([...cellNodes, ...trace.flatMap(({ nodes }) => nodes)]),
    centres: centres.map((axis) =>
      Float64Array.from([...axis, ...trace.map(({ cell }) => axis[cell])]),
    ),
  };
}

function read({ nodes, weights }: Probe, temperature: Float64Array): number {
  return nodes.reduce((sum, node, k) => sum + weights[k] * temperature[node], 0);
}

/** It responds to α at the surface's nodes. */
export function heatPhysics(
  { body, pinned, measure }: Cooling,
  workspace: Workspace,
): SurfacePhysics {
  const { surface, trace, matrices } = body;
  const areas = nodalAreasOf(surface);
  const fixed = new Uint8Array(body.volumes.length);
  for (const node of pinned) fixed[node] = 1;
  // The surface's integral is lumped at its nodes.
  const films = trace.map(({ weights }, node) =>
    Float64Array.from(weights.flatMap((a) => weights.map((b) => areas[node] * a * b))),
  );
  const system = cellSystem(workspace, withTrace(body), 1, [...matrices, ...films], { fixed });
  const scales = new Float64Array(system.cellCount).fill(1);
  // Q = 1 / (1 + |x|²)
  const source = body.volumes.map(
    (volume, node) => volume / (1 + inner(placeOfNode(body, node), placeOfNode(body, node))),
  );

  const elements = surfaceSpace(surface);
  const unknowns = new Unknowns({ t: elements.space });
  const { t } = unknowns.fields;
  const unevenness: Law = (at) => {
    at.term(t.x, 2 * at.state[t.x]);
    at.term(t.y, 2 * at.state[t.y]);
    return at.state[t.x] ** 2 + at.state[t.y] ** 2;
  };

  return {
    surface,
    elements,
    solver: system,
    respond(alpha) {
      scales.set(alpha, matrices.length);
      system.factor(scales);
      const temperature = new Float64Array(source.length);
      system.solve(source, temperature);
      const onSurface = Float64Array.from(trace, (probe) => read(probe, temperature));
      const outflow = onSurface.map((value, node) => alpha[node] * areas[node] * value);

      // J and ∂J/∂T, in a part on the body's nodes and a part on the surface's. In the body, K T = Q − α T.
      const inBody = measure === 'body';
      const load = source.map((heat) => (inBody ? 2 * heat : 0));
      const derivatives = outflow.map((heat) => -2 * heat);
      const value = inBody
        ? dot(source, temperature) - dot(outflow, onSurface)
        : assemble(unknowns, [{ over: elements.over, law: unevenness }], onSurface, derivatives);

      function pullback(weight: number): Float64Array {
        const adjoint = load.slice();
        trace.forEach(({ nodes, weights }, node) =>
          nodes.forEach((each, k) => (adjoint[each] += weights[k] * derivatives[node])),
        );
        system.solve(adjoint, adjoint);
        return areas.map(
          (area, node) => -weight * area * onSurface[node] * read(trace[node], adjoint),
        );
      }
      const section = (): number[][][] =>
        body.section.map((row) => row.map((probe) => [...probe.point, read(probe, temperature)]));
      return {
        value,
        pullback,
        fields: { temperature: () => nodal(onSurface), section: () => sectionField(section()) },
      };
    },
  };
}
