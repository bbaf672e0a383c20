import { InputError } from '../../core/errors.ts';
import { dot } from '../../core/numbers.ts';
import type { Differentiable, Operation } from '../../core/operation.ts';
import type { DesignSpace } from '../../density/design-space.ts';
import { elasticity } from '../../density/elasticity.ts';
import type { DensityModel } from '../../density/model.ts';
import { USUAL_PROJECTION } from '../../density/settings.ts';
import { warmStart } from '../../density/start.ts';
import { feasibleFractions } from '../../design/passive.ts';
import { concatenate, combine } from '../../linalg/dense.ts';
import { annotated, type RunContext } from '../../optimize/frame.ts';
import { formatPercent } from '../../views/wording.ts';
import { alternatingPhases, fractionMap } from './alternating.ts';
import { meshFields, polygonDiscretization } from './discretization.ts';
import { budgetsOf, designOf, fractionsFrom, split, tableOf, type Fractions } from './fractions.ts';
import { mixtureSpace } from './mixture.ts';
import { canAlternate, type PolygonalProblem } from './schema.ts';
import { tessellationOf } from './tessellation.ts';

/** A design for another problem fades by this share, since the update cannot regrow a zero. */
const FADE = 0.3;

const IDLE_FILTER =
  'The filter does not reach past one polygon. Raise its radius, or add polygons.';

/** Eq. 22: Eₑ = Σ yⱼᵠ Eⱼ over the solids and the void, from (ρ, y₁, y₂, …). The void's fraction is 1 − ρ. */
function phaseModulus(moduli: number[], density: Float64Array, penalty: number): Differentiable {
  const count = density.length / moduli.length;
  const [value, derivatives] = [new Float64Array(count), new Float64Array(density.length)];
  for (let j = 0; j < density.length; j++) {
    const empty = j < count;
    const modulus = moduli[empty ? moduli.length - 1 : Math.floor(j / count) - 1];
    const y = Math.max(0, empty ? 1 - density[j] : density[j]);
    // A general power would cost as much as the solve.
    const power = modulus * (penalty === 3 ? y * y : y ** (penalty - 1));
    value[j % count] += power * y;
    derivatives[j] = empty ? -penalty * power : penalty * power;
  }
  return { value, pullback: (by) => derivatives.map((each, j) => each * by[j % count]) };
}

/** Cui, Cui, Li and Wang: several materials on polygons, by the alternating active-phase algorithm, or else by MMA. */
export function polygonalModel(
  problem: PolygonalProblem,
  { workspace, start }: RunContext,
): DensityModel {
  const { domain, phases, filter } = problem;
  const polygons = tessellationOf(problem);
  const mesh = polygonDiscretization(problem, polygons, workspace);
  const { cells } = mesh;
  const [count, budgets] = [cells.volumes.length, budgetsOf(problem)];
  const moduli = [...phases.map(({ stiffness }) => stiffness), problem.material.voidRatio];
  const interpolate = (density: Float64Array, penalty: number): Differentiable =>
    phaseModulus(moduli, density, penalty);
  const body = elasticity(problem, { workspace }, { mesh, interpolate });

  const alternates = canAlternate(problem);
  const modeA = alternates && filter.type === 'sensitivity';
  const filters = (length: number): Operation[] =>
    Array.from({ length }, () => cells.filter(filter));
  const toDensity = fractionMap(alternates && !modeA ? filters(moduli.length) : [], count);
  // The paper counts the volume of the filtered fractions, also in mode A.
  const smooth = cells.filter(filter)(cells.volumes).pullback;
  const costs = combine([1 / count, smooth(cells.volumes)]);
  const counted = modeA ? { ...cells, mean: (y: Float64Array) => dot(costs, y) } : cells;

  /** Passive solid is of the stiffest phase. */
  function startingFractions(): Fractions {
    const [solid] = feasibleFractions(cells.passive, cells.volumes);
    if (solid > budgets[0] + 1e-12)
      throw new InputError(
        `Kept solid fills ${formatPercent(solid)} of the shape, with the stiffest material. Raise its volume fraction or keep less solid.`,
        ['phases', 0, 'volumeFraction'],
      );
    const given = start && fractionsFrom(problem, polygons, start.design);
    return budgets.map((budget, phase) => {
      const own = given?.[phase] ?? costs.map(() => budget);
      const faded = start?.warm ? warmStart(own, budget, { fade: FADE, least: 0 }) : own;
      return faded.map((y, e) => (cells.passive[e] === 1 ? Number(phase === 0) : y));
    });
  }

  function spaceOf(usual: DesignSpace): DesignSpace {
    if (!alternates) {
      const solids = (): Fractions => startingFractions().slice(0, -1);
      // The table holds the fractions as they are analysed, since the design map cannot be undone.
      return mixtureSpace(usual, filters(phases.length - 1), solids, (_, density) => {
        const [solid, ...rest] = split(density, count);
        return designOf(domain, polygons, [...rest, solid.map((rho) => 1 - rho)]);
      });
    }
    const lower = new Float64Array(moduli.length * count);
    return {
      ...usual,
      bounds: { lower, upper: lower.map(() => 1) },
      map: () => toDensity,
      startFrom: () => concatenate(...startingFractions()),
      toField: (x) => designOf(domain, polygons, split(x, count)),
    };
  }

  return {
    ...body,
    settings: {
      volumeFraction: 1 - budgets[phases.length],
      // From the full penalty, MMA would leave the softer materials in lumps.
      continuation: { beta: true, penalty: !alternates && phases.length > 1 && !start, every: 25 },
      filter: { ...filter, type: alternates ? 'none' : 'density' },
      ...(!alternates && { projection: USUAL_PROJECTION }),
      optimizer: { ...problem.optimizer, type: alternates ? 'oc' : 'mma' },
    },
    // Stiffer material draws more stress at the same strain.
    stress: body.stress && {
      ...body.stress,
      modulus: (density) => phaseModulus(moduli.with(-1, 0), density, 1),
    },
    volumeLimits: phases.map((_, k) => ({
      cells: counted,
      fraction: budgets[k],
      offset: (k + 1) * count,
    })),
    space: spaceOf,
    optimizer: (usual, formulation) =>
      alternates
        ? alternatingPhases(
            { ...cells, moduli, budgets, costs, smooth: modeA ? smooth : undefined },
            formulation,
          )
        : usual,
    densityOf: (density, design = density) =>
      toDensity(concatenate(...fractionsFrom(problem, polygons, design))).value,
    warnings: filter.radius <= Math.sqrt(polygons.area / count) ? [IDLE_FILTER] : [],
    solve(density, penalty) {
      const solution = body.solve(density, penalty);
      return {
        ...solution,
        describe(shown) {
          const { metrics, fields } = solution.describe(shown);
          const solids = split(shown, count).slice(1);
          const volumes = solids.map((y) => counted.mean(y));
          volumes.forEach((volume, k) => (metrics[`volume${k + 1}`] = volume));
          return {
            metrics: { ...metrics, volume: volumes.reduce((a, b) => a + b), area: polygons.area },
            fields: { ...fields, ...meshFields(polygons), fractions: () => tableOf(solids) },
          };
        },
      };
    },
    // Files keep a given design's table as it was.
    decorate(frame, given) {
      if (!given) return frame;
      const fractions = fractionsFrom(problem, polygons, given.design ?? given.density);
      return annotated(frame, { fields: { design: () => designOf(domain, polygons, fractions) } });
    },
  };
}
