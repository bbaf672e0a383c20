import { create, line } from 'd3';
import { formatNumber } from '../../../core/numbers.ts';
import type { Vector } from '../../../mesh/grid.ts';
import { between, times } from '../../../mesh/vectors.ts';
import type { Kinematics } from '../kinematics.ts';
import { element } from '../../../ui/dom.ts';

/** The drawing is this wide and high, with the rest position in its middle. */
const SIZE = [300, 270];
const MARGIN = 12;

/** A good controller's error would be thinner than the line. */
const ERROR_MAGNIFICATION = 4;

/** Nine shares of a stroke, from −1 to 1. */
const SHARES = Array.from({ length: 9 }, (_, k) => k / 4 - 1);

/** What moves on the pad, in strokes. */
export interface Traces {
  output: Vector;
  /** Where the output has been, and where it was meant to be. */
  trail: Vector[];
  wanted: Vector[];
}

/** The workspace at one scale in x and y, ruled with the lines along which one input stands still. */
export class Pad {
  readonly root = element('div', {
    class: 'pad',
    role: 'application',
    tabindex: 0,
    'aria-label': 'Workspace. The arrow keys move the target that the output follows.',
  });
  private readonly svg = create('svg')
    .attr('aria-hidden', 'true')
    .attr('viewBox', [...times(SIZE, -0.5), ...SIZE].join(' '));
  private readonly area = this.svg.append('path').attr('class', 'area');
  private readonly rules = this.svg.append('path').attr('class', 'rules');
  private readonly trail = this.svg.append('path').attr('class', 'trail');
  private readonly wanted = this.svg.append('path').attr('class', 'wanted');
  private readonly dot = this.svg.append('circle').attr('r', 5);
  private readonly extent = this.svg
    .append('text')
    .attr('x', 6 - SIZE[0] / 2)
    .attr('y', SIZE[1] / 2 - 6);
  private readonly note = this.svg
    .append('text')
    .attr('x', 6 - SIZE[0] / 2)
    .attr('y', 16 - SIZE[1] / 2);
  private scale = 1;
  private readonly trace = line<Vector>(
    ([x]) => this.scale * x,
    ([, y]) => -this.scale * y,
  ).digits(1);

  constructor() {
    this.root.append(this.svg.node() as SVGSVGElement);
  }

  /** In strokes. */
  pointAt({ clientX, clientY }: PointerEvent): Vector {
    const { left, top, width, height } = this.root.getBoundingClientRect();
    const point = [clientX - left - width / 2, top + height / 2 - clientY];
    return times(point, SIZE[0] / width / this.scale);
  }

  showWorkspace(kinematics: Kinematics, unit: string): void {
    const rule = (axis: number, held: number): Vector[] =>
      SHARES.map((share) => kinematics.at([share, share].with(axis, held)));
    const rim = [rule(1, -1), rule(0, 1), rule(1, 1).reverse(), rule(0, -1).reverse()].flat();
    const along = [0, 1].map((axis) => rim.map((point) => point[axis]));
    const reach = along.map((values) => Math.max(0.1, ...values.map(Math.abs)));
    this.scale = Math.min(...reach.map((far, axis) => (SIZE[axis] / 2 - MARGIN) / far));
    this.area.attr('d', this.trace(rim));
    const rules = [-0.5, 0, 0.5].flatMap((held) => [rule(0, held), rule(1, held)]);
    this.rules.attr('d', rules.map((points) => this.trace(points)).join(''));
    const sides = along.map(
      (values) => kinematics.stroke * (Math.max(...values) - Math.min(...values)),
    );
    this.extent.text(sides.map((side) => formatNumber(side, 2)).join(' × ') + unit);
  }

  show({ output, trail, wanted }: Traces): void {
    const drawn = trail.map((point, k) => between(wanted[k], point, ERROR_MAGNIFICATION));
    const [x, y] = drawn.at(-1) ?? output;
    this.note.text(drawn.length > 0 ? `Error drawn × ${ERROR_MAGNIFICATION}` : '');
    this.trail.attr('d', this.trace(drawn));
    this.wanted.attr('d', this.trace(wanted));
    this.dot.attr('cx', this.scale * x).attr('cy', -this.scale * y);
  }
}
