/** npx passes on a Ctrl-C that the terminal has already sent, which must not count twice. */
const ECHO_MILLISECONDS = 150;

/** Ctrl-C, a closed terminal or a scheduler asks the work to end and save itself. A second one quits at once. */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  let first = NaN;
  function interrupt(): void {
    if (performance.now() - first > ECHO_MILLISECONDS) process.exit(1);
    if (controller.signal.aborted) return;
    first = performance.now();
    controller.abort();
    process.stderr.write(
      `${process.stderr.isTTY ? '\n' : ''}Stopping after this iteration. Press Ctrl-C again to quit without saving it.\n`,
    );
  }
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, interrupt);
  return controller.signal;
}
