import {
  closedForm,
  published,
  REGRESSION,
  type Check,
  type Evidence,
} from '../../evidence/check.ts';
import { metric, ratio } from '../../evidence/readings.ts';
import { HOLDS, within, type Target } from '../../evidence/targets.ts';
import { Workspace } from '../../linalg/workspace.ts';
import { nodePosition, type Vector } from '../../mesh/grid.ts';
import { pressed, vented } from '../../problem/pressure-scenes.ts';
import { box, point } from '../../problem/shapes.ts';
import { curvatureAt } from './boundary.ts';
import { levelSetPhysics } from './physics.ts';
import { halfArch, presets } from './presets.ts';
import { schema, type LevelSetInput } from './schema.ts';
import { shapeOf } from './shape.ts';
import { Site } from './site.ts';

const PAPER = published('Picelli, Neofytou and Kim (2019)').inferred.slow;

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

function ofRing(name: string, evidence: Evidence, target: Target, reading: string): Check {
  const phiAt = ([x, y]: Vector): number => 5 - Math.abs(Math.hypot(x, y) - 35);
  return evidence.check(`Quarter ring: ${name}`, target, () => measure(RING, phiAt)[reading]);
}

const LAME = closedForm('Lamé’s thick cylinder');

const chamber = presets['level-set-chamber'];
const withoutPressureTerm = ratio(
  metric({ ...chamber, loadSensitivities: false }, 'compliance'),
  metric(chamber, 'compliance'),
);

export const checks: Check[] = [
  ofRing('compliance', LAME, within(8222, 0.01), 'compliance'),
  ofRing('sensitivity to its wet, outer radius', LAME, within(-327.5, 0.1), 'wet'),
  ofRing('sensitivity to its dry bore', LAME, within(-984.8, 0.1), 'dry'),
  ofRing(
    'the resultant of the loads',
    closedForm('The pressure times the outer radius'),
    within(-40, 1e-6),
    'forceY',
  ),
  ofRing(
    'the integral of its outer curvature',
    closedForm('A right angle'),
    within(Math.PI / 2, 0.05),
    'wetTurn',
  ),
  REGRESSION.inferred.check(
    'Half arch 40x40: compliance',
    within(1.18e4, 0.05),
    metric(halfArch(40), 'compliance'),
  ),
  PAPER.at('Fig. 9b').check(
    'Half arch 100x100 with μ = 1: compliance',
    within(7.39e4, 0.1),
    metric(presets['level-set-paper'], 'compliance'),
  ),
  PAPER.at('Fig. 9a').check(
    'Half arch 100x100 with μ = 0: compliance',
    within(7.74e4, 0.1),
    metric({ ...presets['level-set-paper'], perimeterWeight: 0 }, 'compliance'),
  ),
  PAPER.at('Fig. 16, which has 1.64 %').check(
    'Chamber: the pressure term of the sensitivity changes the compliance by under 5 %',
    HOLDS,
    (solve, analyse) => Math.abs(withoutPressureTerm(solve, analyse) - 1) < 0.05,
  ),
];
