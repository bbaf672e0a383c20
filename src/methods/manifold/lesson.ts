import type { Lesson } from '../../views/presentation.ts';
import { under, type ManifoldProblem } from './schema.ts';

export const lesson: Lesson<ManifoldProblem> = {
  summary:
    'The density lives on the surface alone. Each step smooths it along the surface, sharpens it, and moves the pattern to where it does most good. The sharpening, more than the physics, drives out the grey.',
  tries: [
    {
      text: 'Use twenty pins',
      changes: () => ({ 'pins.count': 20 }),
      applies: ({ physics, pins }) => physics !== 'scattering' && !pins.at,
    },
    {
      text: 'Double the filter radius',
      changes: ({ filterRadius }) => ({ filterRadius: 2 * filterRadius }),
    },
    {
      text: 'Take the paper’s convexity, under which grey barely cools',
      changes: () => ({ 'heat.convexity': 1e-6 }),
      applies: under('heat'),
    },
    {
      text: 'Take the loss out of grey, as the paper has it',
      changes: () => ({ 'wave.loss': 0 }),
      applies: under('scattering'),
    },
    {
      text: 'Turn the polarization by a right angle',
      changes: ({ wave }) => ({ 'wave.polarization': wave.polarization === 'y' ? 'x' : 'y' }),
      applies: under('scattering'),
    },
  ],
  equations: [
    {
      words:
        'The filter is posed on the surface. After a projection, γ̄ is 0 in the pattern, and its mean is held.',
      tex: String.raw`-r^2\,\nabla_s^2\tilde\gamma + \tilde\gamma = \gamma,\quad \Big|\tfrac{1}{|\Sigma|}\!\int_\Sigma \bar\gamma - V\Big| \le 10^{-3}`,
    },
    {
      words:
        'A liquid’s skin is stiff on the texture, and sags by z between. The integral of z² is made least.',
      tex: String.raw`\nabla_s\!\cdot\!\frac{\sigma(\bar\gamma)\,\nabla_s z}{\sqrt{\ell^2+|\nabla_s z|^2}} = 1 - 2\sigma_l\kappa`,
    },
    {
      words: 'One term blends a bare surface into a perfect sink or conductor.',
      tex: String.raw`\alpha = 10^4\,\frac{q\,(1-\bar\gamma)}{q+\bar\gamma}`,
    },
    {
      words:
        'For heat, the integral of |∇T|² is made least: over a solid, or along a surface that lies in a block.',
      tex: String.raw`\int_\Omega \nabla w\cdot\nabla T + \int_\Sigma \alpha\,w\,T = \int_\Omega \frac{w}{1+|x|^2}`,
    },
    {
      words: 'For a wave, the integral of the scattered |E|² is made greatest.',
      tex: String.raw`\int \operatorname{curl} w\cdot\operatorname{curl} E - k^2 w\cdot E + \int_\Sigma \alpha\,w_t\cdot(E+E_i)_t = 0`,
    },
  ],
  departures: [
    'No published value can be repeated: the paper gives no filter radius, and only the solids’ sizes and pins survive in its text. All other sizes, pins and meshes are ours, and the Möbius ring is our reading of its name.',
    'The paper calls V the structure’s share, but its formula holds the open share. We follow the formula. Textures are 60 % open, not 20 %, to leave ridges to see.',
    'β doubles every 8 to 15 steps up to 32 or 64, where the paper takes 30 or 40 steps and goes up to 1024.',
    'The convexity q is 10⁻⁵ to 10⁻⁴ for heat and 10⁻³ for waves. The paper’s 10⁻⁶ starts as an insulator and its 1 as a mirror, with hardly a slope to follow.',
    'For waves we multiply α by 1 + 3i, so that grey absorbs. With the paper’s real α it resonates, and the pattern stays grey. Bare surface and perfect conductor are the same in both.',
    'Under a liquid, each pin sits in a solid pad. While a young texture would burst, the linear equation stands in. Curvature does not load it on a surface with one side. Thin grey ribs stay, and the thresholded pattern bulges about three times as much.',
    'A surface in a block cuts its cells anyhow, so a sink or a conductor acts as if it were a cell thick. Surface terms are lumped at the nodes.',
    'Waves get about 1000 cells against the paper’s 10,800, and a longer wavelength. The absorber is two cells deep and integrated by the midpoint rule, in place of a constant stretch.',
    'We correct the signs of the Robin term and of the filter’s adjoint, and the conductor’s jump condition, which is printed turned by a right angle.',
    'On the strip and the bottle, a pin matters far less than in the paper. It mostly decides which local optimum is found, so a sink is not always best for the pin that it was made for.',
    'Left out: the second layout of pins on the torus, which the sliders can imitate; the tables that compare textures at two tensions and conductors on the torus; and the two points that the paper marks on a conductor’s surface, with no role in its equations.',
  ],
  sources: [
    {
      authors: ['Deng, Yongbo', 'Liu, Zhenyu', 'Korvink, Jan G.'],
      year: 2020,
      title: 'Topology optimization on two-dimensional manifolds',
      journal: 'Computer Methods in Applied Mechanics and Engineering',
      volume: 364,
    },
    {
      authors: ['Guddati, Murthy N.', 'Lim, Keng-Wit'],
      year: 2006,
      title: 'Continued fraction absorbing boundary conditions for convex polygonal domains',
      journal: 'International Journal for Numerical Methods in Engineering',
      volume: 66,
    },
  ],
};
