import type { Vector } from '../../mesh/grid.ts';
import { plus } from '../../mesh/vectors.ts';
import type { Problem } from '../../methods/registry.ts';
import { boxOf, toDomain, toPicture, type Camera, type Rectangle } from '../../picture/camera.ts';
import { dashedCircle } from '../../picture/marks.ts';
import { reachOf } from '../../picture/mirror.ts';
import type { Drawing, Mark } from '../../picture/picture.ts';
import { edgesOf } from '../../picture/space/orbit.ts';
import { surrounds } from '../../views/layers.ts';
import { keyHelp, SPACE_HELP } from '../editor/keys.ts';
import { folded, type Pointer, type Editable } from '../editor/picking.ts';
import type { App } from '../state/app.ts';
import { probeText } from './captions.ts';
import { barsOf, designAt, handleObstacle, symbolsOf, type Obstacle } from './clearance.ts';
import { Label, PIVOTS, Words, type Spot } from './labels.ts';
import { Notice } from './notice.ts';
import type { Pane } from './panes.ts';

/** One drawing of the viewport. */
export interface Redraw {
  size: Vector;
  zoom: number;
  panes: Pane[];
  cameras: Camera[];
  editable: Editable;
  layers: Drawing;
  loadCase: number;
  /** Whether the keyboard is on the canvas. */
  focused: boolean;
  /** Where the probe is wanted. */
  probe?: Pointer;
}

/** The rectangle of the picture that a pane's domain fills. */
function frameOf(problem: Problem, camera: Camera, mirrored: boolean): Rectangle {
  const { size } = problem.domain;
  const corners =
    size.length === 2 ? reachOf(problem, mirrored) : edgesOf([[0, 0, 0], size]).flat();
  return boxOf(corners.map((corner) => toPicture(camera, corner)));
}

/** The words in the viewport. Each keeps clear of the symbols, the bars and the words before it. */
export class Annotations {
  private readonly captions = [0, 1, 2, 3].map(() => new Label('caption'));
  private readonly filter = new Label('filter-key');
  private readonly invitation = new Label('invitation');
  private readonly probe = new Label('probe');
  private readonly notice: Notice;
  readonly help = new Label('key-help');
  readonly words = new Words();
  readonly roots: HTMLElement[];
  private invited = true;

  constructor(private readonly app: App) {
    this.notice = new Notice(app);
    const { words, captions, filter, invitation, help, notice, probe } = this;
    this.roots = [words, ...captions, filter, invitation, help, notice.label, probe].map(
      ({ root }) => root,
    );
    app.display.selection.watch((path) => (this.invited &&= path === undefined));
  }

  /** Returns the marks that go with the words. */
  show(redraw: Redraw): Mark[] {
    const { panes, cameras, editable, size, zoom, layers } = redraw;
    const { display, challenge, toolbox } = this.app;
    const frames = panes.map(({ look }, k) =>
      frameOf(look.problem, cameras[k], display.mirrored.value),
    );
    this.showProbe(redraw);

    // Measured only if a label needs them.
    let found: Obstacle[] | undefined;
    const fixed = (): Obstacle[] =>
      (found ??= [
        ...barsOf(this.words.root.parentElement),
        ...symbolsOf(layers, editable.look.palette),
        ...editable.handles.map(handleObstacle),
      ]);
    const around = (...labels: Label[]): Obstacle[] => [
      ...fixed(),
      ...[...this.captions, ...labels].flatMap(({ obstacles }) => obstacles),
    ];
    this.showCaptions(redraw, frames, fixed);
    const notice = this.notice.label;
    this.notice.show(editable.symbols, frames[0], size, around);
    this.showHelp(redraw, frames, () => around(notice));

    const plain = !panes[0].caption && !challenge.active;
    const cards = redraw.focused ? [notice, this.help] : [notice];
    const invites =
      plain &&
      !(editable.look.body && zoom < 0.7) &&
      toolbox.tool.value === 'move' &&
      toolbox.freedom.value !== 'none';
    this.showInvitation(redraw, invites, () => around(...cards));
    const { look } = editable;
    const roomy = plain && !look.body && !cameras[0].inset?.below && !surrounds(look.view);
    return this.showFilter(redraw, frames[0], roomy, () => around(...cards, this.invitation));
  }

  /** Under its design: in the middle, or aside from an arrow that hangs there, or below that. */
  private showCaptions(
    { panes, size, zoom, editable }: Redraw,
    frames: Rectangle[],
    obstacles: () => Obstacle[],
  ): void {
    const beside = frames.length > 1 && frames[1][0][0] > frames[0][1][0];
    this.captions.forEach((label, k) => {
      if (!panes[k]?.caption) return label.hide();
      const [[left], [right, bottom]] = frames[k];
      const [middle, below] = [(left + right) / 2, bottom + (panes[k].look.body ? 40 : 12) * zoom];
      const spots: Spot[] = [
        [[middle, below], PIVOTS.top],
        [[left, below], PIVOTS.topLeft],
        [[middle, bottom + 72 * zoom + 4], PIVOTS.top],
      ];
      label.maxWidth = beside ? '46%' : '';
      // It would jump about if it gave way to symbols that swing.
      const inTheWay = editable.look.movement ? [] : [...obstacles(), ...frames.map(designAt)];
      label.showAtBest(panes[k].caption, spots, size, inTheWay);
    });
  }

  private showProbe({ panes, cameras, editable, size, probe, loadCase }: Redraw): void {
    if (!probe) return this.probe.hide();
    const texts = panes.map(({ look }, k) =>
      probeText(
        look,
        toDomain(cameras[k], (k === 0 ? folded(editable, probe) : probe).at),
        loadCase % (look.movement?.caseCount ?? 1),
      ),
    );
    this.probe.show(
      texts.find(Boolean) ?? '',
      [plus(probe.at, [16, -14]), PIVOTS.bottomLeft],
      size,
    );
  }

  /** It is always there for screen readers, and is seen while the keyboard is on the canvas. */
  private showHelp(
    { size, focused }: Redraw,
    frames: Rectangle[],
    obstacles: () => Obstacle[],
  ): void {
    const { toolbox, display } = this.app;
    const text = `${keyHelp(toolbox.freedom.value !== 'all')} ${display.spatial ? SPACE_HELP : ''}`;
    const corner: Spot = [size, PIVOTS.bottomRight];
    if (focused) this.help.showNear(text, corner, size, [...obstacles(), ...frames.map(designAt)]);
    else this.help.show(text, corner, size);
  }

  /** Until something has been taken, and only by an upright arrow. */
  private showInvitation(
    { editable, size, zoom }: Redraw,
    wanted: boolean,
    obstacles: () => Obstacle[],
  ): void {
    const { grip, item } = editable.symbols.find(({ item }) => item.force) ?? {};
    if (!wanted || !this.invited || !grip || item?.force?.[0] !== 0 || editable.look.movement)
      return this.invitation.hide();
    const gap = 12 * zoom + 5;
    const beside: Spot[] = [
      [plus(grip, [gap, -2]), PIVOTS.left],
      [plus(grip, [-gap, -2]), PIVOTS.right],
      [plus(grip, [-gap, -2]), PIVOTS.bottomRight],
    ];
    const inLine: Spot[] = [
      [plus(grip, [0, -gap]), PIVOTS.bottom],
      [plus(grip, [0, gap]), PIVOTS.top],
      [plus(grip, [0, 2 * gap]), PIVOTS.top],
    ];
    // On the design's side of its arrow, it would hide some of the design.
    const cramped = grip[0] > size[0] - 125;
    const spots = item.at.point && !cramped ? [...beside, ...inLine] : [...inLine, ...beside];
    this.invitation.showIfClear('Drag the load', spots, size, obstacles());
  }

  private showFilter(
    { editable: { look, camera }, size, zoom }: Redraw,
    [[left], [, bottom]]: Rectangle,
    wanted: boolean,
    obstacles: () => Obstacle[],
  ): Mark[] {
    const filter = 'filter' in look.problem ? look.problem.filter : { type: 'none', radius: 0 };
    const radius = filter.radius * camera.scale;
    const embedded = this.app.toolbox.freedom.value !== 'all';
    const embedBars = look.view.id === 'outline' || size[0] > 640 ? 16 : 44;
    const pageBars = zoom < 1 ? 88 : 58;
    const floor = size[1] - (embedded ? Math.max(embedBars, radius + 2) : pageBars);
    if (
      !wanted ||
      ('type' in filter && filter.type === 'none') ||
      bottom + Math.max(24, embedded ? radius : 0) > floor
    ) {
      this.filter.hide();
      return [];
    }
    const centre: Vector = [
      left + 34 * zoom + radius,
      Math.min(bottom + 34 * zoom + radius, floor),
    ];
    const spot: Spot = [plus(centre, [radius + 10, 0]), PIVOTS.left];
    const clear = this.filter.showIfClear('filter radius, to scale', [spot], size, obstacles());
    return clear ? dashedCircle(centre, radius, look.palette.muted) : [];
  }
}
