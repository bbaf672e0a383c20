import { advance } from '../../density/loop.ts';
import { restDetector } from '../../density/schedule.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { resample } from '../../mesh/field.ts';
import type { Frame, RunContext } from '../../optimize/frame.ts';
import { MovingAsymptotes, SVANBERG_SETTINGS } from '../../optimize/mma.ts';
import { islandsBelow, piecesBelow } from './contour.ts';
import { liesOnAxis } from './outlines.ts';
import { porousPump } from './porous-pump.ts';
import type { Pump } from './pump.ts';
import { CUT, spacingOf, type IceoProblem } from './schema.ts';
import { solveSharp } from './sharp-pump.ts';
import { channelFields, flowMetrics } from './whole-channel.ts';

/** The size of a good pump's Q at a voltage of 1. The symmetric start has none to scale by. */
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
  const { initial, optimizer, stop, voltage } = problem;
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

  const bounds = { lower: design.map(() => 0), upper: design.map(() => 1) };
  // Water turns to metal within 0.97 < γ < 0.99, so the asymptotes must come much closer than usual.
  const mma = new MovingAsymptotes(bounds, 0, {
    ...SVANBERG_SETTINGS,
    move: optimizer.move,
    initialDistance: optimizer.firstStep,
    leastDistance: CUT.width,
  });
  const atRest = restDetector({ stop: { ...stop, change: 0 }, optimizer }, undefined, STALL_WINDOW);

  for (let iteration = 1, change = 0; ; iteration++) {
    const { value, pullback } = netFlow(design);
    const settled = iteration > 1 && atRest(change, value);
    const exhausted = iteration >= stop.maxIterations;
    const pieces = piecesBelow(pump, CUT.gamma, spacingOf(problem));
    const plates = pieces.filter(liesOnAxis).length;
    const frame: Frame = {
      iteration,
      objective: value,
      change,
      metrics: { ...flowMetrics(value, pump), plates, satellites: pieces.length - plates },
      fields: { ...fields, design: () => ({ shape, data: design }) },
      solver: pump.solver(),
      warnings: [],
      outcome: held ?? (settled ? 'converged' : exhausted ? 'max-iterations' : undefined),
    };
    yield frame.outcome && sharp ? withSharpWalls(frame, problem, pump, workspace) : frame;
    if (frame.outcome) return;
    change = advance(design, mma.update(design, pullback(1 / (USUAL_FLOW * voltage ** 2)), []));
  }
}
