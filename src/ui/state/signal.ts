/** A value that others can watch. */
export class Signal<Value> {
  private readonly watchers = new Set<(value: Value) => void>();

  constructor(private current: Value) {}

  get value(): Value {
    return this.current;
  }

  set(value: Value): void {
    if (value === this.current) return;
    this.current = value;
    for (const watcher of [...this.watchers]) watcher(this.current);
  }

  /** Calls the watcher now and after each change, until the function returned is called. */
  watch(watcher: (value: Value) => void): () => void {
    this.watchers.add(watcher);
    watcher(this.current);
    return () => this.watchers.delete(watcher);
  }
}

/** Calls back now, and whenever any of the signals changes. */
export function watchAll(signals: Pick<Signal<unknown>, 'watch'>[], react: () => void): void {
  let ready = false;
  for (const signal of signals) signal.watch(() => ready && react());
  ready = true;
  react();
}
