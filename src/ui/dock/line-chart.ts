import { axisBottom, axisLeft, create, extent, line, scaleLinear, scaleLog } from 'd3';
import type { ScaleContinuousNumeric } from 'd3';
import { clamp, formatNumber, roundToDigits } from '../../core/numbers.ts';
import type { Vector } from '../../mesh/grid.ts';
import { uniqueId } from '../dom.ts';

/** On average, in pixels. Measuring the text would lay the page out at every frame. */
const LETTER_WIDTH = 5.6;

const MARGIN = { left: 52, right: 16, top: 22, bottom: 22 };

export interface ChartData {
  caption: string;
  points: Vector[];
  /** The ends of the horizontal axis, and whether it counts things. */
  span: Vector;
  whole?: boolean;
  /** Whether that axis is logarithmic. */
  decades?: boolean;
  /** Never a logarithmic scale upwards. */
  linear?: boolean;
  /** Mark every point. */
  dots?: boolean;
  /** The point to pick out. */
  cursor?: Vector;
  /** A place on the horizontal axis to name. */
  milestone?: { iteration: number; label: string };
  /** Further curves, with the names of all. */
  others?: { names: string[]; curves: Vector[][] };
  /** Another curve, drawn faintly behind. */
  shadow?: Vector[];
  /** What led up to the curve, drawn paler. */
  earlier?: Vector[];
  /** The values that set the vertical scale, unless all do. */
  inSight?: number[];
  /** Places on the horizontal axis that have no value. Each gets a cross, and breaks the curve. */
  gaps?: number[];
}

type Scale = ScaleContinuousNumeric<number, number>;

/** Logarithmic where the values are positive and far apart, with three or four round ticks. */
function verticalScale(values: number[], linear = false): { scale: Scale; ticks: number[] } {
  const [least = 0, most = 1] = extent(values);
  if (!linear && least > 0 && most > 2.5 * least) {
    const [low, high] = [0.88 * least, 1.05 * most];
    const ticks = [least, Math.sqrt(least * most), most].map((tick) =>
      roundToDigits(tick, most > 4 * least ? 1 : 2),
    );
    return { scale: scaleLog([Math.min(low, ticks[0]), Math.max(high, ticks[2])], [0, 1]), ticks };
  }
  // Values that differ only by rounding count as one.
  const spread = most - least > 1e-9 * Math.abs(most) ? most - least : 0;
  const pad = 0.1 * (spread || Math.abs(most) || 1);
  const scale = scaleLinear([least - pad, most + pad], [0, 1]);
  return { scale, ticks: scale.ticks(3) };
}

function horizontalTicks(x: Scale, width: number, { decades, whole }: ChartData): number[] {
  if (decades) {
    const leading = (digits: RegExp): number[] =>
      x.ticks().filter((tick) => digits.test(tick.toExponential(0)));
    const powers = leading(/^1/);
    if (powers.length < 3) return leading(/^[125]/);
    return powers.filter((_, k) => width > 50 * powers.length || k % 2 === 0);
  }
  const round = x.ticks(Math.max(2, Math.min(6, width / 120)));
  // One tick alone gives no scale.
  const steps = round.length > 1 ? round : x.ticks(5).filter((_, k) => k % 2 === 0);
  return whole ? steps.filter(Number.isInteger) : steps;
}

const isPoint = (curve: Vector[]): boolean =>
  curve.every(([x, y]) => x === curve[0][0] && y === curve[0][1]);

/** A curve with its axes, as large as its container. */
export class LineChart {
  private readonly svg = create('svg').attr('aria-hidden', 'true');
  private readonly left = this.svg.append('g').attr('class', 'axis');
  private readonly bottom = this.svg.append('g').attr('class', 'axis');
  private readonly caption = this.svg.append('text').attr('x', MARGIN.left).attr('y', 12);
  private readonly clipId = uniqueId();
  private readonly clip = this.svg.append('clipPath').attr('id', this.clipId).append('rect');
  private readonly shadow = this.svg.append('path').attr('class', 'shadow');
  private readonly post = this.svg.append('path').attr('class', 'shadow');
  private readonly sign = this.svg
    .append('text')
    .attr('y', MARGIN.top + 12)
    .attr('dx', 6);
  private readonly others = this.svg.append('g').attr('class', 'others');
  private readonly earlier = this.svg.append('path').attr('class', 'curve').attr('opacity', 0.35);
  private readonly crosses = this.svg
    .append('path')
    .attr('stroke-width', 2)
    .style('stroke', 'var(--load)');
  private readonly curve = this.svg.append('path').attr('class', 'curve');
  private readonly rule = this.svg.append('line').attr('class', 'rule');
  private readonly dot = this.svg.append('circle').attr('r', 4.5);
  private readonly dots = this.svg.append('g');
  private x: Scale = scaleLinear();
  private size: Vector = [0, 0];
  private data?: ChartData;

  constructor(private readonly container: HTMLElement) {
    for (const path of [this.shadow, this.earlier, this.curve])
      path.attr('clip-path', `url(#${this.clipId})`);
    container.classList.add('chart');
    container.append(this.svg.node() as SVGSVGElement);
    new ResizeObserver(([{ contentRect }]) => {
      this.size = [contentRect.width, contentRect.height];
      if (this.data) this.draw(this.data);
    }).observe(container);
  }

  /** The horizontal value under a pointer. */
  valueAt({ clientX }: PointerEvent): number {
    return this.x.invert(clientX - this.container.getBoundingClientRect().left);
  }

  draw(data: ChartData): void {
    this.data = data;
    const { points, span, cursor, shadow = [], earlier = [], gaps = [] } = data;
    const [width, height] = this.size;
    if (width === 0) return;
    const [right, floor] = [width - MARGIN.right, height - MARGIN.bottom];
    const x = (this.x = (data.decades ? scaleLog : scaleLinear)(span, [MARGIN.left, right]));
    const { scale: y, ticks } = verticalScale(
      data.inSight ??
        [...points, ...shadow, ...(data.others?.curves.flat() ?? [])].map(([, value]) => value),
      data.linear,
    );
    const top = data.caption ? MARGIN.top : 8;
    y.range([floor, top]);
    this.clip
      .attr('y', top - 2)
      .attr('width', width)
      .attr('height', Math.max(0, floor - top + 4));
    // A logarithmic scale has no place for a value below zero.
    const heightOf = (value: number): number =>
      Number.isFinite(y(value)) ? clamp(y(value), -1e4, 1e4) : 1e4;

    const label = (value: unknown): string => formatNumber(Number(value), 4);
    this.left.attr('transform', `translate(${MARGIN.left},0)`).call(
      axisLeft(y)
        .tickValues(points.length > 0 ? ticks : [])
        .tickFormat(label)
        .tickSize(MARGIN.left - right)
        .tickPadding(8),
    );
    this.bottom.attr('transform', `translate(0,${floor})`).call(
      axisBottom(x)
        .tickValues(horizontalTicks(x, width, data))
        .tickFormat(label)
        .tickSize(0)
        .tickPadding(8),
    );

    const trace = line<Vector>(
      ([step]) => x(step),
      ([, value]) => heightOf(value),
    )
      .defined(([, value]) => !Number.isNaN(value))
      .digits(1);
    // A long caption begins further left, and at worst loses its last sentence.
    const spare = (caption: string): number =>
      width - LETTER_WIDTH * [caption, ...(data.others?.names ?? [])].join('  ').length;
    const caption =
      spare(data.caption) < 0 ? data.caption.replace(/\. [^.]+\.$/, '.') : data.caption;
    this.caption.text(caption).attr('x', clamp(spare(caption), 0, MARGIN.left));
    this.caption
      .selectAll('tspan')
      .data(data.others?.names ?? [])
      .join('tspan')
      .attr('class', (_, k) => `series-${k}`)
      .attr('dx', 9)
      .text(String);
    this.others
      .selectAll('path')
      .data(data.others?.curves ?? [])
      .join('path')
      .attr('class', (curve, k) => `curve series-${k + 1}${isPoint(curve) ? ' point' : ''}`)
      .attr('d', trace);
    const broken = [...points, ...gaps.map((place) => [place, NaN])].sort(([a], [b]) => a - b);
    this.curve.attr('d', trace(gaps.length > 0 ? broken : points));
    this.earlier.attr('d', trace(earlier));
    this.crosses.attr(
      'd',
      gaps.map((place) => `M${x(place) - 4},${floor - 4}l8,8m0,-8l-8,8`).join(''),
    );
    this.shadow.attr('d', trace(shadow));
    const milestone =
      data.milestone && data.milestone.iteration <= span[1] ? data.milestone : undefined;
    const at = x(milestone?.iteration ?? span[0]);
    this.post.attr('d', milestone ? `M${at},${MARGIN.top}V${floor}` : null);
    this.sign.attr('x', at).text(milestone?.label ?? '');
    this.dots
      .selectAll('circle')
      .data(data.dots ? points : [])
      .join('circle')
      .attr('r', 3.5)
      .attr('cx', ([step]) => x(step))
      .attr('cy', ([, value]) => y(value));
    for (const mark of [this.rule, this.dot])
      mark.node()?.setAttribute('visibility', cursor ? 'visible' : 'hidden');
    if (!cursor) return;
    this.rule
      .attr('x1', x(cursor[0]))
      .attr('x2', x(cursor[0]))
      .attr('y1', MARGIN.top)
      .attr('y2', floor);
    this.dot.attr('cx', x(cursor[0])).attr('cy', clamp(heightOf(cursor[1]), top, floor));
  }
}
