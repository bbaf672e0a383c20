import { kindsOf } from '../../methods/items.ts';
import type { Problem } from '../../methods/registry.ts';
import type { ItemKind } from '../../problem/items.ts';
import { Signal } from './signal.ts';

/** `move`, `solid`, `void`, `draw`, `erase`, or the kind of item that it adds. */
export type Tool = string;

/** The tools that add a problem's items, in their order in the viewport. */
export function placingTools(problem: Problem): (ItemKind['tool'] & { kind: string })[] {
  return kindsOf(problem)
    .flatMap(({ kind, tool }) => (tool ? { kind, ...tool } : []))
    .sort((a, b) => a.rank - b.rank);
}

/** What the pointer will do. */
export class Toolbox {
  /** An embed lets things be moved at most, and leaves the wheel and the fingers to its page. */
  readonly freedom = new Signal<'all' | 'move' | 'none'>('all');
  readonly tool = new Signal<Tool>('move');
  readonly loadShape = new Signal<'point' | 'line'>('point');
  readonly supportKind = new Signal<'pin' | 'roller' | 'clamp'>('pin');
  readonly paintShape = new Signal<'brush' | 'rectangle' | 'circle'>('brush');
  /** The brush's radius, as a share of the side of a square as large as the domain. */
  readonly brush = new Signal(0.04);

  get usesBrush(): boolean {
    const { value } = this.tool;
    const paints = value === 'solid' || value === 'void';
    return value === 'draw' || value === 'erase' || (paints && this.paintShape.value === 'brush');
  }
}
