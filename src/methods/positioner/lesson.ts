import { DENSITY_EQUATIONS } from '../../density/presentation.ts';
import { SOURCES } from '../../evidence/classic-sources.ts';
import type { Lesson } from '../../views/presentation.ts';
import type { PositionerProblem } from './schema.ts';

export const lesson: Lesson<PositionerProblem> = {
  summary:
    'Each iteration steps the two inputs round the edge of their range, and measures the area that the output encloses. Material moves to where it adds most to that area, within limits on the volume and on the energy that the actuators must put in.',
  tries: [
    {
      text: 'Allow 300 iterations: was that the end?',
      changes: () => ({ 'stop.maxIterations': 300 }),
      applies: ({ stop }) => stop.maxIterations < 300,
    },
    {
      text: 'Soften the output spring: a longer lever?',
      changes: ({ outputSpring }) => ({ outputSpring: outputSpring / 4 }),
    },
    {
      text: 'Allow half the energy: thinner hinges?',
      changes: ({ energyLimit }) => ({ energyLimit: energyLimit / 2 }),
    },
    {
      text: 'Drop the mirror: does it stay upright?',
      changes: () => ({ symmetry: [] }),
    },
  ],
  equations: [
    {
      words:
        'The objective is the area of the polygon that the output traces. In a linear stage, whose output is A times its inputs, that is 4 s² |det A| at a stroke of s.',
      tex: String.raw`\max_\rho\; J = \tfrac12 \sum_j \,(x_j\,y_{j+1} - x_{j+1}\,y_j)`,
    },
    {
      words:
        'An actuator is a spring whose far end moves by x. The limits are on twice the strain energy, and on each input’s travel.',
      tex: String.raw`f = k\,(x - u_{\text{in}}),\quad u^{\mathsf T} R(u) \le \Sigma_0,\quad |u_{\text{in}}| \le 2s`,
    },
    {
      words:
        'Each step of the path has an adjoint, loaded at the output across the polygon’s edge.',
      tex: String.raw`\frac{dJ}{d\rho_e} = -\sum_j \lambda_j^{\mathsf T} \frac{\partial R_j}{\partial \rho_e},\quad K_j\,\lambda_j = \frac{\partial J}{\partial u_j}`,
    },
    {
      words:
        'In the nonlinear analysis a soft rubber fills the void. Its c₂ grows in cells that are strained too far, which keeps them from folding over.',
      tex: String.raw`\tilde\Psi = (1 - \rho^p)\,\bigl[c_1 (I_1 - 3) + c_2 (I_1 - 3)^2\bigr]`,
    },
    {
      words:
        'A piezo stack lags its voltage U by h (Bouc and Wen). The compensator adds its own estimate of h to the travel that it wants.',
      tex: String.raw`x = d\,U - h,\quad U = (x_{\text{wanted}} + \hat h)\,/\,d`,
    },
    {
      words:
        'Backstepping goes from the output’s error back to the actuators. Each z dies away once the next is zero, and the command makes the fifth zero.',
      tex: String.raw`z_1 = q - q_d + r,\quad z_{i+1} = \dot z_i + k_i\,z_i,\quad z_5 = 0`,
    },
    ...DENSITY_EQUATIONS.slice(0, 2),
  ],
  departures: [
    'The paper has no volume limit, filter, mirror or output spring, and gives no energy limit, start or move limit. All are ours. Without the spring nothing asks for a stiff output, and the design falls into grey levers.',
    'The opening run stops after 100 iterations, on a plateau. Given 300, it grows a hinge and reaches an area over a quarter larger.',
    'The places of the ports are inferred, and so are plane stress and the actuator as a spring. We limit the energy at the path’s worst step, since the paper does not say at which. The paper does not say how it tilted its second design; ours tilts once the mirror is dropped.',
    'The paper analyses 40 nonlinear states on 120 × 60 cells. At its stroke of 30 µm the stage is as good as linear, so we open with one linear solve on 60 × 30. The large stroke, with 8 states, is our own example, and would break real aluminium.',
    'As printed, the rubber is under stress at rest. We use a sheet that keeps its volume, with the tabulated c₁. The exponents of the update of c₂ are reconstructed, and c₂ follows the strain at a cell’s centre, at the worst step. It stays between its first value and 1 % of Young’s modulus.',
    'Our gradients are exact. The paper approximates that of the forces, and leaves out the adjoint of the energy.',
    'The gain, the amplification and the start’s workspace are by linear theory in either analysis. The first two are without the output spring.',
    'The controller is derived anew, since the printed law divides by a term that can vanish. It has the paper’s masses, stiffnesses, hysteresis and sensors, and the present design’s kinematics, scaled to a stroke of 30 µm. The damping, the disturbance and the compensator’s error of 15 % are ours. So are the gains, and they need a sample every 2 µs, where the built stage has one every 100 µs.',
    'In the paper’s reduced stage the actuators feel only the output’s motion along x. Ours feel its whole force, as Aᵀf, so that the coupling conserves energy. We leave out their guides, which have under a thousandth of their stiffness, and count the voltage from its bias.',
    'Its observer is Luenberger’s, in place of K-filters. Its robust term r is a bounded integral of the error, in place of a switching term. The paper’s identification of the hysteresis and its tests of the built stage are left out.',
  ],
  sources: [
    {
      authors: ['Hu, Y.', 'Ju, B.', 'Zhu, W.'],
      year: 2022,
      title:
        'Integrated development of a topology-optimized compliant mechanism for precise positioning',
      journal: 'Actuators',
      volume: 11,
      doi: '10.3390/act11070179',
    },
    SOURCES.mma,
  ],
};
