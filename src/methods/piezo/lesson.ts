import { HOMOGENIZATION_EQUATION } from '../../density/periodic.ts';
import type { Lesson } from '../../views/presentation.ts';
import type { PiezoProblem } from './schema.ts';

export const lesson: Lesson<PiezoProblem> = {
  summary:
    'In a piezoelectric, a strain makes a voltage and a voltage makes a strain. The composite’s cell is solved once, for three strains and two electric fields, and is not designed. Each iteration then finds the displacement and the potential together, and moves material to where it saves most energy.',
  tries: [
    {
      text: 'Take the charge away: is the tie still needed?',
      changes: () => ({ chargeFactor: 0 }),
      applies: ({ chargeFactor, loads }) => chargeFactor > 0 && loads.length > 0,
    },
    {
      text: 'Use the paper’s objective, and watch the electrode',
      changes: () => ({ objective: 'paper' }),
    },
    {
      text: 'Resolve every cell: the same design?',
      changes: () => ({ 'cell.resolved': true }),
    },
  ],
  equations: [
    {
      words:
        'The stress σ and the electric flux D each depend on the strain and on the slope of the potential Φ. The design scales the whole table by ρᵖ.',
      tex: String.raw`\begin{pmatrix}\sigma \\ D\end{pmatrix} = \begin{pmatrix}C & e^{\mathsf T} \\ e & -b\end{pmatrix}\begin{pmatrix}\varepsilon \\ \nabla\Phi\end{pmatrix}`,
    },
    HOMOGENIZATION_EQUATION,
    {
      words:
        'The paper minimizes J₋, in which more electrical work is a gain. We added J₊, which is twice the stored energy.',
      tex: String.raw`J_\mp = F^{\mathsf T} u \mp Q^{\mathsf T}\Phi`,
    },
    {
      words:
        'The gradient G is smoothed over a length √γ, and the optimality criteria follow that.',
      tex: String.raw`-\gamma\,\Delta \tilde G + \tilde G = G`,
    },
  ],
  departures: [
    'The presets minimize J₊, which is ours. The paper’s J₋ can be chosen: it falls without limit as the material leaves the electrode. Our copy has lost its minus signs, so J₋ and the sign of e₃₁ are our reading.',
    'The paper gives its permittivities in F/m, but they are multiples of the vacuum’s, and we take them so. Taken literally they leave no coupling.',
    'The cell is not described. A square inclusion of a quarter fits the paper’s table. Its effective permittivities lie above the mean of the two materials, and ours are up to 2 % lower. Its effective Young’s modulus is the softer ceramic’s, and ours lies between the two. Poisson’s ratio and the penalty are our guesses.',
    'The example’s figure is lost, and its text puts the load outside the beam. The places of the load, the charge, the supports and the grounds are our reading, and so are the powers of ten of the load and the charge. Our γ is 0.0005, where the paper has 0.002. No objective is published.',
    'The paper’s equations also have a body force and a charge in the volume, both in step with the density. Its example gives neither, and we leave them out.',
    'We have 2,304 bilinear cells, or 9,216 when resolved. The paper has 191,601 triangles, and 1.2 million. The two runs that are compared stop after 50 iterations, and the paper’s after 300.',
    'Void has almost no permittivity, far less than air. The stress shown is that of the plane alone.',
  ],
  sources: [
    {
      authors: ['Wang, Z.', 'Cen, C.', 'Cao, J.'],
      year: 2023,
      title:
        'Topological optimization algorithm for mechanical-electrical coupling of periodic composite materials',
      journal: 'Electronic Research Archive',
      volume: 31,
      pages: [2689, 2707],
      doi: '10.3934/era.2023136',
    },
  ],
};
