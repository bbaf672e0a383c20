import { withChanges } from '../../core/paths.ts';
import { closedForm, published, REGRESSION, type Check } from '../../evidence/check.ts';
import { ANALYSIS, knownMiss, type KnownMiss } from '../../evidence/known-miss.ts';
import { metric, objectiveAt } from '../../evidence/readings.ts';
import {
  bounded,
  HOLDS,
  toLastDigit,
  WIDEST,
  within,
  type Target,
} from '../../evidence/targets.ts';
import { Workspace } from '../../linalg/workspace.ts';
import { aerodynamics, sideDrag, type Aerodynamics } from '../../physics/aerodynamics.ts';
import { workOf } from './coupling.ts';
import { baselineOf, type Flights } from './layout.ts';
import { cantilever, presets } from './presets.ts';
import { schema, type WingProblem } from './schema.ts';
import { halfThickness } from './section.ts';
import { Wing } from './wing.ts';

const PAPER = published('Gomes and Palacios 2020').inferred;
const PANELS = 160;
const DEGREE = Math.PI / 180;

/** `placeAt` goes anticlockwise from the trailing edge as its angle goes from 0 to 2π. */
function flowAround(
  placeAt: (angle: number) => number[],
  degrees: number,
  mach: number,
  chord = 1,
): Aerodynamics {
  const [cos, sin] = [Math.cos(degrees * DEGREE), Math.sin(degrees * DEGREE)];
  const points = Array.from({ length: PANELS + 1 }, (_, k) =>
    placeAt((2 * Math.PI * (k % PANELS)) / PANELS),
  );
  const outline = Float64Array.from(
    points.flatMap(([x, y]) => [cos * x + sin * y, cos * y - sin * x]),
  );
  return aerodynamics(outline, { mach, reynolds: 5.83e6, chord });
}

export function naca0012(degrees: number, mach: number): Aerodynamics {
  function placeAt(angle: number): number[] {
    const x = (1 + Math.cos(angle)) / 2;
    return [x, 0.12 * Math.sign(Math.PI - angle) * halfThickness(x)];
  }
  return flowAround(placeAt, degrees, mach);
}

/** z = n (1 + w) / (1 − w) with w = ((ζ − 1) / (ζ + 1))ⁿ, on the circle through ζ = 1 about −0.1. Its edge has 10°. */
function karmanTrefftz(angle: number): number[] {
  const n = 2 - 10 / 180;
  const [x, y] = [1.1 * Math.cos(angle) - 0.1, 1.1 * Math.sin(angle)];
  const size = (Math.hypot(x - 1, y) / Math.hypot(x + 1, y)) ** n;
  const turn = n * (Math.atan2(y, x - 1) - Math.atan2(y, x + 1));
  const scale = n / (1 - 2 * size * Math.cos(turn) + size ** 2);
  return [scale * (1 - size ** 2), scale * 2 * size * Math.sin(turn)];
}

const morphing = presets['airfoil-morphing'];

function solidWing(changes = {}): Flights {
  const problem = schema.parse(withChanges(morphing, changes)) as WingProblem;
  return Workspace.lend((workspace) => baselineOf(new Wing(problem, workspace)));
}

function ofStandIn(
  name: string,
  target: Target,
  measure: (flights: Flights) => number,
  miss?: KnownMiss,
): Check {
  const title = `Solid wing, on our stand-in for its shape: ${name}`;
  return PAPER.at('table 1 and section 4.3').check(title, target, () => measure(solidWing()), miss);
}

const STAND_IN =
  'The paper’s wing has an optimized shape that is lost to us, and its flow is viscous. Ours is a NACA 0012 thickness on a camber line fitted to two other figures, with no viscous loss of lift.';

const TABLE_2 = PAPER.at('table 2').slow;

const trend = (name: string, holds: (metrics: Record<string, number>) => boolean): Check =>
  TABLE_2.at('as a trend').check(name, HOLDS, (solve) => holds(solve(morphing).metrics));

const ofCantilever = (name: string, problem: object, expected: number, share = 0.07): Check =>
  PAPER.at('section 4.1').slow.check(
    `Cantilever, ${name}: end compliance in J`,
    within(expected, share),
    objectiveAt(problem),
  );

export const checks: Check[] = [
  closedForm('Conformal mapping').check(
    'Kármán-Trefftz airfoil at 2°: lift',
    within((8 * Math.PI * 1.1 * Math.sin(2 * DEGREE)) / 3.92596, 1e-3),
    () => flowAround(karmanTrefftz, 2, 0, 3.92596).lift,
  ),
  ...[
    [0, 0.2414],
    [0.25, 0.2517],
    [0.5, 0.2919],
  ].map(([mach, lift]) =>
    REGRESSION.check(
      `NACA 0012 at 2° and Mach ${mach}: lift`,
      toLastDigit(lift),
      () => naca0012(2, mach).lift,
    ),
  ),
  closedForm('Prandtl and Schlichting’s friction law').check(
    'Flat plate at a Reynolds number of 6 million: drag',
    within((2 * 0.455) / Math.log10(6e6) ** 2.58, 0.03),
    () => 2 * sideDrag(1, 6e6),
  ),
  PAPER.at('a fit to table 1').check(
    'Rigid NACA 0012 at Mach 0.5: rise of the drag with the square of the lift',
    within(0.004895, 0.1),
    () => (naca0012(4, 0.5).drag - naca0012(0, 0.5).drag) / naca0012(4, 0.5).lift ** 2,
  ),
  ofStandIn('tail travel when fast, in m', within(0.0183, WIDEST), ([fast]) => fast.motion[1]),
  ofStandIn(
    'lift when fast',
    within(0.36, WIDEST),
    ([fast]) => fast.air.lift,
    knownMiss(STAND_IN, 0.40669, ANALYSIS),
  ),
  ofStandIn(
    'work when slow, in J',
    within(1.141, WIDEST),
    (flights) => workOf(flights[1]),
    knownMiss(STAND_IN, 0.91109, ANALYSIS),
  ),
  ofStandIn(
    'drag when fast',
    within(0.009097, 0.05),
    ([fast]) => fast.air.drag,
    knownMiss(
      'Our drag is an integral estimate for a layer that is turbulent from the nose, on an inviscid flow that it does not act back on. The paper’s is from RANS. A flat plate’s drag and the rise with lift are met, so we left the estimate’s constant as it is.',
      0.0108,
      ANALYSIS,
    ),
  ),
  PAPER.at('table 1, which has 1.037').check(
    'Solid wings: drag of the 6 mm shape over that of the 10 mm one',
    bounded({ least: 1.024, most: 1.05 }),
    () =>
      solidWing()[0].air.drag /
      solidWing({ 'wing.incidence': 5.3, 'wing.reflex': -0.0047 })[0].air.drag,
  ),
  ofCantilever('60 kN, open filter', presets['airfoil-cantilever'], 4360),
  ofCantilever('60 kN, open filter, 10,000 cells', cantilever(60e3, 'open', 200), 4360, 0.03),
  ofCantilever('240 kN, close filter, 10,000 cells', cantilever(240e3, 'close', 200), 67_000),
  TABLE_2.at('which has 0.972').check(
    'Airfoil: drag over the solid wing’s',
    bounded({ least: 0.9, most: 0.99 }),
    metric(morphing, 'dragRatio'),
  ),
  TABLE_2.check('Airfoil: mass after step 2', within(0.438, 0.1), metric(morphing, 'volume')),
  TABLE_2.check(
    'Airfoil: mass after step 1',
    within(0.695, 0.1),
    metric(morphing, 'firstVolume'),
    knownMiss(
      'Nothing in step 1 counts the mass, so it is what the optimizer’s path leaves. That path differs with our flow model, our coarse mesh and our floor under the lift.',
      0.4919,
    ),
  ),
  trend(
    'Step 1 saves over 1 % of the drag, and meets its limits to 1 %',
    (m) => m.firstDragRatio < 0.99 && m.firstBreach <= 0.01,
  ),
  trend(
    'Step 2 is lighter and less grey than step 1',
    (m) => m.volume < m.firstVolume && m.greyness < m.firstGreyness,
  ),
  trend(
    'Step 2’s drag is within 1 % of step 1’s',
    (m) => Math.abs(m.dragRatio / m.firstDragRatio - 1) < 0.01,
  ),
];
