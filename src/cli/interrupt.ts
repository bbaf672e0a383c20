/** Ctrl-C, a closed terminal or a scheduler asks the work to end and save itself. A second one quits at once. */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(name, () => {
      // npx passes on a Ctrl-C that the terminal has already sent, which must not count twice.
      if (!controller.signal.aborted) controller.abort(performance.now());
      else if (performance.now() - Number(controller.signal.reason) > 500) process.exit(1);
    });
  }
  return controller.signal;
}
