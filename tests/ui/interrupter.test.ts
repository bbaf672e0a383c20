import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Interrupter } from '../../src/ui/state/interrupter.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function armed(silence, iterating = true) {
  const interrupt = vi.fn();
  const interrupter = new Interrupter(() => iterating, interrupt);
  vi.advanceTimersByTime(silence);
  interrupter.arm();
  return { interrupter, interrupt };
}

test('an edit behind a long iteration interrupts it once, within a third of a second', () => {
  const { interrupt } = armed(5000);
  vi.advanceTimersByTime(330);
  expect(interrupt).toHaveBeenCalledOnce();
  vi.advanceTimersByTime(5000);
  expect(interrupt).toHaveBeenCalledOnce();
});

test('a short iteration is waited for, and so is a worker that is idle or still starting', () => {
  const short = armed(0);
  vi.advanceTimersByTime(900);
  short.interrupter.cancel();
  const idle = armed(5000, false);
  vi.advanceTimersByTime(9000);
  expect(short.interrupt).not.toHaveBeenCalled();
  expect(idle.interrupt).not.toHaveBeenCalled();
});

test('a drag interrupts only once it rests', () => {
  const { interrupter, interrupt } = armed(5000);
  for (let move = 0; move < 20; move++) {
    vi.advanceTimersByTime(150);
    interrupter.arm();
  }
  expect(interrupt).not.toHaveBeenCalled();
  vi.advanceTimersByTime(330);
  expect(interrupt).toHaveBeenCalledOnce();
});
