import { withChanges } from '../../core/paths.ts';
import { claim, closedForm, type Check } from '../../evidence/check.ts';
import { metric, type Reading } from '../../evidence/readings.ts';
import { within } from '../../evidence/targets.ts';
import { box } from '../../problem/shapes.ts';
import { constrainedPresets } from './constrained-presets.ts';
import type { ComplianceInput } from './schema.ts';

/** 40 long and 1 deep, with E = ρ = 1, so that E I = 1/12 and ρ A = 1. */
const SLENDER: ComplianceInput = {
  domain: { cells: [400, 10], size: [40, 1] },
  supports: [{ at: box(0, 0, 0, 1), fix: ['x', 'y'] }],
  minimize: 'period',
};

const SOLID = { shape: [1, 1], data: [1] };

/** A metric of a domain that is solid all through, within 1 %. */
function exact(
  name: string,
  source: string,
  expected: number,
  problem: ComplianceInput,
  reading: string,
): Check {
  return closedForm(source).check(name, within(expected, 0.01), (_, analyse) =>
    analyse(problem, SOLID, ({ metrics }) => metrics[reading]),
  );
}

const bendingFrequency = (root: number): number => (root / 40) ** 2 / Math.sqrt(12) / (2 * Math.PI);
const BEAM = withChanges(constrainedPresets['beam-deflection'], {
  'domain.cells': [60, 20],
  'domain.size': [120, 40],
});

const volumeAtDeflection: Reading = (solve) => {
  const { objective } = solve({ ...BEAM, minimize: 'compliance', limits: {}, volumeFraction: 0.4 });
  return solve(withChanges(BEAM, { 'limits.displacement.0.max': objective })).metrics.volume;
};

export const constrainedChecks: Check[] = [
  exact(
    'Slender cantilever: first frequency',
    'Euler and Bernoulli, with βL = 1.8751',
    bendingFrequency(1.875104),
    SLENDER,
    'frequency',
  ),
  exact(
    'Slender cantilever: second frequency',
    'Euler and Bernoulli, with βL = 4.6941',
    bendingFrequency(4.694091),
    SLENDER,
    'secondFrequency',
  ),
  exact(
    'Cantilever with ten times its mass at the tip: frequency',
    'ω² = 3 E I / L³ (M + 33 m / 140)',
    Math.sqrt(1 / 4 / 40 ** 3 / (400 + (33 * 40) / 140)) / (2 * Math.PI),
    { ...SLENDER, masses: [{ at: box(40, 0, 40, 1), mass: 400 }] },
    'frequency',
  ),
  exact(
    'Cantilever under its own weight: sag of the tip',
    'q L⁴ / 8 E I',
    (2 * 12 * 40 ** 4) / 8,
    {
      ...SLENDER,
      minimize: 'volume',
      gravity: 2,
      limits: { displacement: [{ at: box(40, 0, 40, 1), direction: [0, -1], max: 1 }] },
    },
    'deflection',
  ),
  claim('The two problems have the same optimum').check(
    'Least volume at the stiffest beam’s deflection',
    within(0.4, 0.02),
    volumeAtDeflection,
  ),
  ...[0.4, 0.55, 0.7].map((stress) =>
    claim('The limit itself').slow.check(
      `L-bracket at 100x100: peak stress under a limit of ${stress}`,
      within(stress, 0.02),
      metric({ ...constrainedPresets['l-bracket-stress'], limits: { stress } }, 'maxStress'),
    ),
  ),
];
