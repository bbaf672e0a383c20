import type { ConstraintCheck } from '../../optimize/constraint-check.ts';
import type { Sample } from '../samples.ts';

/** Of a design of solid and void. */
export interface DesignEvaluation {
  /** Unless it is in pieces, or could not be analysed. Its numbers mean something only if there are no `faults`. */
  sample?: Sample;
  /** Why it does not carry its loads, or does not work. */
  faults: string[];
  /** The problem's limits. Those on the response are left out while there are `faults`. */
  constraints: ConstraintCheck[];
  /** No fault, and every limit met. */
  valid: boolean;
}

export interface Thresholding extends DesignEvaluation {
  /** The design as it was, by the same analysis as the thresholded one. */
  grey: Sample;
  density: Sample['fields'][string];
}

/** The end of a fresh run. */
export interface Solution extends Sample {
  /** Why it is no answer to its problem. */
  miss?: string;
}

/** The design to beat. */
export interface Rival extends Solution {
  thresholded: boolean;
}
