import type { Path } from '../../core/errors.ts';
import type { View } from '../../model/presentation.ts';
import { fieldsOfView } from '../../picture/look.ts';
import type { Sample } from '../../run/samples.ts';
import type { Playground } from './playground.ts';
import { Signal, watchAll } from './signal.ts';
import { newestOnly } from './workers.ts';

/** A design that is shown in place of the live one, or beside it. */
export interface Exhibit extends Sample {
  caption: string;
  /** Its history, for the chart. */
  objectives?: Float64Array;
}

/** How the problem is being looked at. None of it changes the problem or the run. */
export class Display {
  readonly viewId = new Signal('');
  readonly mirrored = new Signal(false);
  readonly selection = new Signal<Path | undefined>(undefined);
  readonly pinned = new Signal<Exhibit | undefined>(undefined);
  readonly replayed = new Signal<Sample | undefined>(undefined);
  /** The name of the guided lesson that is open. */
  readonly guide = new Signal<string | undefined>(undefined);
  /** The iteration asked for. The recording may hold only one near it. */
  replayIteration?: number;

  private readonly recall = newestOnly(async (iteration: number) => {
    const sample = await this.playground.engine.ask((live) => live.recall(iteration));
    if (this.replayIteration !== undefined) this.replayed.set(sample);
  });

  constructor(private readonly playground: Playground) {
    const { engine, scene } = playground;
    scene.watch(() => {
      this.viewId.set(this.openingView);
      // A motion reads best in the whole mechanism.
      this.mirrored.set(this.view.displacement !== undefined);
      this.selection.set(undefined);
      this.guide.set(undefined);
      if (this.pinned.value?.problem.method !== scene.value.method) this.pinned.set(undefined);
    });
    watchAll([this.viewId, scene], () => {
      engine.want(fieldsOfView(this.view));
      this.replay(this.replayIteration);
    });
    watchAll([engine.revision, engine.paused], () => this.replay(undefined));
  }

  get openingView(): string {
    return this.playground.method.openingView ?? 'outline';
  }

  get view(): View {
    const { views } = this.playground.method;
    return views.find(({ id }) => id === this.viewId.value) ?? views[0];
  }

  /** The design on the stage, replayed or live, with all its fields. */
  capture(): Promise<Sample | undefined> {
    return this.playground.engine.ask((live) => live.capture(this.replayed.value?.iteration));
  }

  /** Shows an earlier iteration, or with none the newest again. */
  replay(iteration: number | undefined): void {
    this.replayIteration = iteration;
    if (iteration === undefined) this.replayed.set(undefined);
    else this.recall(iteration);
  }
}
