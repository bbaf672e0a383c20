import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Watchdog } from '../../src/ui/state/watchdog.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A watchdog with 6 s of patience, and a way to keep its worker silent for a while. */
function watched() {
  let answer;
  const alarm = vi.fn();
  const watchdog = new Watchdog(
    () => new Promise((resolve) => (answer = resolve)),
    () => 6,
    alarm,
  );
  async function silence(seconds) {
    watchdog.check();
    await vi.advanceTimersByTimeAsync(1000 * seconds);
    answer();
    await vi.advanceTimersByTimeAsync(0);
  }
  return { watchdog, alarm, silence };
}

test('a slow start raises no alarm, and neither do the slow iterations after it', async () => {
  const { watchdog, alarm, silence } = watched();
  await silence(40);
  watchdog.endStart();
  await silence(40);
  expect(alarm).not.toHaveBeenCalled();
});

test('a quick worker that falls silent is noticed within its patience', async () => {
  const { watchdog, alarm, silence } = watched();
  await silence(1);
  watchdog.endStart();
  await silence(6);
  expect(alarm).not.toHaveBeenCalled();

  const other = watched();
  other.watchdog.endStart();
  await other.silence(7);
  expect(other.alarm).toHaveBeenCalled();
});

test('a worker that never starts is given up in the end', async () => {
  const { alarm, silence } = watched();
  await silence(121);
  expect(alarm).toHaveBeenCalled();
});
