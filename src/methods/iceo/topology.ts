import type { Workspace } from '../../linalg/workspace.ts';
import { resample } from '../../mesh/field.ts';
import type { Evaluation } from '../../optimize/formulation.ts';
import type { Frame, RunContext } from '../../optimize/frame.ts';
import { iterate } from '../../optimize/iterate.ts';
import { scaledMma } from '../../optimize/scaled-mma.ts';
import { islandsBelow, piecesBelow } from './contour.ts';
import { liesOnAxis } from './outlines.ts';
import { porousPump } from './porous-pump.ts';
import type { Pump } from './pump.ts';
import { CUT, spacingOf, type IceoProblem } from './schema.ts';
import { solveSharp } from './sharp-pump.ts';
import { channelFields, flowMetrics } from './whole-channel.ts';

/** The size of a good pump's Q at a voltage of 1. The symmetric start has none, and its derivatives are tiny. */
const USUAL_FLOW = 1e-3;

const STALL_WINDOW = 10;

/** The last frame, with the fields of the design's contour in the hard-wall model. */
function withSharpWalls(
  frame: Frame,
  problem: IceoProblem,
  pump: Pump,
  workspace: Workspace,
): Frame {
  const islands = islandsBelow(pump, problem.contour, spacingOf(problem));
  const { metrics, fields } = solveSharp(problem, islands, workspace);
  const empty = `γ is nowhere below ${problem.contour}, so sharp walls leave an empty channel. Design for longer, or raise the contour.`;
  return {
    ...frame,
    metrics: { ...frame.metrics, sharpFlowRate: metrics.flowRate, sharpNetFlow: metrics.netFlow },
    fields: { ...frame.fields, ...fields() },
    warnings: islands.length > 0 ? [] : [empty],
  };
}

/**
 * Gregersen, Okkels, Bazant and Bruus: solve for the charge, the flow and their adjoints, and let MMA
 * move γ, with no filter and no limit on volume. Q is minimized, so the pump works towards the left.
 */
export function* designTopology(
  problem: IceoProblem,
  { workspace, start }: RunContext,
): Generator<Frame, void> {
  const { initial, optimizer, stop } = problem;
  const { shape, pump, netFlow } = porousPump(problem, workspace);
  const fields = channelFields(problem, pump);
  // A design of islands has a single row.
  const given = start && start.design.shape[0] > 1 ? start : undefined;
  const design = given
    ? resample(given.design, shape).map((solid) => Math.min(1, solid))
    : new Float64Array(shape[0] * shape[1]).fill(1 - initial.gamma);
  const sharp = problem.walls === 'sharp';
  // Sharp walls test a design that is handed over as it stands, finished or not.
  const held = sharp && given?.warm === true ? 'stopped' : undefined;

  function evaluate(x: Float64Array): Evaluation {
    const { value, pullback } = netFlow(x);
    const pieces = piecesBelow(pump, CUT.gamma, spacingOf(problem));
    const plates = pieces.filter(liesOnAxis).length;
    return {
      objectives: [{ value, gradient: pullback(1).slice() }],
      budgets: [],
      constraints: [],
      report: () => ({
        objective: value,
        metrics: { ...flowMetrics(value, pump), plates, satellites: pieces.length - plates },
        fields: { ...fields, design: () => ({ shape, data: x }) },
        solver: pump.solver(),
        warnings: [],
        withinBudget: true,
      }),
    };
  }

  const bounds = { lower: design.map(() => 0), upper: design.map(() => 1) };
  // Water turns to metal within 0.97 < γ < 0.99, so the asymptotes must come much closer than usual.
  const distances = { initialDistance: optimizer.firstStep, leastDistance: CUT.width };
  const stages = [
    {
      penalty: 1,
      steps: Infinity,
      move: optimizer.move,
      unit: USUAL_FLOW * problem.voltage ** 2,
      ...distances,
    },
  ];
  const rule = { ...stop, change: 0, window: STALL_WINDOW };
  for (const frame of iterate(
    { bounds, start: design, stages, evaluate },
    scaledMma(bounds),
    rule,
  )) {
    const outcome = held ?? frame.outcome;
    yield outcome && sharp
      ? withSharpWalls({ ...frame, outcome }, problem, pump, workspace)
      : frame;
    if (outcome) return;
  }
}
