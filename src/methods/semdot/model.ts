import { mean } from '../../core/numbers.ts';
import { compose, type Operation } from '../../core/operation.ts';
import { THRESHOLDS, designSpace, type Variant } from '../../density/design-space.ts';
import { isConstrained } from '../../density/keys/features.ts';
import type { DensityModel } from '../../density/model.ts';
import { settingsOf } from '../../density/settings.ts';
import { holdPassive } from '../../design/passive.ts';
import type { Field } from '../../mesh/field.ts';
import { cellCount } from '../../mesh/grid.ts';
import type { Bounds, Optimizer } from '../../optimize/formulation.ts';
import { annotated, type Frame, type RunContext } from '../../optimize/frame.ts';
import { withSvanbergSteps } from '../../optimize/mma.ts';
import { scaledMma } from '../../optimize/scaled-mma.ts';
import { cellsToNodes } from './lattice.ts';
import { lengthWarnings, limitsOf } from './limits.ts';
import { correctedObjective, semdotPhysics, weighSensitivities } from './physics.ts';
import type { SemdotProblem } from './schema.ts';
import { boundaryFields, smoothEdges, type SmoothDesign } from './smooth-edges.ts';
import { isHeated } from './subject.ts';

/** The last is for a design that comes without its threshold: so steep that just its volume lies above that. */
const BETAS = { first: 0.5, given: 100 };

/**
 * The paper scales nothing, and Svanberg's least curvature of 10⁻⁵ then damps MMA by about this share of a mean
 * derivative: its derivatives add up to some 50 for a structure and 1 for a mechanism, and the volume's adds its part.
 */
function convexityOf(problem: SemdotProblem): number {
  const total = 'output' in problem ? 1 : 50;
  return 1e-5 * cellCount(problem.domain) * (1 / total + problem.volumeFraction / 2);
}

/** The step's own sharpening takes the place of a projection, and the stiffness is linear in X. */
const SETTINGS = { penalty: 1, projection: { type: 'none', beta: 1, eta: 0.5 } } as const;

/**
 * For a structure that has its boundary, but an eighth of its material in cells that are less than
 * half full. A heat sink always ends in such twigs.
 */
function sliverWarnings(
  problem: SemdotProblem,
  shares: Float64Array,
  boundaryError: number,
): string[] {
  const slivers = mean(shares.map((share) => (share < 0.5 ? share : 0)));
  if (isHeated(problem) || boundaryError > 0.05 || slivers < mean(shares) / 8) return [];
  return [
    'Some members are thinner than a cell, so the analysis cannot resolve them. Raise the volume fraction or the resolution.',
  ];
}

/**
 * Fu, Long and Rolfe: analyse the cells' solid shares X, move the variables x by MMA, filter them, and
 * cut a smooth boundary through the cells, which gives the next X. The cut is not differentiated,
 * and X is never copied back into x.
 */
export function semdotModel(problem: SemdotProblem, context: RunContext): DensityModel {
  const { domain, intervals, sharpening, optimizer, stop } = problem;
  const { voidRatio } = problem.material;
  const physics = semdotPhysics(problem, context);
  const { cells } = physics;
  let [steps, alteration] = [0, Infinity];
  let nominal: SmoothDesign;
  const beta = (): number => BETAS.first + sharpening * Math.max(0, steps - 1);

  /** Eqs. 8 and 9. */
  function cut(variant: Variant): Operation {
    const shift = variant === 'nominal' ? 0 : THRESHOLDS[variant] - 0.5;
    const smooth = smoothEdges(domain, intervals, voidRatio, shift);
    return (filtered) => {
      const design = smooth(filtered, beta());
      if (variant === 'nominal') nominal = design;
      return { value: design.shares, pullback: (gradient) => gradient };
    };
  }

  /** The outer move limit narrows the bounds themselves, and the asymptotes close in with them. */
  function update({ lower, upper }: Bounds): Optimizer {
    const near = { lower: lower.slice(), upper: upper.slice() };
    const mma = scaledMma(near);
    return {
      ...mma,
      step(x, evaluation, move) {
        for (let e = 0; e < x.length; e++) {
          near.lower[e] = Math.max(lower[e], x[e] - optimizer.outerMove);
          near.upper[e] = Math.min(upper[e], x[e] + optimizer.outerMove);
        }
        const next = mma.step(x, evaluation, move);
        // Σ |Δx| / Σ x
        alteration = mean(next.map((value, e) => Math.abs(value - x[e]))) / (mean(next) || 1);
        steps++;
        return next;
      },
    };
  }

  /** Without its design, a given density has its boundary where it is one half. */
  function givenBoundary(shares: Field, design?: Field<ArrayLike<number>>): Frame['fields'] {
    if (!design) {
      const levelSet = cellsToNodes(domain.cells)(shares.data).map((share) => share - 0.5);
      return { ...boundaryFields(domain, shares, levelSet), outline: () => shares };
    }
    const filter = designSpace(settingsOf(problem, SETTINGS).settings, physics).map({}, 'nominal');
    const smooth = smoothEdges(domain, intervals, voidRatio);
    const { levelSet } = smooth(filter(cells.fromField(design)).value, BETAS.given);
    return boundaryFields(domain, shares, levelSet);
  }

  return {
    ...physics,
    settings: SETTINGS,
    leastDesign: voidRatio,
    constraints: limitsOf(problem, context.workspace, beta),
    warnings: lengthWarnings(problem),
    space: (usual) => ({
      ...usual,
      map: (stage, variant) =>
        compose(usual.map(stage, 'nominal'), cut(variant), holdPassive(usual.passive)),
    }),
    stages: ([usual]) => [
      isConstrained(problem)
        ? { ...usual, steps: 150 }
        : { ...withSvanbergSteps(usual, optimizer.move), convexity: convexityOf(problem) },
    ],
    optimizer: (_, { bounds }) => update(bounds),
    stop: () => ({
      ...stop,
      test: () => alteration <= stop.change && nominal.boundaryError <= stop.boundaryError,
    }),
    solve(shares, penalty) {
      const solution = physics.solve(shares, penalty);
      const metrics: Frame['metrics'] = {};
      return {
        ...solution,
        objectives: () =>
          solution.objectives().map(({ value, gradient }) => {
            if (problem.sensitivity === 'penalized')
              metrics.correctedObjective = correctedObjective(problem, shares, value, gradient);
            return { value, gradient: weighSensitivities(problem, shares, gradient) };
          }),
        describe(shown) {
          const own = solution.describe(shown);
          return { ...own, metrics: { ...own.metrics, ...metrics } };
        },
      };
    },
    decorate(frame, given) {
      const shares = frame.fields.density?.() ?? cells.toField(cells.volumes);
      if (given) return annotated(frame, { fields: givenBoundary(shares, given.design) });
      const { boundaryError, threshold, levelSet } = nominal;
      return annotated(frame, {
        metrics: { alteration, boundaryError, threshold, beta: beta() },
        fields: boundaryFields(domain, shares, levelSet),
        warnings: frame.outcome ? sliverWarnings(problem, shares.data, boundaryError) : [],
      });
    },
  };
}
