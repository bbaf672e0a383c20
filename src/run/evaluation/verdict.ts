// Evaluations as scores and sentences.
import { describeConstraint } from '../../optimize/constraint-check.ts';
import type { DesignEvaluation, Rival, Thresholding } from './evaluation.ts';

const asSentence = (clause: string): string => `${clause[0].toUpperCase()}${clause.slice(1)}.`;

/** Per cent of the rival's performance. Only a valid design has a score. Both objectives are minimized. */
export function scoreOf({ valid, sample }: DesignEvaluation, rival?: Rival): number | undefined {
  if (!valid || !sample || !rival || rival.miss) return undefined;
  const ratio = sample.objective / rival.objective;
  // A negative objective is better the larger it is.
  const score = 100 * (rival.objective < 0 ? Math.max(0, ratio) : 1 / ratio);
  return Number.isFinite(score) && score >= 0 ? score : undefined;
}

/** What to tell someone about their drawing. `spent` is whether its budget is used up. */
export function challengeVerdict(
  evaluation: DesignEvaluation,
  rival?: Rival,
  spent = false,
): string {
  const { faults, constraints, sample } = evaluation;
  if (faults.length > 0 || !sample) return `It does not work yet. ${faults[0]}`;
  const broken = constraints.filter(({ met }) => !met).map(describeConstraint);
  if (broken.length > 0) return `It does not count yet. ${asSentence(broken.join('; '))}`;
  if (!rival) return 'It works. The optimizer is still working on its own design.';
  if (rival.miss) return `You beat the optimizer, whose own design fails: ${rival.miss}.`;
  const score = Math.round(
    scoreOf(evaluation, rival) ?? (sample.objective < rival.objective ? Infinity : 0),
  );
  if (score > 100)
    return 'You beat the optimizer. It only finds local optima, and its filter forbids thin members.';
  if (score === 100) return 'That equals the optimizer.';
  if (spent) return 'The material is spent. Erase some to use it elsewhere.';
  return score > 85 ? 'That is close.' : 'It works. Now make it better.';
}

/** Whether thresholding cut a member that the design needs: the objective worsens by about its own size. */
export function fallsApart({ grey, sample, faults }: Thresholding): boolean {
  if (!sample || faults.length > 0) return true;
  return sample.objective - grey.objective > 0.9 * Math.abs(grey.objective);
}

/** What thresholding did to the objective, and to each limit. It keeps the volume, which is named only if it is too large. */
export function thresholdVerdict(thresholding: Thresholding): string {
  const { grey, sample, constraints, valid, faults } = thresholding;
  const cause = faults.at(0)?.split(/\.(?: |$)/)[0];
  if (cause) return `it fails: ${cause[0].toLowerCase()}${cause.slice(1)}`;
  if (!sample || fallsApart(thresholding)) return 'it falls apart';
  const limits = constraints.filter(({ name, met }) => name !== 'volume' || !met);
  const change = (100 * (sample.objective - grey.objective)) / Math.abs(grey.objective);
  const weighs = 'minimize' in grey.problem && grey.problem.minimize === 'volume';
  const gain =
    Math.abs(change) < 0.05
      ? 'no different'
      : `${Math.abs(change).toFixed(1)} % ${change > 0 ? 'worse' : 'better'}`;
  const summary = !valid ? 'it breaks a limit' : weighs ? 'it meets its limits' : gain;
  return limits.length > 0 ? `${summary}: ${limits.map(describeConstraint).join('; ')}` : summary;
}
