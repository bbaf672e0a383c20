import { dot } from '../../core/numbers.ts';
import { identity } from '../../core/operation.ts';
import { withChanges, type Changes } from '../../core/paths.ts';
import { surfaceFilter } from '../../design/surface-filter.ts';
import { surfaceSpace } from '../../fem/elements/surface-space.ts';
import { Workspace } from '../../linalg/workspace.ts';
import { triangulate } from '../../mesh/triangulate.ts';
import { nodalAreasOf, placeOfNode, rimOf, type SurfaceMesh } from '../../mesh/surface-mesh.ts';
import { onCircle } from '../../mesh/vectors.ts';
import { bounded, HOLDS, knownMiss, metric, within, type Check } from '../../evidence/check.ts';
import type { Frame, Start } from '../../optimize/frame.ts';
import { ball } from './bodies.ts';
import { heatPhysics } from './heat.ts';
import { AREA_BAND, designOnSurface } from './loop.ts';
import type { Response } from './physics.ts';
import { presets } from './presets.ts';
import { scatteringPhysics } from './scattering.ts';
import { schema } from './schema.ts';
import { physicsOf } from './setting.ts';
import { icosphere } from './shapes.ts';
import { SLENDERNESS, wettingPhysics } from './wetting.ts';

const PAPER = 'Deng, Liu and Korvink (2020)';

/** What the filter leaves of the harmonic x y z, of degree 3. */
function filteredHarmonic(radius: number): number {
  const sphere = icosphere(16);
  const areas = nodalAreasOf(sphere);
  const harmonic = areas.map((_, node) => placeOfNode(sphere, node).reduce((a, b) => a * b));
  const weighted = harmonic.map((value, node) => value * areas[node]);
  return Workspace.lend((workspace) => {
    const filter = surfaceFilter(workspace, surfaceSpace(sphere), areas, radius);
    return (
      dot(weighted, filter(harmonic.map((value) => 0.5 + value)).value) / dot(weighted, harmonic)
    );
  });
}

/** A bare unit disc, pinned at its rim, under the load f a / 2σ. */
export function sagOfDisc(share: number): Response {
  const corners = Array.from({ length: 80 }, (_, k) => onCircle([0, 0], 1, (Math.PI * k) / 40));
  const { points, cells } = triangulate([{ corners, sides: 'rim' }], 0.08);
  const surface = {
    points: Array.from(points).flatMap((value, k) =>
      k % 2 ? [0.6 * value, 0.8 * value] : [value],
    ),
    triangles: cells,
  };
  const rim = rimOf(surface);
  const pinned = Array.from(cells).filter((_, k) => rim[k]);
  const load = new Float64Array(points.length / 2).fill(2 * share);
  return Workspace.lend((workspace) =>
    wettingPhysics({ surface, pinned, load, tension: 1 }, workspace).respond(load.map(() => 1)),
  );
}

/** With no pins, and α = 3 all over. */
function evenBall(): { value: number; outflow: number; rise: number } {
  const body = ball(16);
  const areas = nodalAreasOf(body.surface);
  const { value, fields } = Workspace.lend((workspace) =>
    heatPhysics({ body, pinned: [], toTransfer: identity, measure: 'body' }, workspace).respond(
      areas.map(() => 3),
    ),
  );
  const skin = dot(areas, fields.temperature().data);
  const centre = Math.max(...fields.section().data.filter((_, k) => k % 4 === 3));
  return {
    value,
    outflow: 3 * skin,
    rise: centre - skin / areas.reduce((sum, area) => sum + area),
  };
}

/** The power that a sheet with α = 2k reflects, as the mean of |E|² in a guide that mimics endless space. */
function reflectedPower(loss: number): number {
  const [side, length] = [0.05, 1.3];
  const surface: SurfaceMesh = {
    points: [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0].map((end) => (end * side) / 2),
    triangles: [0, 1, 2, 0, 2, 3],
  };
  const block = { cells: [1, 1, 26], size: [side, side, length] };
  const wave = { wavelength: 1, polarization: 'x', toAdmittance: identity, loss } as const;
  const { value } = Workspace.lend((workspace) =>
    scatteringPhysics(
      { surface, block, ...wave, walls: ['electric', 'magnetic', 'absorbing'] },
      workspace,
    ).respond(new Float64Array(4).fill(4 * Math.PI)),
  );
  return -value / (side * side * length);
}

/** The ball's objective with a sink all over, and with none. */
function ballBounds(): number[] {
  return Workspace.lend((workspace) => {
    const physics = physicsOf(schema.parse(presets['manifold-ball']), workspace);
    return [0, 1].map((open) => physics.respond(nodalAreasOf(physics.surface).fill(open)).value);
  });
}

/** Designs a pattern for each value of a key, and tries all with all. 1 if each value prefers its own. */
function crossCheck(preset: string, key: string, values: unknown[]): Check['compute'] {
  function lastFrame(changes: Changes, start?: Start): Frame {
    const problem = withChanges(schema.parse(presets[preset]), changes);
    return Workspace.lend(
      (workspace) => [...designOnSurface(problem, { workspace, start })].slice(-1)[0],
    );
  }
  return () => {
    const designs = values.flatMap((value) => lastFrame({ [key]: value }).fields.design?.() ?? []);
    const table = values.map((value) =>
      designs.map(
        (design) =>
          lastFrame({ [key]: value, 'stop.maxIterations': 1 }, { design, warm: false }).objective,
      ),
    );
    return Promise.resolve(Number(table.every((row, own) => row[own] === Math.min(...row))));
  };
}

const exact = (
  name: string,
  source: string,
  expected: number,
  share: number,
  compute: () => number,
): Check => ({
  name,
  kind: 'closed-form',
  source,
  inferred: false,
  ...within(expected, share),
  compute: () => Promise.resolve(compute()),
});

const claim = { ...HOLDS, source: PAPER, inferred: true, slow: true };
const BALL = presets['manifold-ball'];
const RADIAL = 'The radial solution for Q = 1 / (1 + r²)';
const WEAK_PINS =
  'One sink is the better for both. Moving our pin changes a sink’s objective by under 2 %, far less than two local optima differ. The paper’s pin changes it by half or more, in a block whose size is lost.';
const SHEET = 'r = −α / (α + 2ik)';

export const checks: Check[] = [
  exact(
    'Filter on a sphere: a harmonic of degree 3',
    '1 / (1 + r² l (l + 1))',
    1 / 1.48,
    0.01,
    () => filteredHarmonic(0.2),
  ),
  exact(
    'Liquid over a disc: sag in the middle',
    'A spherical cap',
    2 * SLENDERNESS * (1 - Math.sqrt(0.75)),
    0.01,
    () => Math.max(...sagOfDisc(0.5).fields.sag().data),
  ),
  exact(
    'Evenly cooled ball: heat that leaves',
    RADIAL,
    4 * Math.PI - Math.PI ** 2,
    0.02,
    () => evenBall().outflow,
  ),
  exact('Evenly cooled ball: thermal compliance', RADIAL, 0.145527, 0.02, () => evenBall().value),
  exact('Evenly cooled ball: centre over skin', RADIAL, 0.131972, 0.02, () => evenBall().rise),
  exact('Sheet with α = 2k: reflected power', SHEET, 0.5, 0.03, () => reflectedPower(0)),
  exact('Sheet with α = 2k (1 + i): reflected power', SHEET, 0.4, 0.03, () => reflectedPower(1)),
  {
    ...claim,
    name: 'Ball: open share',
    expected: 0.75,
    tolerance: AREA_BAND,
    compute: metric(BALL, 'openFraction'),
  },
  {
    ...claim,
    name: 'Ball: greyness',
    ...bounded({ most: 0.05 }),
    compute: metric(BALL, 'greyness'),
  },
  {
    ...claim,
    name: 'Ball: the objective lies between all sink and no sink',
    async compute(solve) {
      const [[least, most], { objective }] = [ballBounds(), await solve(BALL)];
      return Number(objective !== null && least < objective && objective < most);
    },
  },
  {
    ...claim,
    name: 'Möbius strip: each of two pins does best with its own sink',
    source: `${PAPER}, Table 4a`,
    ...knownMiss(
      `${WEAK_PINS} Convexities of 10⁻⁴ and 10⁻⁶, wider pins and the paper’s 40 steps to a β do not mend it.`,
      0,
    ),
    compute: crossCheck('manifold-mobius', 'pins.shift', [0, 0.5]),
  },
  {
    ...claim,
    name: 'Klein bottle: each of two pins does best with its own sink',
    source: `${PAPER}, Table 4b`,
    ...knownMiss(WEAK_PINS, 0),
    compute: crossCheck('manifold-klein', 'pins.shift', [0.3, 0.8]),
  },
  {
    ...claim,
    name: 'Möbius strip: each of three polarizations does best with its own conductor',
    source: `${PAPER}, Table 5b`,
    compute: crossCheck('manifold-antenna-mobius', 'wave.polarization', ['x', 'y', 'circular']),
  },
];
