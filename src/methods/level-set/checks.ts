import { withChanges } from '../../core/paths.ts';
import { Workspace } from '../../linalg/workspace.ts';
import { nodePosition, type Vector } from '../../mesh/grid.ts';
import { HOLDS, metric, REGRESSION, within, type Check } from '../../evidence/check.ts';
import { pressed, vented } from '../../problem/pressure-scenes.ts';
import { box, point } from '../../problem/shapes.ts';
import { curvatureAt } from './boundary.ts';
import { levelSetPhysics } from './physics.ts';
import { halfArch, presets } from './presets.ts';
import { schema, type LevelSetInput } from './schema.ts';
import { shapeOf } from './shape.ts';
import { Site } from './site.ts';

const PAPER = 'Picelli, Neofytou and Kim (2019)';

/** A quarter of a thick pipe with radii of 30 and 40, under pressure from outside. */
export const RING: LevelSetInput = {
  method: 'level-set',
  domain: { cells: [44, 44] },
  supports: [
    { at: box(0, 0, 0, 44), fix: ['x'] },
    { at: box(0, 0, 44, 0), fix: ['y'] },
  ],
  pressures: pressed(box(0, 44, 44, 44)),
  vents: vented(point(0, 0)),
};

/** The metrics of a given shape, with the integrals of s and κ over its wet and its dry boundary. */
export function measure(
  input: LevelSetInput,
  phiAt: (point: Vector) => number,
): Record<string, number> {
  const problem = schema.parse(input);
  const site = new Site(problem);
  const shape = shapeOf(
    site,
    site.confine(site.floor.map((_, node) => phiAt(nodePosition(problem.domain, node)))),
  );
  return Workspace.lend((workspace) => {
    const { metrics, sensitivities } = levelSetPhysics(problem, site, workspace)(shape);
    const sums = { wet: 0, dry: 0, wetTurn: 0, dryTurn: 0 };
    sensitivities().forEach((derivative, j) => {
      const at = shape.points[j];
      const side = shape.wet[at.voidNode] ? 'wet' : 'dry';
      sums[side] += at.length * derivative;
      sums[`${side}Turn`] += at.length * curvatureAt(at, site.spacing);
    });
    return { ...metrics, ...sums };
  });
}

function ofRing(name: string): Check['compute'] {
  const phiAt = ([x, y]: Vector): number => 5 - Math.abs(Math.hypot(x, y) - 35);
  return () => Promise.resolve(measure(RING, phiAt)[name]);
}

const LAME = 'Lamé’s thick cylinder';

const closedForms: Check[] = [
  {
    name: 'Quarter ring: compliance',
    source: LAME,
    ...within(8222, 0.01),
    compute: ofRing('compliance'),
  },
  {
    name: 'Quarter ring: sensitivity to its wet, outer radius',
    source: LAME,
    ...within(-327.5, 0.1),
    compute: ofRing('wet'),
  },
  {
    name: 'Quarter ring: sensitivity to its dry bore',
    source: LAME,
    ...within(-984.8, 0.1),
    compute: ofRing('dry'),
  },
  {
    name: 'Quarter ring: the resultant of the loads',
    source: 'The pressure times the outer radius',
    ...within(-40, 1e-6),
    compute: ofRing('forceY'),
  },
  {
    name: 'Quarter ring: the integral of its outer curvature',
    source: 'A right angle',
    ...within(Math.PI / 2, 0.05),
    compute: ofRing('wetTurn'),
  },
].map((check) => ({ ...check, kind: 'closed-form', inferred: false }));

const chamber = presets['level-set-chamber'];

export const checks: Check[] = [
  ...closedForms,
  {
    name: 'Half arch 40x40: compliance',
    ...REGRESSION,
    inferred: true,
    ...within(1.18e4, 0.05),
    compute: metric(halfArch(40), 'compliance'),
  },
  {
    name: 'Half arch 100x100 with μ = 1: compliance',
    kind: 'published',
    source: `${PAPER}, Fig. 9b`,
    inferred: true,
    ...within(7.39e4, 0.1),
    slow: true,
    compute: metric(presets['level-set-paper'], 'compliance'),
  },
  {
    name: 'Half arch 100x100 with μ = 0: compliance',
    kind: 'published',
    source: `${PAPER}, Fig. 9a`,
    inferred: true,
    ...within(7.74e4, 0.1),
    slow: true,
    compute: metric({ ...presets['level-set-paper'], perimeterWeight: 0 }, 'compliance'),
  },
  {
    ...HOLDS,
    name: 'Chamber: the pressure term of the sensitivity changes the compliance by under 5 %',
    source: `${PAPER}, Fig. 16, which has 1.64 %`,
    inferred: true,
    slow: true,
    async compute(solve) {
      const { compliance } = (await solve(chamber)).metrics;
      const blind = await solve(withChanges(chamber, { loadSensitivities: false }));
      return Number(Math.abs(Number(blind.metrics.compliance) / Number(compliance) - 1) < 0.05);
    },
  },
];
