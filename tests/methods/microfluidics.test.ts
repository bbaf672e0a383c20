import { test } from 'vitest';
import { optimize, presets } from '../../src/index.ts';
import { expectRelative } from '../support/numbers.ts';

test(
  'the current in a strongly charged pore, with what the water carries, is that outside it',
  { tags: ['slow'] },
  async () => {
    const { fields } = await optimize({ ...presets['microfluidics-pore'], pore: { zeta: 60 } });
    const wet = [...fields.cations.data.keys()].filter((node) => fields.cations.data[node] > 0);
    // Lengths are in Debye lengths λ, potentials in kT/e and speeds in D/λ.
    const nodes = wet.map((node) => ({
      x: fields.nodes.data[2 * node],
      y: fields.nodes.data[2 * node + 1],
      salt: fields.cations.data[node] + fields.anions.data[node],
      charge: fields.charge.data[node],
      potential: fields.potential.data[node] / 25.7,
      speed: (1e-3 * fields.velocity.data[2 * node] * 9.61e-9) / 5.3e-9,
    }));
    const columns = [...new Set(nodes.map(({ x }) => x.toFixed(9)))].sort((a, b) => a - b);
    const column = (k) =>
      nodes.filter(({ x }) => x.toFixed(9) === columns[k]).sort((a, b) => a.y - b.y);

    /** Simpson's rule up a column of nodes, with central differences across it. */
    function currentAt(k) {
      const [left, own, right] = [k - 1, k, k + 1].map(column);
      const derivative = (name, j) => (right[j][name] - left[j][name]) / (right[j].x - left[j].x);
      const flux = own.map(
        ({ salt, charge, speed }, j) =>
          charge * speed - derivative('charge', j) - salt * derivative('potential', j),
      );
      let current = 0;
      for (let j = 1; j < own.length; j += 2)
        current += ((own[j + 1].y - own[j - 1].y) * (flux[j - 1] + 4 * flux[j] + flux[j + 1])) / 6;
      return current;
    }
    expectRelative(currentAt(columns.length >> 1), currentAt(1), 0.02);
  },
);
