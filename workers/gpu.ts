// Built as a script of its own, which an engine's worker takes in when it is first wanted.
import { GpuAccelerator } from '../src/gpu/accelerator.ts';

Object.assign(self, { GpuAccelerator });
