import { Signal } from './signal.ts';

export type Tool =
  | 'move'
  | 'loads'
  | 'supports'
  | 'sources'
  | 'sinks'
  | 'charges'
  | 'grounds'
  | 'pressures'
  | 'vents'
  | 'inlets'
  | 'outlets'
  | 'solid'
  | 'void'
  | 'draw'
  | 'erase';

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
