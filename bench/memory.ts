import { execFileSync } from 'node:child_process';

/** Each trial has a process to itself, with no help from a forced garbage collection. */
export function benchMemory(): void {
  console.log('\nResident memory of a Node process:');
  for (const trial of ['large', 'iterations', 'resolutions']) {
    execFileSync(process.execPath, ['bench/memory-trial.js', trial], { stdio: 'inherit' });
  }
}
