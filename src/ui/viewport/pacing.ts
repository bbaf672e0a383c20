const MOST_WAITING = 3;
const POLL_MILLISECONDS = 16;

/**
 * WebGL only queues its work, and in software the queue can grow to many seconds. This draws at once
 * unless too many frames are still waiting, and then draws the newest when there is room.
 */
export function paced<Inputs extends unknown[]>(
  context: WebGL2RenderingContext,
  draw: (...inputs: Inputs) => void,
): (...inputs: Inputs) => void {
  let fences: WebGLSync[] = [];
  let timer: number | undefined;
  function isWaiting(fence: WebGLSync): boolean {
    if (context.getSyncParameter(fence, context.SYNC_STATUS) === context.UNSIGNALED) return true;
    context.deleteSync(fence);
    return false;
  }
  // A context that comes back knows nothing of the old one's fences.
  context.canvas.addEventListener('webglcontextlost', () => (fences = []));

  return function attempt(...inputs) {
    clearTimeout(timer);
    fences = fences.filter(isWaiting);
    if (fences.length >= MOST_WAITING) {
      timer = window.setTimeout(() => attempt(...inputs), POLL_MILLISECONDS);
      return;
    }
    draw(...inputs);
    const fence = context.fenceSync(context.SYNC_GPU_COMMANDS_COMPLETE, 0);
    if (fence) fences.push(fence);
    context.flush();
  };
}
