import { withChanges } from '../../core/paths.ts';
import { closedForm, published, REGRESSION, type Check } from '../../evidence/check.ts';
import { knownMiss, type KnownMiss } from '../../evidence/known-miss.ts';
import { firstIteration, metric, objectiveAt } from '../../evidence/readings.ts';
import { within } from '../../evidence/targets.ts';
import { presets } from './presets.ts';
import { schema, type PolygonalInput } from './schema.ts';

const PAPER = published('Cui, Cui, Li and Wang (2024)').inferred.slow;

const mbb = presets['polygonal-paper'];

/** On the paper's 4,000 polygons, unless it has another count. */
const full = (name: string, changes: Record<string, number> = {}): PolygonalInput =>
  withChanges(schema.parse(presets[`polygonal-${name}`]), {
    'mesh.count': 4000,
    'stop.stall': 3e-3,
    ...changes,
  });

const sharing = (stiff: number, soft: number): PolygonalInput =>
  full('paper', { 'phases.0.volumeFraction': stiff, 'phases.1.volumeFraction': soft });

const SETTLED = { 'stop.stall': 3e-4 };

const HOOK_LOAD =
  'The likely cause is the load. PolyMesher’s hook has 0.1 on each node of the throat, so its total depends on the random mesh: ' +
  '41 and 47 nodes on two of ours, which is 30 % in the compliance. We take 4.5. Equal shares per node and an earlier stop both end softer still.';

type Case = [name: string, figure: string, compliance: number, problem: PolygonalInput];

function figures(share: number, cases: Case[], miss?: KnownMiss): Check[] {
  return cases.map(([name, figure, compliance, problem]) =>
    PAPER.at(`Fig. ${figure}`).check(
      `${name}: compliance`,
      within(compliance, share),
      objectiveAt(problem),
      miss,
    ),
  );
}

export const checks: Check[] = [
  closedForm('Its two sectors of a ring').check(
    'Serpentine: the area of its polygons',
    within(61.0605, 1e-3),
    metric(firstIteration(presets['polygonal-serpentine']), 'area'),
  ),
  REGRESSION.check(
    'Solid MBB beam on 2,000 polygons: compliance',
    within(31.6, 0.03),
    objectiveAt(firstIteration(mbb, { phases: [{ volumeFraction: 1 }] })),
  ),
  // The meshes are random, and the curved shapes and their loads are inferred.
  ...figures(0.05, [
    ['MBB beam', '8', 22.8265, full('paper')],
    ['MBB beam on 2,000 polygons', '11b', 22.7302, mbb],
    ['MBB beam on 5,000 polygons', '11d', 22.5797, full('paper', { 'mesh.count': 5000 })],
    ['MBB beam, radius 0.03', '12a', 24.3989, full('paper', { 'filter.radius': 0.03 })],
    ['MBB beam, radius 0.1', '12b', 22.934, full('paper', { 'filter.radius': 0.1 })],
    ['MBB beam, moduli 10 and 1', '13a', 7.3658, full('paper', { 'phases.0.stiffness': 10 })],
    ['MBB beam, moduli 50 and 1', '13b', 1.4893, full('paper', { 'phases.0.stiffness': 50 })],
    ['MBB beam, shares 0.2 and 0.2', '14a', 29.3784, sharing(0.2, 0.2)],
    ['MBB beam, shares 0.1 and 0.3', '14b', 35.8576, sharing(0.1, 0.3)],
    ['MBB beam of three materials', '15', 18.8914, full('mbb-three')],
  ]),
  ...figures(0.08, [['Hook', '21', 311.3395, full('hook', SETTLED)]]),
  ...figures(
    0.08,
    [['Hook of three materials', '24', 119.0761, full('hook-three', SETTLED)]],
    knownMiss(HOOK_LOAD, 138.5),
  ),
  ...figures(0.06, [
    ['Serpentine', '29', 186.0482, full('serpentine')],
    ['Serpentine of three materials', '32', 149.4421, full('serpentine-three')],
  ]),
];
