// An elastic structure under limits: K(ρ) u = f + weight(ρ) in each load case, and K φ = λ M φ.
import { InputError } from '../../core/errors.ts';
import { dot } from '../../core/numbers.ts';
import { INTERPOLATIONS } from '../../design/interpolation.ts';
import { addScaled, combine } from '../../linalg/dense.ts';
import { ModeFinder } from '../../linalg/modes.ts';
import { cellShape, nodeShape } from '../../mesh/grid.ts';
import { unit } from '../../mesh/vectors.ts';
import { outputProbe, springDiagonal, type Mechanism } from '../../problem/actuation.ts';
import { caseMetrics } from '../../problem/load-cases.ts';
import type { RunContext } from '../../optimize/frame.ts';
import type { DesignScene } from '../../problem/scene.ts';
import { passiveCells, nameOf } from '../../problem/selection.ts';
import { requireHeld } from '../../problem/stability.ts';
import { structureResponse } from '../../problem/structure-response.ts';
import {
  fixedUnknowns,
  loadsByCase,
  loadVector,
  nodalLoad,
  type NodalLoad,
} from '../../problem/structure.ts';
import { bulkOf, longestPeriod, massOf, periodOf, pointMasses, type Massive } from './inertia.ts';
import type { DemandingProblem } from './settings.ts';
import { missed } from './verdict.ts';
import { stressLimit, type ThroughState } from './stress-limit.ts';
import type { Findings, Study, Term } from './study.ts';

export type DemandingStructure = DemandingProblem & DesignScene & (Massive | (Massive & Mechanism));

/** Enough to see the slowest mode change places with others. */
const MODE_COUNT = 3;

/** Each as weights l, for which lᵀu is the place's mean travel along its direction. */
function gaugesOf(problem: DemandingStructure): NodalLoad[] {
  return (problem.limits?.displacement ?? []).map(({ at, direction }, index) => {
    const path = ['limits', 'displacement', index];
    if (Math.hypot(...direction) > 0)
      return nodalLoad(problem, { at, force: unit(direction), spread: 'uniform' }, path);
    throw new InputError(`${nameOf(path)} has no direction. Give it one.`, path);
  });
}

/** Weight alone is a load case too. A structure that only vibrates needs none. */
function casesOf(problem: DemandingStructure): NodalLoad[][] {
  const { loads, gravity, minimize, limits } = problem;
  const limited = limits?.stress !== undefined || Boolean(limits?.displacement.length);
  if (minimize === 'volume' && !limited)
    throw new InputError(
      'With no limit, the least material is none. Add a limit on stress or deflection.',
      ['limits'],
    );
  if (loads.length === 0 && gravity) return [[]];
  return loads.length === 0 && minimize === 'period' && !limited ? [] : loadsByCase(problem);
}

export function structureStudy(
  problem: DemandingStructure,
  context: RunContext,
  exactness = 1e-4,
): Study {
  const { domain, material, gravity, limits, minimize = 'compliance' } = problem;
  const dimensions = domain.cells.length;
  const passive = passiveCells(problem);
  const fixed = fixedUnknowns(problem);
  const [groups, gauges] = [casesOf(problem), gaugesOf(problem)];
  const port = 'output' in problem ? outputProbe(problem, problem.output) : undefined;
  const carried = gravity || minimize === 'period' ? pointMasses(problem) : [];
  requireHeld(domain, fixed, passive, [
    ...groups.flat(),
    ...gauges,
    ...carried,
    ...(port ? [port] : []),
  ]);

  const applied = groups.map((loads) =>
    loads.length > 0 ? loadVector(loads, fixed) : new Float64Array(fixed.length),
  );
  const cases = applied.map((load) => ({ load: load.slice() }));
  const probes = gauges.map((gauge) => loadVector([gauge], fixed));
  const output = port && loadVector([port], fixed);
  const diagonal = 'springs' in problem ? springDiagonal(problem, fixed.length) : undefined;
  const { evaluate, states, system, fields } = structureResponse(
    context,
    problem,
    { fixed, diagonal },
    cases,
  );
  const [toWeight, toMass] = [massOf(problem, 'weight'), massOf(problem, 'vibration')];

  const spendsAll = carried.length === 0 && (minimize === 'period' || problem.loads.length === 0);

  function analyst(): ReturnType<Study['analyst']> {
    const limitStress = limits?.stress
      ? stressLimit(domain, material, limits.stress, cases.length)
      : undefined;
    const finder =
      minimize === 'period'
        ? new ModeFinder(system, fixed.length, MODE_COUNT, exactness)
        : undefined;
    /** Kept from step to step, as first guesses. */
    const adjoints: Record<string, Float64Array> = {};
    function adjointOf(name: string, load: Float64Array): Float64Array {
      system.solve(load, (adjoints[name] ??= new Float64Array(fixed.length)));
      return adjoints[name];
    }

    return (density, penalty) => {
      const stiffness = INTERPOLATIONS[problem.interpolation](
        density.length,
        penalty,
        material.voidRatio,
      )(density);
      const weight = gravity ? toWeight(density, penalty) : undefined;
      cases.forEach(({ load }, index) =>
        weight?.value.forEach((mass, node) => {
          const down = dimensions * node + 1;
          load[down] = fixed[down] ? 0 : applied[index][down] - (gravity ?? 0) * mass;
        }),
      );
      evaluate(stiffness.value);

      /** d(lᵀu) = λᵀ (df − dK u), with K λ = l. In a compliance l is f itself, so df counts twice. */
      function derivativesOf(
        adjoint: Float64Array,
        state: Float64Array,
        loadCounts = 1,
      ): Float64Array {
        const products = new Float64Array(density.length);
        system.addProducts(products, -1, adjoint, state);
        const gradient = stiffness.pullback(products).slice();
        if (!weight || !gravity) return gradient;
        const sags = weight.value.map((_, node) => -gravity * adjoint[dimensions * node + 1]);
        return addScaled(gradient, loadCounts, weight.pullback(sags));
      }
      function travels(name: string, probe: Float64Array): Term[] {
        const adjoint = adjointOf(name, probe);
        return states.map((state) => ({
          value: dot(probe, state),
          gradient: derivativesOf(adjoint, state),
        }));
      }

      const works = cases.map(({ load }, index) => dot(load, states[index]));
      const findings: Findings = {
        objectives: [],
        limits: [],
        metrics: {},
        fields: states.length > 0 ? fields(stiffness.value) : {},
      };
      const { objectives, metrics } = findings;
      if (works.length > 0)
        metrics[output ? 'inputWork' : 'compliance'] = works.reduce((sum, work) => sum + work);
      if (!output) Object.assign(metrics, caseMetrics(problem, works));

      if (minimize === 'compliance') {
        const each = output
          ? travels('output', output)
          : states.map((state, index) => ({
              value: works[index],
              gradient: derivativesOf(state, state, 2),
            }));
        const sum = each.reduce((a, b) => ({
          value: a.value + b.value,
          gradient: combine([1, a.gradient], [1, b.gradient]),
        }));
        objectives.push(...(problem.loadCases === 'worst' ? each : [sum]));
        if (output) metrics.outputDisplacement = -Math.max(...objectives.map(({ value }) => value));
      }

      limits?.displacement.forEach(({ max }, index) => {
        const each = travels(`gauge ${index}`, probes[index]);
        if (index === 0) metrics.deflection = Math.max(...each.map(({ value }) => value));
        for (const { value, gradient } of each)
          findings.limits.push({
            name: `gauge ${index}`,
            value: value / max,
            gradient: combine([1 / max, gradient]),
            failure: () =>
              missed(
                `The place of ${nameOf(gauges[index].path).toLowerCase()} moves by`,
                value,
                max,
              ),
          });
      });

      if (limitStress && limits?.stress) {
        const through: ThroughState = (index, load) =>
          derivativesOf(adjointOf(`stress ${index}`, load), states[index]);
        const found = limitStress(density, states, through);
        findings.limits.push(found);
        metrics.maxStress = found.value * limits.stress;
        findings.fields.stress = () => ({ shape: cellShape(domain), data: found.stresses });
      }

      if (finder) {
        const mass = toMass(density, penalty);
        const modes = finder.find(
          Float64Array.from(fixed, (held, i) =>
            held ? 0 : mass.value[Math.floor(i / dimensions)],
          ),
        );
        objectives.push(longestPeriod(modes, system, stiffness, mass));
        [metrics.frequency, metrics.secondFrequency] = modes.map((mode) => 1 / periodOf(mode));
        findings.fields.mode = () => ({
          shape: [...nodeShape(domain), dimensions],
          data: modes[0].shape,
        });
      }
      if (spendsAll) findings.bulk = bulkOf(density, penalty);
      return findings;
    };
  }

  return {
    passive,
    voidRatio: material.voidRatio,
    system,
    monotone: !output && !gravity && minimize !== 'period' && !limits?.stress,
    analyst,
  };
}
