import type { Path } from '../../core/errors.ts';
import type { EncodeOptions } from '../../io/export/options.ts';
import { formatSight, parseSight, type SightKeys } from '../../io/sight-keys.ts';
import { AXES, isSpatial } from '../../mesh/grid.ts';
import { goalOf, openingViewOf, viewsOf } from '../../methods/registry.ts';
import type { Snapshot } from '../../run/live-messages.ts';
import { chartedFields, type View } from '../../views/presentation.ts';
import { fieldsOfView, insetFields } from '../../views/layers.ts';
import { mirrorLines } from '../../picture/mirror.ts';
import type { Cut } from '../../picture/space/body.ts';
import { HOME_ORBIT } from '../../picture/space/orbit.ts';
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
  readonly orbit = new Signal(HOME_ORBIT);
  readonly cut = new Signal<Cut>({});
  /** That of the body in the viewport, which chooses its own until the user does. */
  readonly shownLevel = new Signal(0.5);
  readonly selection = new Signal<Path | undefined>(undefined);
  readonly pinned = new Signal<Exhibit | undefined>(undefined);
  /** Other methods’ designs, which a guided lesson sets beside the live one. */
  readonly companions = new Signal<Exhibit[]>([]);
  readonly replayed = new Signal<Sample | undefined>(undefined);
  /** In a view with a desk: the weight of each case of the displacement. */
  readonly blend = new Signal<number[]>([]);
  /** The guided lesson that is open, and its step, such as `filter:2`. */
  readonly guide = new Signal<string | undefined>(undefined);
  /** The iteration asked for. The recording may hold only one near it. */
  replayIteration?: number;
  /** The fields that the engine was last asked for. */
  private wanted?: string;

  private readonly recall = newestOnly(async (iteration: number) => {
    const sample = await this.playground.engine.consult((archive) => archive.recall(iteration));
    if (this.replayIteration !== undefined) this.replayed.set(sample);
  });

  constructor(private readonly playground: Playground) {
    const { engine, scene } = playground;
    scene.watch(() => {
      this.viewId.set(this.openingView);
      this.mirrored.set(this.opensMirrored);
      this.orbit.set(HOME_ORBIT);
      this.cut.set({});
      this.selection.set(undefined);
      this.guide.set(undefined);
      const earlier = this.pinned.value?.problem;
      const alike =
        earlier?.method === scene.value.method && goalOf(earlier).name === playground.goal.name;
      if (!alike || isSpatial(earlier.domain) !== this.spatial) this.pinned.set(undefined);
    });
    watchAll([this.viewId, scene], () => {
      this.want();
      this.replay(this.replayIteration);
    });
    // An edit may put another view under the same id, or call for other charts.
    playground.problem.watch(() => this.want());
    watchAll([engine.revision, engine.paused], () => this.replay(undefined));
  }

  get spatial(): boolean {
    return isSpatial(this.playground.problem.value.domain);
  }

  /** The method's views, as ids and names. */
  get choices(): [string, string][] {
    return viewsOf(this.playground.problem.value).map(({ id, label, spatialLabel }) => [
      id,
      (this.spatial && spatialLabel) || label,
    ]);
  }

  get openingView(): string {
    return openingViewOf(this.playground.problem.value).id;
  }

  /** A motion reads best in the whole mechanism. */
  get opensMirrored(): boolean {
    const problem = this.playground.problem.value;
    return openingViewOf(problem).displacement !== undefined && mirrorLines(problem).length > 0;
  }

  get view(): View {
    const views = viewsOf(this.playground.problem.value);
    return views.find(({ id }) => id === this.viewId.value) ?? views[0];
  }

  /** The options that make a file look as the viewport does. */
  get encodeOptions(): EncodeOptions {
    const { level, section } = this.cut.value;
    const seen = {
      orbit: this.orbit.value,
      section: section && { ...section, axis: AXES[section.axis] },
    };
    return { view: this.view.id, mirror: this.mirrored.value, level, ...(this.spatial && seen) };
  }

  /** The replayed design, or else the live one. */
  get shown(): Sample | Snapshot | undefined {
    return this.replayed.value ?? this.playground.engine.snapshot.value;
  }

  get sight(): SightKeys {
    return formatSight(this.orbit.value, this.cut.value);
  }

  set sight(keys: SightKeys) {
    const { orbit, cut } = parseSight(keys);
    this.orbit.set(orbit);
    this.cut.set(cut);
  }

  /** The design in the viewport, replayed or live, with all its fields. */
  capture(): Promise<Sample | undefined> {
    return this.playground.engine.consult((archive) =>
      archive.capture(this.replayed.value?.iteration),
    );
  }

  /** Shows an earlier iteration, or with none the newest again. */
  replay(iteration: number | undefined): void {
    this.replayIteration = iteration;
    if (iteration === undefined) this.replayed.set(undefined);
    else this.recall(iteration);
  }

  private want(): void {
    const { engine, goal } = this.playground;
    const { view } = this;
    const tables = view.desk?.fields ?? [];
    const fields = [...fieldsOfView(view), ...tables, ...chartedFields(goal), ...insetFields(goal)];
    if (fields.join() !== this.wanted) engine.want(fields);
    this.wanted = fields.join();
  }
}
