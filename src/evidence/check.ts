import type { KnownMiss } from './known-miss.ts';
import { iterations, objectiveAt, type Analyse, type Solve } from './readings.ts';
import { near, TEN_DIGITS, within, type Bounds, type Target } from './targets.ts';

/** The kinds of evidence, in words. */
export const KINDS = {
  published: 'Published',
  'closed-form': 'Closed form',
  'reference-program': 'Reference program',
  claim: 'Claim',
  regression: 'Regression value',
};

/** Where an expected value comes from, and how far the comparison can be trusted. */
interface Provenance {
  kind: keyof typeof KINDS;
  source: string;
  /** Whether we had to guess part of the set-up. */
  inferred: boolean;
  /** Whether the reference program had to be edited to pose this problem. */
  modified?: boolean;
  /** It takes more than a few seconds: for `topoplay verify`, not for the page or the tests. */
  slow?: boolean;
}

/** A number to compare with, and how to compute ours. */
export interface Check extends Provenance, Target, KnownMiss {
  name: string;
  /** If given, the check is the statement that the computed value lies within them. */
  bounds?: Bounds;
  /** A statement gives whether it holds. */
  compute(solve: Solve, analyse: Analyse): number | boolean | Promise<number | boolean>;
}

/** A source of expected values, which makes the checks that rest on it: `PAPER.at('Fig. 2').slow.check(…)`. */
export class Evidence {
  constructor(private readonly provenance: Provenance) {}

  get inferred(): Evidence {
    return this.with({ inferred: true });
  }

  get slow(): Evidence {
    return this.with({ slow: true });
  }

  /** A place in the source, such as a figure. */
  at(place: string): Evidence {
    return this.with({ source: `${this.provenance.source}, ${place}` });
  }

  with(changes: Partial<Provenance>): Evidence {
    return new Evidence({ ...this.provenance, ...changes });
  }

  /** A target that is a statement or a band makes the check a claim, whatever its source. */
  check(name: string, target: Target, compute: Check['compute'], miss?: KnownMiss): Check {
    return { name, ...this.provenance, ...target, ...miss, compute };
  }

  /**
   * The objectives that a program printed, by iteration, and that it converged at the last of them.
   * `share` is the relative tolerance after the first update.
   */
  history(
    name: string,
    problem: object,
    printed: Record<number, number>,
    share = TEN_DIGITS,
  ): Check[] {
    const steps = Object.keys(printed).map(Number);
    return [
      ...steps.map((step) =>
        this.check(
          `${name}: objective at iteration ${step}`,
          within(printed[step], step === 1 ? TEN_DIGITS : share),
          objectiveAt(problem, step),
        ),
      ),
      this.check(`${name}: iterations`, near(Math.max(...steps), 0), iterations(problem)),
    ];
  }
}

const ofKind = (kind: Provenance['kind']) => (source: string) =>
  new Evidence({ kind, source, inferred: false });

export const closedForm = ofKind('closed-form');
export const published = ofKind('published');
export const program = ofKind('reference-program');
export const claim = ofKind('claim');

/** What our own prototype gave. It shows a change in our code, and is no outside evidence. */
export const REGRESSION = ofKind('regression')(
  'Our own prototype of the method, which is not public',
);
