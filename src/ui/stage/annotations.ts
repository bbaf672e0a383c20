import type { Vector } from '../../mesh/grid.ts';
import { between, plus } from '../../mesh/vectors.ts';
import type { Problem } from '../../methods/registry.ts';
import { toDomain, toPicture, type Camera, type Rectangle } from '../../picture/camera.ts';
import { dashedCircle } from '../../picture/marks.ts';
import { reachOf } from '../../picture/mirror.ts';
import type { Mark } from '../../picture/picture.ts';
import { edgesOf } from '../../picture/space/orbit.ts';
import { folded, type Pointer, type Surface } from '../editor/picking.ts';
import type { App } from '../state/app.ts';
import { Label } from './labels.ts';
import type { Pane } from './panes.ts';
import { probeText } from './probe.ts';
import { Words } from './words.ts';

/** One drawing of the stage. */
export interface Moment {
  size: Vector;
  zoom: number;
  panes: Pane[];
  cameras: Camera[];
  surface: Surface;
  loadCase: number;
  /** Where the probe is wanted. */
  probe?: Pointer;
}

function cornersOfDomain(problem: Problem, mirrored: boolean): Vector[] {
  const { size } = problem.domain;
  return size.length === 2 ? reachOf(problem, mirrored) : edgesOf([[0, 0, 0], size]).flat();
}

/** The words on the stage. */
export class Annotations {
  private readonly captions = [0, 1, 2, 3].map(() => new Label('caption'));
  private readonly filter = new Label('');
  private readonly invitation = new Label('invitation');
  private readonly notice = new Label('notice', 'alert');
  private readonly probe = new Label('probe');
  readonly words = new Words();
  readonly roots = [
    this.words,
    ...this.captions,
    this.filter,
    this.invitation,
    this.notice,
    this.probe,
  ].map(({ root }) => root);
  private invited = true;

  constructor(private readonly app: App) {
    app.display.selection.watch((path) => (this.invited &&= path === undefined));
  }

  /** Returns the marks that go with the words. */
  show(moment: Moment): Mark[] {
    const { panes, cameras, surface, size, zoom, probe, loadCase } = moment;
    const { display, challenge, toolbox } = this.app;
    const frames = panes.map(({ look }, k): Rectangle => {
      const corners = cornersOfDomain(look.problem, display.mirrored.value).map((corner) =>
        toPicture(cameras[k], corner),
      );
      const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => corner[axis]));
      return [
        [Math.min(...xs), Math.max(...ys)],
        [Math.max(...xs), Math.min(...ys)],
      ];
    });
    this.captions.forEach((label, k) => {
      const [[left, bottom], [right]] = frames[k] ?? frames[0];
      const beside = frames.length > 1 && frames[1][0][0] > frames[0][1][0];
      label.root.style.maxWidth = beside ? '46%' : '';
      label.show(
        panes[k]?.caption ?? '',
        [(left + right) / 2, bottom + (panes[k]?.look.body ? 40 : 12) * zoom],
        [0.5, 0],
        size,
      );
    });

    const plain = !panes[0].caption && !challenge.active;
    this.showInvitation(
      moment,
      plain &&
        !(surface.look.body && zoom < 0.7) &&
        toolbox.tool.value === 'move' &&
        toolbox.freedom.value !== 'none',
    );

    const texts = probe
      ? panes.map(({ look }, k) =>
          probeText(
            look,
            toDomain(cameras[k], (k === 0 ? folded(surface, probe) : probe).at),
            loadCase % (look.movement?.caseCount ?? 1),
          ),
        )
      : [];
    this.probe.show(texts.find(Boolean) ?? '', probe && plus(probe.at, [16, -14]), [0, 1], size);
    this.showNotice(moment, frames[0]);
    return this.showFilter(
      moment,
      frames[0],
      plain && !panes[0].look.body && !cameras[0].shelf?.below && !surface.look.view.tiled,
    );
  }

  /** Until something has been taken, and only beside an upright arrow, where it covers nothing. */
  private showInvitation({ surface, size, zoom }: Moment, wanted: boolean): void {
    const { grip, pulls, item } = surface.symbols.find(({ item }) => item.force) ?? {};
    if (!wanted || !this.invited || !grip || item?.force?.[0] !== 0 || surface.look.movement) {
      return this.invitation.show('');
    }
    const cramped = grip[0] > size[0] - 125;
    const above = !item.at.point || (cramped && !pulls);
    const shift: Vector = above
      ? [0, pulls && surface.look.body ? 34 : -22]
      : [(cramped ? -14 : 16) * zoom, pulls ? 0 : -2];
    this.invitation.show(
      'Drag the load',
      plus(grip, shift),
      [above ? 0.5 : Number(cramped), 0.5],
      size,
    );
  }

  /** Beside its cause, on the side that has more room; a fault with no one cause lies on the design. */
  private showNotice({ surface, size }: Moment, frame: Rectangle): void {
    const { playground, challenge } = this.app;
    const snapshot = playground.engine.snapshot.value;
    const fault = snapshot?.fault;
    this.notice.root.classList.toggle('fault-notice', fault !== undefined);
    if (!fault) {
      const warnings = challenge.active ? [] : (snapshot?.warnings ?? []);
      return this.notice.show(
        warnings.join('\n'),
        [size[0] / 2, Math.max(frame[1][1] - 14, 110)],
        [0.5, 1],
        size,
      );
    }
    const cause = surface.symbols.findLast(({ item }) =>
      fault.path.every((key, k) => item.path[k] === key),
    );
    if (!cause || fault.path.length === 0)
      return this.notice.show(fault.message, between(...frame), [0.5, 0.5], size);
    const below = cause.anchor[1] < size[1] / 2;
    const right = cause.anchor[0] < size[0] / 2;
    const at = plus(cause.anchor, [right ? 22 : -22, below ? 22 : -22]);
    this.notice.show(fault.message, at, [right ? 0 : 1, below ? 0 : 1], size);
  }

  private showFilter(
    { surface: { look, camera }, size, zoom }: Moment,
    [[left, bottom]]: Rectangle,
    wanted: boolean,
  ): Mark[] {
    const filter = 'filter' in look.problem ? look.problem.filter : { type: 'none', radius: 0 };
    const radius = filter.radius * camera.scale;
    const embedded = this.app.toolbox.freedom.value !== 'all';
    const bars = embedded
      ? look.view.id === 'outline' || size[0] > 640
        ? 16
        : 44
      : zoom < 1
        ? 88
        : 58;
    const floor = size[1] - (embedded ? Math.max(bars, radius + 2) : bars);
    if (
      !wanted ||
      ('type' in filter && filter.type === 'none') ||
      bottom + Math.max(24, embedded ? radius : 0) > floor
    ) {
      this.filter.show('');
      return [];
    }
    const centre: Vector = [
      left + 34 * zoom + radius,
      Math.min(bottom + 34 * zoom + radius, floor),
    ];
    this.filter.show('filter radius, to scale', plus(centre, [radius + 10, 0]));
    return dashedCircle(centre, radius, look.palette.muted);
  }
}
