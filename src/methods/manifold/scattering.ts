// A plane wave Eᵢ along +z meets a pattern of conductor, and the scattered field E is to be as strong as
// it can: ∫ curl w·curl E − k² w·E + ∫_Σ α (1 + i η) wₜ·(E + Eᵢ)ₜ = 0, where t is the part along the surface.
import { dot } from '../../core/numbers.ts';
import { surfaceSpace } from '../../fem/elements/surface-space.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import type { Grid, Vector } from '../../mesh/grid.ts';
import {
  nodalAreasOf,
  nodalNormalsOf,
  placeOfNode,
  type SurfaceMesh,
} from '../../mesh/surface-mesh.ts';
import { inner, plus, times } from '../../mesh/vectors.ts';
import { EDGES } from '../../physics/maxwell.ts';
import { middlePlane } from './block.ts';
import { Chamber, type Antenna, type Wall } from './chamber.ts';
import { nodal, sectionField, type SurfacePhysics } from './physics.ts';
import type { Polarization } from './schema.ts';

export interface Illumination {
  surface: SurfaceMesh;
  block: Grid;
  wavelength: number;
  polarization: Polarization;
  /** η. A real α is an inductance, and an imaginary one a conductance. Either, if large, is a perfect conductor. */
  loss: number;
  walls?: Wall[];
}

/** The incident field at z = 0. */
const AMPLITUDES: Record<Polarization, { real: Vector; imaginary: Vector }> = {
  x: { real: [1, 0, 0], imaginary: [0, 0, 0] },
  y: { real: [0, 1, 0], imaginary: [0, 0, 0] },
  circular: { real: [Math.SQRT1_2, 0, 0], imaginary: [0, -Math.SQRT1_2, 0] },
};

/** ∫ wₜ·Eₜ over a node's share of the surface. */
function filmMatrix({ shapes }: Antenna, normal: Vector, area: number): Float64Array {
  return Float64Array.from(
    EDGES.flatMap(({ axis: a }, i) =>
      EDGES.map(
        ({ axis: b }, j) =>
          area * shapes[i] * shapes[j] * (Number(a === b) - normal[a] * normal[b]),
      ),
    ),
  );
}

/** It responds to α at the surface's nodes. */
export function scatteringPhysics(
  { surface, block, wavelength, polarization, loss, walls }: Illumination,
  workspace: Workspace,
): SurfacePhysics {
  const wavenumber = (2 * Math.PI) / wavelength;
  const chamber = new Chamber(workspace, block, wavenumber, walls);
  const { solver } = chamber;
  const areas = nodalAreasOf(surface);
  const { real, imaginary } = AMPLITUDES[polarization];
  const lossy = ([a, b]: Vector[]): Vector[] => [plus(a, b, -loss), plus(b, a, loss)];
  const sites = nodalNormalsOf(surface).map((normal, node) => {
    const point = placeOfNode(surface, node);
    const antenna = chamber.antennaAt(point);
    // Eᵢ = amplitude × e^{−ikz}
    const [cos, sin] = [Math.cos(wavenumber * point[2]), Math.sin(wavenumber * point[2])];
    return {
      antenna,
      film: [1, loss].map((part) => filmMatrix(antenna, normal, part * areas[node])),
      incident: [plus(times(real, cos), imaginary, sin), plus(times(imaginary, cos), real, -sin)],
      along: (field: Vector): Vector => plus(field, normal, -inner(field, normal)),
    };
  });
  const plane = middlePlane(block).map((row) =>
    row.map((point) => ({ point, antenna: chamber.antennaAt(point) })),
  );

  return {
    surface,
    elements: surfaceSpace(surface),
    solver,
    respond(alpha) {
      const [rightSide, state, adjoint] = [0, 1, 2].map(() => new Float64Array(chamber.dofCount));
      chamber.clear();
      sites.forEach(({ antenna, film, incident, along }, node) => {
        chamber.add(antenna.cell, alpha[node], film[0], film[1]);
        const current = lossy(incident).map((part) =>
          times(along(part), -alpha[node] * areas[node]),
        );
        chamber.send(antenna, current, rightSide);
      });
      solver.factor();
      solver.solve(rightSide, state);
      const weighted = chamber.weighted(state);

      // A λ = M conj(E), and dJ/dα = −2 Re((1 + i η) λₜ·(E + Eᵢ)ₜ). The loop minimizes −J.
      function pullback(weight: number): Float64Array {
        solver.solve(weighted, adjoint);
        return Float64Array.from(sites, ({ antenna, incident, along }, node) => {
          const total = lossy(
            chamber.receive(antenna, state).map((part, k) => along(plus(part, incident[k]))),
          );
          const lambda = chamber.receive(antenna, adjoint);
          return (
            2 * weight * areas[node] * (inner(lambda[0], total[0]) - inner(lambda[1], total[1]))
          );
        });
      }
      const strength = ({ antenna }: { antenna: Antenna }): number =>
        Math.hypot(...chamber.receive(antenna, state).flat());
      return {
        value: -dot(state, weighted),
        pullback,
        fields: {
          scattered: () => nodal(Float64Array.from(sites, strength)),
          section: () =>
            sectionField(plane.map((row) => row.map((site) => [...site.point, strength(site)]))),
        },
      };
    },
  };
}
