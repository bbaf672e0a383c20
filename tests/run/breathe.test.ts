import { afterEach, expect, test, vi } from 'vitest';
import { breathe } from '../../src/run/breathe.ts';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

test('without setImmediate, a breath ends by its own message or by a timer', async () => {
  const port1 = {};
  const posted = [];
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  vi.stubGlobal('setImmediate', undefined);
  vi.stubGlobal('MessageChannel', function () {
    return { port1, port2: { postMessage: (data) => posted.push(data) } };
  });

  // The message is held up, as in WebKit while the page is busy.
  const first = breathe();
  vi.runAllTimers();
  await first;

  const ended = vi.fn();
  const second = breathe().then(ended);
  port1.onmessage({ data: posted[0] });
  await Promise.resolve();
  expect(ended).not.toHaveBeenCalled();
  port1.onmessage({ data: posted[1] });
  await second;
  expect(vi.getTimerCount()).toBe(0);
});
