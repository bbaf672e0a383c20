import { dot, sumOf } from '../../core/numbers.ts';
import { withChanges } from '../../core/paths.ts';
import { surfaceFilter } from '../../design/surface-filter.ts';
import { claim, closedForm, type Check } from '../../evidence/check.ts';
import { knownMiss } from '../../evidence/known-miss.ts';
import { firstIteration, metric } from '../../evidence/readings.ts';
import { bounded, HOLDS, near, within } from '../../evidence/targets.ts';
import { surfaceSpace } from '../../fem/elements/surface-space.ts';
import { Workspace } from '../../linalg/workspace.ts';
import { nodalAreasOf, placeOfNode, rimOf, type SurfaceMesh } from '../../mesh/surface-mesh.ts';
import { triangulate } from '../../mesh/triangulate.ts';
import { onCircle } from '../../mesh/vectors.ts';
import { ball } from './bodies.ts';
import { heatPhysics } from './heat.ts';
import { AREA_BAND } from './model.ts';
import type { Response } from './physics.ts';
import { presets } from './presets.ts';
import { scatteringPhysics } from './scattering.ts';
import { schema } from './schema.ts';
import { physicsOf } from './setting.ts';
import { icosphere } from './shapes.ts';
import { SLENDERNESS, wettingPhysics } from './wetting.ts';

const PAPER = claim('Deng, Liu and Korvink (2020)').inferred.slow;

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
    heatPhysics({ body, pinned: [], measure: 'body' }, workspace).respond(areas.map(() => 3)),
  );
  const skin = dot(areas, fields.temperature().data);
  const centre = Math.max(...fields.section().data.filter((_, k) => k % 4 === 3));
  return {
    value,
    outflow: 3 * skin,
    rise: centre - skin / sumOf(areas),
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
  const wave = { wavelength: 1, polarization: 'x', loss } as const;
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

/** Designs a pattern for each value of a key, and tries all with all: whether each value prefers its own. */
function crossCheck(preset: string, key: string, values: unknown[]): Check['compute'] {
  const problems = values.map((value) => withChanges(presets[preset], { [key]: value }));
  return (solve) =>
    problems.every((problem, own) => {
      const row = problems.map(
        (other) => solve(firstIteration(problem), solve(other).design).objective,
      );
      return row[own] === Math.min(...row);
    });
}

const BALL = presets['manifold-ball'];
const RADIAL = closedForm('The radial solution for Q = 1 / (1 + r²)');
const WEAK_PINS =
  'One sink is the better for both. Moving our pin changes a sink’s objective by under 2 %, far less than two local optima differ. The paper’s pin changes it by half or more, in a block whose size is lost.';
const SHEET = closedForm('r = −α / (α + 2ik)');

export const checks: Check[] = [
  closedForm('1 / (1 + r² l (l + 1))').check(
    'Filter on a sphere: a harmonic of degree 3',
    within(1 / 1.48, 0.01),
    () => filteredHarmonic(0.2),
  ),
  closedForm('A spherical cap').check(
    'Liquid over a disc: sag in the middle',
    within(2 * SLENDERNESS * (1 - Math.sqrt(0.75)), 0.01),
    () => Math.max(...sagOfDisc(0.5).fields.sag().data),
  ),
  RADIAL.check(
    'Evenly cooled ball: heat that leaves',
    within(4 * Math.PI - Math.PI ** 2, 0.02),
    () => evenBall().outflow,
  ),
  RADIAL.check(
    'Evenly cooled ball: thermal compliance',
    within(0.145527, 0.02),
    () => evenBall().value,
  ),
  RADIAL.check(
    'Evenly cooled ball: centre over skin',
    within(0.131972, 0.02),
    () => evenBall().rise,
  ),
  SHEET.check('Sheet with α = 2k: reflected power', within(0.5, 0.03), () => reflectedPower(0)),
  SHEET.check('Sheet with α = 2k (1 + i): reflected power', within(0.4, 0.03), () =>
    reflectedPower(1),
  ),
  PAPER.check('Ball: open share', near(0.75, AREA_BAND), metric(BALL, 'openFraction')),
  PAPER.check('Ball: greyness', bounded({ most: 0.05 }), metric(BALL, 'greyness')),
  PAPER.check('Ball: the objective lies between all sink and no sink', HOLDS, (solve) => {
    const [[least, most], { objective }] = [ballBounds(), solve(BALL)];
    return least < objective && objective < most;
  }),
  PAPER.at('Table 4a').check(
    'Möbius strip: each of two pins does best with its own sink',
    HOLDS,
    crossCheck('manifold-mobius', 'pins.shift', [0, 0.5]),
    knownMiss(
      `${WEAK_PINS} Convexities of 10⁻⁴ and 10⁻⁶, wider pins and the paper’s 40 steps to a β do not mend it.`,
      0,
    ),
  ),
  PAPER.at('Table 4b').check(
    'Klein bottle: each of two pins does best with its own sink',
    HOLDS,
    crossCheck('manifold-klein', 'pins.shift', [0.3, 0.8]),
    knownMiss(WEAK_PINS, 0),
  ),
  PAPER.at('Table 5b').check(
    'Möbius strip: each of three polarizations does best with its own conductor',
    HOLDS,
    crossCheck('manifold-antenna-mobius', 'wave.polarization', ['x', 'y', 'circular']),
  ),
];
