let channel: MessageChannel | undefined;
let lastTurn = 0;
const waiting = new Map<number, () => void>();

/**
 * Lets messages, signals and timers in. In a browser it waits for a message to itself or for a timer,
 * whichever comes first: repeated timers are slowed to 4 ms or more, while WebKit passes a worker's
 * messages through the page's main thread, which may be busy.
 */
export function breathe(): Promise<void> {
  return new Promise((resolve) => {
    // An open channel would keep Node from exiting.
    if (typeof setImmediate === 'function') return void setImmediate(resolve);
    const turn = ++lastTurn;
    const timer = setTimeout(wake);
    function wake(): void {
      clearTimeout(timer);
      waiting.delete(turn);
      resolve();
    }
    waiting.set(turn, wake);
    channel ??= new MessageChannel();
    channel.port1.onmessage ??= ({ data }: MessageEvent<number>) => waiting.get(data)?.();
    channel.port2.postMessage(turn);
  });
}
