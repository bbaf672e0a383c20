import type { Vector } from '../../mesh/grid.ts';
import { distance, minus } from '../../mesh/vectors.ts';
import { itemAt, kindsOf, type Item } from '../../methods/items.ts';
import type { Problem } from '../../methods/registry.ts';
import { toDomain } from '../../picture/camera.ts';
import type { Entry, ItemKind } from '../../problem/items.ts';
import type { App } from '../state/app.ts';
import { addItem, nextPath, removeItem, snap } from './edits.ts';
import type { Pointer, Editable } from './picking.ts';

/** Follows the pointer, which is given in the picture. */
export type Gesture = (at: Vector) => void;

/** A press that moves less than this many pixels is a click. */
const CLICK = 5;

/** A press, with what every gesture needs to know of it. */
export class Press {
  readonly problem: Problem;
  readonly point: Vector;
  /** In the domain's units. */
  readonly magnet: number;

  constructor(
    readonly app: App,
    readonly editable: Editable,
    readonly pointer: Pointer,
  ) {
    this.problem = app.playground.problem.value;
    this.point = toDomain(editable.camera, pointer.at);
    this.magnet = 9 / editable.camera.scale;
  }

  /** The kind of item that the tool in hand adds, if any. */
  get kind(): ItemKind | undefined {
    const tool = this.app.toolbox.tool.value;
    const name = tool === 'solid' || tool === 'void' ? 'keep' : tool;
    return kindsOf(this.problem).find(({ kind }) => kind === name);
  }

  snap(point: Vector): Vector {
    return snap(this.problem.domain, point, this.magnet);
  }

  /** A gesture that, once it is more than a click, shows the problem that `edit` makes. */
  drag(edit: (point: Vector, shift: Vector, at: Vector) => Problem): Gesture {
    let moved = false;
    return (at) => {
      moved ||= distance(at, this.pointer.at) >= CLICK;
      const point = toDomain(this.editable.camera, at);
      if (moved) this.show(edit(point, minus(point, this.point), at));
    };
  }

  show(problem: Problem): void {
    this.app.playground.edit(problem, { ongoing: true });
  }

  erase({ path }: Item): Gesture {
    const item = itemAt(this.problem, path);
    this.app.display.selection.set(undefined);
    if (item) this.show(removeItem(this.problem, item));
    return () => undefined;
  }

  /** Adds an entry now, if there is one for a click, and reshapes it as the pointer moves. */
  add(
    kind: ItemKind,
    clicked: Entry | undefined,
    dragged: (point: Vector, at: Vector) => Entry,
  ): Gesture {
    if (clicked) this.show(addItem(this.problem, kind, clicked));
    this.app.display.selection.set(nextPath(this.problem, kind));
    return this.drag((point, _, at) => addItem(this.problem, kind, dragged(point, at)));
  }
}
