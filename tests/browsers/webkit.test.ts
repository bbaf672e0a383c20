// WebKitGTK stands in for Safari. It is driven by the WebDriver protocol, of which four commands are needed.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { requireProgram } from '../support/programs.ts';
import { expectSiteToAgreeWithNode, PATIENCE, startDisplay, startProgram } from './session.ts';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

test('WebKit runs the page and an embed to Node’s result', { tags: ['full'] }, async (context) => {
  const driver = requireProgram(context, 'WebKitWebDriver');
  const env = await startDisplay(requireProgram(context, 'Xvfb'));
  const port = await freePort();
  startProgram(driver, [`--port=${port}`], { env });

  async function command(method, path, body) {
    const address = `http://127.0.0.1:${port}${path}`;
    const response = await fetch(address, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  await expect.poll(() => command('GET', '/status'), PATIENCE).toMatchObject({ ready: true });
  const capabilities = { alwaysMatch: { timeouts: { script: PATIENCE.timeout } } };
  const session = `/session/${(await command('POST', '/session', { capabilities })).sessionId}`;
  onTestFinished(() => command('DELETE', session));

  await expectSiteToAgreeWithNode({
    goto: (url) => command('POST', `${session}/url`, { url }),
    evaluate: (expression) =>
      command('POST', `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    screenshot: async () => Buffer.from(await command('GET', `${session}/screenshot`), 'base64'),
  });
});
