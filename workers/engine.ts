import { expose } from 'comlink';
import { LiveRun } from '../src/run/live-run.ts';

expose(new LiveRun());
