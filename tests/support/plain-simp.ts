// The density method written plainly and slowly, sharing nothing with src/: a banded solver, a
// stored filter matrix, and a bisection from [0, 1e9] that filters every trial design.

function cellMatrix(width, height, { young, poisson: nu }, thickness) {
  const law = [
    [1, nu, 0],
    [nu, 1, 0],
    [0, 0, (1 - nu) / 2],
  ];
  const matrix = Array.from({ length: 8 }, () => new Array(8).fill(0));
  const gauss = [0.5 - Math.sqrt(1 / 12), 0.5 + Math.sqrt(1 / 12)];
  const factor = (young * thickness * width * height) / (4 * (1 - nu * nu));
  for (const s of gauss) {
    for (const t of gauss) {
      const dx = [t - 1, 1 - t, t, -t].map((derivative) => derivative / width);
      const dy = [s - 1, -s, s, 1 - s].map((derivative) => derivative / height);
      const strains = dx.flatMap((_, a) => [
        [dx[a], 0, dy[a]],
        [0, dy[a], dx[a]],
      ]);
      const stresses = strains.map((strain) =>
        law.map((row) => sum(row.map((d, k) => d * strain[k]))),
      );
      for (let i = 0; i < 8; i++) {
        for (let j = 0; j < 8; j++)
          matrix[i][j] += factor * sum(strains[i].map((e, k) => e * stresses[j][k]));
      }
    }
  }
  return matrix;
}

const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Gaussian elimination of a symmetric band, where band[i][d] is entry (i, i + d). */
function solveBanded(band, loads) {
  const solutions = loads.map((load) => [...load]);
  band.forEach((row, i) => {
    for (let d = 1; d < row.length && i + d < band.length; d++) {
      const ratio = row[d] / row[0];
      for (let e = d; e < row.length; e++) band[i + d][e - d] -= ratio * row[e];
      for (const x of solutions) x[i + d] -= ratio * x[i];
    }
  });
  for (const x of solutions) {
    for (let i = band.length - 1; i >= 0; i--) {
      for (let d = 1; d < band[i].length && i + d < band.length; d++) x[i] -= band[i][d] * x[i + d];
      x[i] /= band[i][0];
    }
  }
  return solutions;
}

/**
 * `holds(i, j)` lists the axes held at node (i, j); each load case lists `[i, j, fx, fy]`;
 * `keeps(i, j)` is the density at which cell (i, j) is kept, if it is. Returns the objectives and
 * the last density, x fastest.
 */
export function plainSimp(problem, holds, loadCases, keeps = () => undefined) {
  const { domain, material, volumeFraction, penalty, filter, optimizer, stop } = problem;
  const [nx, ny] = domain.cells;
  const [width, height] = [domain.size[0] / nx, domain.size[1] / ny];
  const unknown = (i, j, axis) => 2 * (i * (ny + 1) + j) + axis;
  const count = unknown(nx, ny, 2);
  const matrix = cellMatrix(width, height, material, domain.thickness);
  const cells = Array.from({ length: nx * ny }, (_, e) => [e % nx, Math.floor(e / nx)]);
  const unknowns = cells.map(([i, j]) =>
    [
      [i, j],
      [i + 1, j],
      [i + 1, j + 1],
      [i, j + 1],
    ].flatMap(([a, b]) => [unknown(a, b, 0), unknown(a, b, 1)]),
  );
  const fixed = new Set();
  for (let i = 0; i <= nx; i++) {
    for (let j = 0; j <= ny; j++) for (const axis of holds(i, j)) fixed.add(unknown(i, j, axis));
  }
  const loads = loadCases.map((forces) => {
    const load = new Array(count).fill(0);
    for (const [i, j, ...force] of forces)
      force.forEach((part, axis) => (load[unknown(i, j, axis)] += part));
    return load.map((part, index) => (fixed.has(index) ? 0 : part));
  });

  const neighbours = cells.map(([i, j]) =>
    cells
      .map(([a, b], other) => [
        other,
        filter.radius - Math.hypot((i - a) * width, (j - b) * height),
      ])
      .filter(([, weight]) => weight > 0),
  );
  const blur = (field) =>
    neighbours.map((row) => sum(row.map(([other, weight]) => weight * field[other])));
  const totals = blur(cells.map(() => 1));
  const passive = cells.map(([i, j]) => keeps(i, j));
  const physical = (x) =>
    filter.type === 'density' ? blur(x).map((v, e) => passive[e] ?? v / totals[e]) : x;
  const backwards = (field) =>
    blur(field.map((v, e) => (passive[e] === undefined ? v / totals[e] : 0)));

  let design = passive.map((state) => state ?? volumeFraction);
  const objectives = [];
  for (let change = 1; change > stop.change && objectives.length < stop.maxIterations;) {
    const density = physical(design);
    const scale = density.map((rho) => 1e-9 + rho ** penalty * (1 - 1e-9));
    const band = Array.from({ length: count }, () => new Float64Array(2 * ny + 6));
    unknowns.forEach((own, e) =>
      own.forEach((i, a) =>
        own.forEach((j, b) => {
          if (j >= i && !fixed.has(i) && !fixed.has(j)) band[i][j - i] += scale[e] * matrix[a][b];
        }),
      ),
    );
    for (const index of fixed) band[index][0] = 1;
    const states = solveBanded(band, loads);
    const energy = unknowns.map((own) =>
      sum(
        states.flatMap((u) =>
          own.map((i, a) => u[i] * sum(own.map((j, b) => matrix[a][b] * u[j]))),
        ),
      ),
    );
    objectives.push(sum(energy.map((value, e) => value * scale[e])));

    const raw = energy.map(
      (value, e) => penalty * density[e] ** (penalty - 1) * (1 - 1e-9) * value,
    );
    const [benefit, cost] =
      filter.type === 'density'
        ? [backwards(raw), backwards(cells.map(() => 1))]
        : [
            blur(raw.map((v, e) => v * design[e])).map(
              (v, e) => v / totals[e] / Math.max(1e-3, design[e]),
            ),
            cells.map(() => 1),
          ];

    let next;
    for (let low = 0, high = 1e9; (high - low) / (high + low) > 1e-3;) {
      const middle = (low + high) / 2;
      next = design.map((x, e) => {
        const wanted = x * Math.sqrt(Math.max(0, benefit[e]) / cost[e] / middle);
        return (
          passive[e] ?? Math.max(0, x - optimizer.move, Math.min(1, x + optimizer.move, wanted))
        );
      });
      if (sum(physical(next)) > volumeFraction * cells.length) low = middle;
      else high = middle;
    }
    change = Math.max(...next.map((x, e) => Math.abs(x - design[e])));
    design = next;
  }
  return { objectives, density: physical(design) };
}
