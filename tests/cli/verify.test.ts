import { describe, expect, test } from 'vitest';
import { commandLine } from '../support/command.ts';

const { topoplay } = commandLine();

describe('verify', { tags: ['full'] }, () => {
  test('a known miss sets the exit code, unless it is allowed', () => {
    expect(topoplay('verify piezo').status).toBe(1);
    const { status, stdout } = topoplay('verify piezo --quick --allow-known --json');
    expect(status).toBe(0);
    expect(JSON.parse(stdout).filter(({ passed }) => !passed)).toMatchObject([
      { method: 'piezo', kind: 'published', expected: 72, known: true, inferred: true },
    ]);
  });

  test('--quick alone names the known misses, and exits with 0', () => {
    const { status, stdout } = topoplay('verify piezo --quick');
    expect(status).toBe(0);
    expect(stdout).toMatch(/not run .*Young’s modulus.*\n +Known to miss: /);
  });
});
