import { spawn } from 'node:child_process';
import { once } from 'node:events';

export interface Site {
  address: string;
  stop(): void;
}

/** Serves the production build on a free port, as a user would. */
export async function serveSite(cli = 'dist/lib/cli.js'): Promise<Site> {
  const server = spawn(process.execPath, [cli, 'serve', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [greeting] = (await once(server.stdout, 'data')) as Buffer[];
  return { address: /http\S+/.exec(String(greeting))?.[0] ?? '', stop: () => void server.kill() };
}
