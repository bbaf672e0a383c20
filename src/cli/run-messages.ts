// What `topoplay run` and its thread tell one another.
import type { OutputFlags } from './outputs.ts';
import type { Step } from './progress.ts';

export interface RunFlags extends OutputFlags {
  set?: string[];
  start?: string;
  shape?: string;
  json?: boolean;
}

export interface Order {
  source: string;
  flags: RunFlags;
  cores: number;
  /** Shared memory, since a busy thread reads no messages. 1 asks it to stop. */
  stop: Int32Array;
}

export type Report =
  | { kind: 'stdout' | 'stderr'; text: string }
  | { kind: 'started' | 'ended' }
  | { kind: 'step'; step: Step }
  | { kind: 'share'; share: number };
