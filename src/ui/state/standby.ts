import { savedField, type Result } from '../../io/result-file.ts';
import type { Field } from '../../mesh/field.ts';
import { isMeshDesign } from '../../methods/registry.ts';
import type { Checkpoint } from '../../run/live-messages.ts';
import { Recording } from '../../run/recording.ts';
import { copyFields, type Sample } from '../../run/samples.ts';
import { onSpareWorker } from './workers.ts';

/** What can be asked about a run's designs. */
export interface Archive {
  result(): Promise<Result | undefined>;
  capture(iteration?: number): Promise<Sample | undefined>;
  recall(iteration: number): Promise<Sample | undefined>;
  film(): Promise<Sample[]>;
}

/** What a replay needs of it. A design on a mesh has no density to solve again from, and keeps all its fields. */
function frameOf(checkpoint: Checkpoint): Parameters<Recording['add']>[0] {
  const { iterations: iteration, problem, objective, metrics, fields } = checkpoint;
  const names = isMeshDesign(problem) ? Object.keys(fields) : ['density'];
  const kept = Object.fromEntries(names.map((name) => [name, (): Field => fields[name]]));
  return { iteration, problem, objective: objective ?? NaN, metrics, fields: kept };
}

function analysed({ problem, fields }: Sample | Checkpoint): Promise<Sample> {
  return onSpareWorker(({ analyse }) => analyse(problem, fields.density, fields.design));
}

/** The page's own copy of a slow run. It answers for a worker that has been ended, and starts the next. */
export class Standby implements Archive {
  readonly recording = new Recording();
  private latest?: { checkpoint: Checkpoint; analysis?: Promise<Sample> };

  note(checkpoint: Checkpoint): void {
    if (checkpoint.iterations === this.latest?.checkpoint.iterations) return;
    this.latest = { checkpoint };
    this.recording.add(frameOf(checkpoint));
  }

  result(): Promise<Result | undefined> {
    const { checkpoint } = this.latest ?? {};
    const fields = Object.entries(checkpoint?.fields ?? {}).map(
      ([name, field]) => [name, savedField(field)] as const,
    );
    return Promise.resolve(checkpoint && { ...checkpoint, fields: Object.fromEntries(fields) });
  }

  /** Its other fields take one more solve. */
  async capture(iteration?: number): Promise<Sample | undefined> {
    const { latest } = this;
    const earlier = iteration === undefined ? undefined : this.recording.nearest(iteration);
    if (latest && isMeshDesign(latest.checkpoint.problem)) {
      const frame = frameOf(latest.checkpoint);
      return earlier ?? { ...frame, fields: copyFields(frame, Object.keys(frame.fields)) };
    }
    if (earlier) return { ...earlier, fields: (await analysed(earlier)).fields };
    if (!latest) return undefined;
    const { iterations, objective } = latest.checkpoint;
    latest.analysis ??= analysed(latest.checkpoint);
    return { ...(await latest.analysis), iteration: iterations, objective: objective ?? NaN };
  }

  recall(iteration: number): Promise<Sample | undefined> {
    return Promise.resolve(this.recording.nearest(iteration));
  }

  film(): Promise<Sample[]> {
    return Promise.resolve(this.recording.all());
  }
}
