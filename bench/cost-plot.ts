import { scaleLog } from 'd3';

export interface Series {
  name: string;
  points: { cells: number; seconds: number; direct: boolean }[];
}

const COLOURS = ['#1f62c4', '#c9500f'];

/** Seconds against cells on logarithmic axes, where a cost in proportion to size runs along the dashed line. */
export function costPlot(series: Series[]): string {
  const across = scaleLog([700, 3e6], [64, 620]);
  const up = scaleLog([2e-3, 10], [300, 20]);
  const at = (cells: number, seconds: number): string[] => [
    across(cells).toFixed(1),
    up(seconds).toFixed(1),
  ];
  const text = (x: number, y: number, words: string, anchor = 'middle', fill = '#5f6877'): string =>
    `<text x="${x.toFixed(0)}" y="${y.toFixed(0)}" text-anchor="${anchor}" fill="${fill}">${words}</text>`;

  const grid = [
    ...[1e3, 1e4, 1e5, 1e6].map(
      (cells) =>
        `<path d="M${at(cells, 10).join(' ')}V300" stroke="#dedcd4"/>${text(across(cells), 318, cells.toLocaleString('en'))}`,
    ),
    ...[0.01, 0.1, 1, 10].map(
      (seconds) =>
        `<path d="M${at(700, seconds).join(' ')}H620" stroke="#dedcd4"/>${text(56, up(seconds) + 4, `${seconds} s`, 'end')}`,
    ),
  ];
  const curves = series.flatMap(({ name, points }, k) => [
    `<polyline points="${points.map(({ cells, seconds }) => at(cells, seconds).join()).join(' ')}" fill="none" stroke="${COLOURS[k]}" stroke-width="2"/>`,
    ...points.map(({ cells, seconds, direct }) => {
      const [x, y] = at(cells, seconds);
      return `<circle cx="${x}" cy="${y}" r="4.5" fill="${direct ? '#fff' : COLOURS[k]}" stroke="${COLOURS[k]}" stroke-width="2"/>`;
    }),
    text(108, 44 + 18 * k, name, 'start', COLOURS[k]),
  ]);
  return [
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 350" font-family="system-ui, sans-serif" font-size="13">',
    '<rect width="640" height="350" fill="#fff"/>',
    ...grid,
    `<path d="M${at(1e4, 2e-3).join(' ')}L${at(3e6, 0.6).join(' ')}" stroke="#8a909b" stroke-dasharray="4 4"/>`,
    text(616, up(0.03), 'in proportion to size', 'end'),
    ...curves,
    text(108, 80, 'Hollow: direct. Filled: multigrid.', 'start'),
    text(342, 340, 'Cells'),
    '</svg>\n',
  ].join('\n');
}
