export interface Strategy {
  label: string;
  /** When the tangent is factored: at every Newton step, or at a design's first, or at some designs' first. */
  factors: 'step' | 'design' | 'period';
  /** When the tangent that the approximations aim at is assembled. With `never`, old factors stand in for it. */
  assembles: 'step' | 'solve' | 'never';
  /** Whether the adjoint, too, is solved by approximations. */
  adjoint: boolean;
}

/** Under the paper's names. */
export const STRATEGIES = {
  N: { label: 'N: Newton', factors: 'step', assembles: 'step', adjoint: false },
  MN: { label: 'MN: modified', factors: 'design', assembles: 'never', adjoint: false },
  upK1: { label: 'upK1', factors: 'design', assembles: 'step', adjoint: false },
  upK1g: { label: 'upK1g', factors: 'design', assembles: 'step', adjoint: true },
  upK100: { label: 'upK100', factors: 'design', assembles: 'solve', adjoint: false },
  upK100g: { label: 'upK100g', factors: 'design', assembles: 'solve', adjoint: true },
  upK03K100g: { label: 'upK03K100g', factors: 'period', assembles: 'solve', adjoint: true },
} satisfies Record<string, Strategy>;

export type StrategyName = keyof typeof STRATEGIES;
