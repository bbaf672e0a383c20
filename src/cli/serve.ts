import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { InputError, messageOf } from '../core/errors.ts';

const USUAL_PORT = 4173;

export async function serve({ port, open }: { port?: number; open?: boolean }): Promise<void> {
  if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port <= 65535)) {
    throw new InputError('The port must be a whole number from 0 to 65535. Try --port 8080.');
  }
  // This file runs from dist/lib/, beside the built site.
  const site = fileURLToPath(new URL(/* @vite-ignore */ '../site', import.meta.url));
  const { default: sirv } = await import('sirv');
  const server = createServer(sirv(site, { dev: true }));
  const listen = (number: number): Promise<unknown> =>
    once(server.listen(number, '127.0.0.1'), 'listening');

  try {
    await listen(port ?? USUAL_PORT);
  } catch (error) {
    if (port !== undefined) {
      throw new InputError(
        `Cannot use port ${port} (${messageOf(error)}). Choose another with --port.`,
      );
    }
    await listen(0);
  }

  const address = `http://localhost:${(server.address() as AddressInfo).port}/`;
  console.log(`topoplay is at ${address} (Ctrl-C stops it)`);
  if (!open) return;
  const { default: openBrowser } = await import('open');
  await openBrowser(address).catch(() =>
    console.error('No browser started. Open the address in one.'),
  );
}
