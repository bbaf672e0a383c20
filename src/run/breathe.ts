const waiting: (() => void)[] = [];
let channel: MessageChannel | undefined;

/** Lets messages, signals and timers in. Browsers would slow a timer of its own to 4 ms or more. */
export function breathe(): Promise<void> {
  return new Promise((resolve) => {
    // An open channel would keep Node from exiting.
    if (typeof setImmediate === 'function') return void setImmediate(resolve);
    channel ??= new MessageChannel();
    channel.port1.onmessage ??= () => waiting.shift()?.();
    waiting.push(resolve);
    channel.port2.postMessage(null);
  });
}
