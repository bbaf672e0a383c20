// Whether a design of solid and void answers its problem: it must carry its loads, and meet every limit.
import { NumericalError, messageOf, unlessItFails } from '../../core/errors.ts';
import { formatNumber } from '../../core/numbers.ts';
import { valueAt, withValue } from '../../core/paths.ts';
import { VOLUME_TOLERANCE } from '../../responses/volume.ts';
import { resample, type Field } from '../../mesh/field.ts';
import { cellShape } from '../../mesh/grid.ts';
import { goalOf, methodNamed, type Problem } from '../../methods/registry.ts';
import type { ConstraintCheck } from '../../optimize/constraint-check.ts';
import { analyseSample, type Sample } from '../samples.ts';
import { Attachment } from './attachment.ts';
import { budgetOf, solidCells } from './drawing.ts';
import type { DesignEvaluation } from './evaluation.ts';
import { manufacturingChecks } from './manufacturing.ts';

/** With a void so many times as stiff, a design that bears its own load responds within this factor. */
const VOID_TEST = { stiffening: 4, change: 1.5 };

const LEANS_ON_VOID = 'Only the void holds it together. Close its gaps, or brace it.';

/** Void is a very soft solid, so a loose or hinged design still has a response, but one that depends on the void. */
function leansOnVoid(sample: Sample, design?: Field<ArrayLike<number>>): boolean {
  const { problem, fields } = sample;
  const path = ['material', 'voidRatio'];
  const ratio = valueAt(problem, path);
  // The filler of a heat sink is meant to act.
  if (typeof ratio !== 'number' || 'sinks' in problem || methodNamed(problem.method).voidActs)
    return false;
  const stiffer = withValue(problem, path, Math.min(0.5, VOID_TEST.stiffening * ratio));
  const other = unlessItFails(() => analyseSample(stiffer, fields.density, design));
  if (!other) return false;
  const changes = [
    other.objective / sample.objective,
    other.metrics.compliance / sample.metrics.compliance,
  ];
  return changes.some((change) => change > VOID_TEST.change || change < 1 / VOID_TEST.change);
}

/** What the analysis shows to be wrong with a design whose parts are all joined. */
function responseFault(sample: Sample, design?: Field<ArrayLike<number>>): string | undefined {
  const { problem, objective, metrics, fault, constraints = [] } = sample;
  const goal = goalOf(problem);
  if (metrics.leak) return 'It leaks: the fluid reaches a vent.';
  // A method's fault may be one of its limits. Its further sentences advise on a run, and not on a design.
  if (fault && constraints.every(({ met }) => met)) return fault.replace(/\. [A-Z].*/, '.');
  const own = methodNamed(problem.method).faultOf?.(problem, metrics);
  if (own) return own;
  if (leansOnVoid(sample, design)) return LEANS_ON_VOID;
  if (goal.maximizes && objective >= 0)
    return `It works the wrong way, or not at all: its ${goal.name.toLowerCase()} is ${formatNumber(-objective, 3)}.`;
  return undefined;
}

function volumeChecks(problem: Problem, solid: Uint8Array): ConstraintCheck[] {
  const budget = budgetOf(problem);
  if (budget === undefined) return [];
  const [value, limit] = [solid.reduce((sum, cell) => sum + cell), budget].map(
    (count) => count / solid.length,
  );
  return [{ name: 'volume', value, limit, met: value <= limit + VOLUME_TOLERANCE, percent: true }];
}

/**
 * Cuts a density at one half, enforces the passive cells, and evaluates that. A method whose design is a table
 * needs it beside the density. An ill-posed problem may throw an `InputError`.
 */
export function evaluateDesign(
  problem: Problem,
  density: Field<ArrayLike<number>>,
  design?: Field<ArrayLike<number>>,
): DesignEvaluation {
  const shape = cellShape(problem.domain);
  const solid = solidCells(problem, resample(density, shape));
  const attachment = new Attachment(problem, solid);
  const faults = attachment.itemFaults();
  let sample: Sample | undefined;
  try {
    // A load on void would keep a nonlinear solver busy for minutes, and to no purpose.
    if (faults.length === 0) sample = analyseSample(problem, { shape, data: solid }, design);
  } catch (error) {
    if (!(error instanceof NumericalError)) throw error;
    faults.push(`It cannot be analysed. ${messageOf(error)}`);
  }
  if (sample) {
    // The forces of a fluid that leaks are not those on a wall.
    const force = sample.metrics.leak || sample.fault ? undefined : sample.fields.force;
    const fault = attachment.pieceFault(force) ?? responseFault(sample, design);
    if (fault) faults.push(fault);
  }

  const constraints = [
    ...(faults.length === 0 ? (sample?.constraints ?? []) : []),
    ...manufacturingChecks(problem, solid),
    ...volumeChecks(problem, solid),
  ];
  const valid = faults.length === 0 && constraints.every(({ met }) => met);
  return { sample, faults, constraints, valid };
}
