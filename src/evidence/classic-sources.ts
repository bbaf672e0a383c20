import type { Source } from './sources.ts';

const STRUCTURAL = 'Structural and Multidisciplinary Optimization';
const NUMERICAL = 'International Journal for Numerical Methods in Engineering';

export const SOURCES = {
  top88: {
    authors: ['Andreassen, E.', 'Clausen, A.', 'Schevenels, M.', 'Lazarov, B. S.', 'Sigmund, O.'],
    year: 2011,
    title: 'Efficient topology optimization in MATLAB using 88 lines of code',
    journal: STRUCTURAL,
    volume: 43,
    pages: [1, 16],
    doi: '10.1007/s00158-010-0594-7',
  },
  book: {
    authors: ['Bendsøe, M. P.', 'Sigmund, O.'],
    year: 2004,
    title: 'Topology Optimization: Theory, Methods and Applications',
    publisher: 'Springer',
    doi: '10.1007/978-3-662-05086-6',
  },
  mma: {
    authors: ['Svanberg, K.'],
    year: 1987,
    title: 'The method of moving asymptotes: a new method for structural optimization',
    journal: NUMERICAL,
    volume: 24,
    pages: [359, 373],
    doi: '10.1002/nme.1620240207',
  },
  helmholtz: {
    authors: ['Lazarov, B. S.', 'Sigmund, O.'],
    year: 2011,
    title: 'Filters in topology optimization based on Helmholtz-type differential equations',
    journal: NUMERICAL,
    volume: 86,
    pages: [765, 781],
  },
  projection: {
    authors: ['Wang, F.', 'Lazarov, B. S.', 'Sigmund, O.'],
    year: 2011,
    title: 'On projection methods, convergence and robust formulations in topology optimization',
    journal: STRUCTURAL,
    volume: 43,
    pages: [767, 784],
  },
  ramp: {
    authors: ['Stolpe, M.', 'Svanberg, K.'],
    year: 2001,
    title: 'An alternative interpolation scheme for minimum compliance topology optimization',
    journal: STRUCTURAL,
    volume: 22,
    pages: [116, 124],
    doi: '10.1007/s001580100129',
  },
} satisfies Record<string, Source>;
