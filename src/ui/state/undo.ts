import { Signal } from './signal.ts';

const DEPTH = 200;

export class UndoStack<State> {
  readonly past = new Signal<State[]>([]);
  readonly future = new Signal<State[]>([]);

  /** Call it with the state that an edit is about to replace. */
  remember(state: State): void {
    this.past.set([...this.past.value.slice(1 - DEPTH), state]);
    this.future.set([]);
  }

  /** The state one step back or forwards, if there is one. */
  retrace(direction: 'past' | 'future', current: State): State | undefined {
    const [from, to] = direction === 'past' ? [this.past, this.future] : [this.future, this.past];
    const state = from.value.at(-1);
    if (state === undefined) return undefined;
    from.set(from.value.slice(0, -1));
    to.set([...to.value, current]);
    return state;
  }
}
