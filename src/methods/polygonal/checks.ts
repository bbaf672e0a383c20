import { metric, objectiveAt, within, type Check } from '../../model/check.ts';
import { presets } from './presets.ts';
import type { PolygonalInput } from './schema.ts';

const PAPER = 'Cui, Cui, Li and Wang (2024)';

const mbb = presets['polygonal-paper'];
const once = (problem: PolygonalInput): PolygonalInput => ({
  ...problem,
  stop: { maxIterations: 1 },
});

const PUBLISHED: [preset: string, figure: string, compliance: number, share: number][] = [
  ['polygonal-paper', '11b', 22.7302, 0.05],
  ['polygonal-serpentine', '29', 186.0482, 0.06],
  ['polygonal-hook', '21', 311.3395, 0.08],
];

export const checks: Check[] = [
  {
    name: 'Serpentine: the area of its polygons',
    kind: 'closed-form',
    source: 'Its two sectors of a ring',
    inferred: false,
    ...within(61.0605, 1e-3),
    compute: metric(once(presets['polygonal-serpentine']), 'area'),
  },
  {
    name: 'Solid MBB beam on 2,000 polygons: compliance',
    kind: 'independent-run',
    source: 'An independent program of the same recipe; not a published run',
    inferred: false,
    ...within(31.6, 0.03),
    compute: objectiveAt(once({ ...mbb, phases: [{ volumeFraction: 1 }] })),
  },
  ...PUBLISHED.map(([name, figure, compliance, share]): Check => ({
    name: `${presets[name].title}: compliance`,
    kind: 'published',
    source: `${PAPER}, Fig. ${figure}`,
    inferred: true,
    ...within(compliance, share),
    slow: true,
    compute: objectiveAt(presets[name]),
  })),
];
