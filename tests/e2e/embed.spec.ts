// Each kind of embed, taken from the dialog and run where instructors put it.
import { once } from 'node:events';
import { readFile, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import sirv from 'sirv';
import { expect, test } from './playground.ts';

const MARKUP = '</script><img src=x onerror="throw 1"> & ü';
const CLASSIC = 'Compliance 216.81';
const pages = new Map();
let course;

/** A second origin, with course pages in a legacy encoding and a copy of the site on a sub-path. */
test.beforeAll(async () => {
  const site = sirv('dist/site', { dev: true });
  course = createServer((request, response) => {
    if (request.url.startsWith('/deep/path/'))
      return site(Object.assign(request, { url: request.url.slice(10) }), response);
    response.end(pages.get(request.url) ?? '');
  });
  await once(course.listen(0, '127.0.0.1'), 'listening');
});
test.afterAll(() => course.close());

function host(html) {
  const path = `/${pages.size}.html`;
  pages.set(path, html);
  return `http://127.0.0.1:${course.address().port}${path}`;
}

const script = () => `<script src="${process.env.TOPOPLAY_SITE}topoplay-embed.js"></script>`;

async function expectPlayer(frame) {
  await expect(frame.getByRole('status')).toHaveText('Converged after 106 iterations');
  await expect(frame.locator('.score')).toHaveText(CLASSIC, { ignoreCase: true });
  await expect(frame.locator('.player figcaption')).toHaveText(MARKUP);
  await expect(frame.locator('img[src=x]')).toHaveCount(0);
  await expect(frame.getByRole('slider')).toHaveCount(2);
  await expect(frame.getByRole('slider', { name: 'Penalty' })).toBeVisible();
  await expect(frame.locator('.player')).toHaveAttribute('data-theme', 'dark');
}

test(
  'the dialog’s three embeds run from a second origin, in a sandbox and from file://',
  { tag: '@full' },
  async ({ app, page }, info) => {
    await app.open(`#preset=mbb-classic&title=${encodeURIComponent(MARKUP)}`);
    await expect(page.locator('.scene-title')).toContainText(MARKUP);
    await app.button('Embed').click();
    const dialog = page.getByRole('dialog');
    await expect(dialog.locator('.offer').first()).toContainText('Single file');
    await expect(dialog).toContainText('will not work for others');
    await dialog.getByRole('checkbox', { name: 'Filter radius' }).uncheck();
    await dialog.locator('summary', { hasText: 'Method' }).click();
    await dialog.getByRole('checkbox', { name: 'Penalty', exact: true }).check();
    await dialog.getByRole('combobox', { name: 'Theme' }).selectOption('dark');
    await dialog.getByRole('textbox', { name: 'Caption' }).fill(MARKUP);
    await expectPlayer(dialog);

    const code = (name) => dialog.getByRole('textbox', { name }).inputValue();
    const [iframe, element] = [await code('Iframe'), await code('Element')];
    await dialog.getByRole('textbox', { name: 'Public address' }).fill('example.edu/play');
    expect(await code('Iframe')).toContain('src="https://example.edu/play/embed.html#problem=');
    const download = page.waitForEvent('download');
    await app.button('Download HTML file').click();
    const single = await readFile(await (await download).path(), 'utf8');

    const utf8 = (html) => `<!doctype html><meta charset="utf-8">${html}`;
    for (const [kind, html] of Object.entries({
      iframe: utf8(iframe),
      element: utf8(element),
      single,
    })) {
      const inner = (outer) => (kind === 'iframe' ? outer.frameLocator('iframe') : outer);
      await page.goto(host(html));
      await expectPlayer(inner(page));

      const sandbox = `<iframe sandbox="allow-scripts" width="800" height="600" src="${host(html)}"></iframe>`;
      await page.goto(host(sandbox).replace('127.0.0.1', 'localhost'));
      await expectPlayer(inner(page.frameLocator('iframe')));

      await writeFile(info.outputPath(`${kind}.html`), html);
      await page.context().setOffline(kind === 'single');
      await page.goto(pathToFileURL(info.outputPath(`${kind}.html`)).href);
      await expectPlayer(inner(page));
    }
  },
);

test(
  'elements keep to themselves, follow their attributes, and run only in sight',
  { tag: '@full' },
  async ({ app, page }) => {
    await page.goto(
      host(`<!doctype html><style>* { color: red !important; letter-spacing: 9px } button { display: none }</style>
      ${script()}${script()}<script>heard = []; addEventListener('topoplay:done', (event) => heard.push([event.target.id, event.detail]))</script>
      <topo-play id="near" preset="mbb-classic" controls="volumeFraction filter.radius"></topo-play><p class="hint">Text</p>
      <topo-play id="far" preset="mbb-classic" stop.change="0" stop.maxIterations="1000000" style="margin-top: 2000px"></topo-play>`),
    );
    const [near, far] = [page.locator('#near'), page.locator('#far')];
    await expect(near.getByRole('status')).toContainText('Converged');
    await expect(near.getByRole('button', { name: 'Run again' })).toHaveCSS(
      'letter-spacing',
      'normal',
    );
    await expect(near.locator('label').first()).toHaveCSS('color', 'rgb(28, 35, 48)');
    await expect(near.locator('.score')).toHaveCSS('font-size', '12.5px');
    await expect(page.locator('body > .hint')).toHaveCSS('font-size', '16px');
    expect(await page.evaluate('heard')).toMatchObject([
      ['near', { status: 'converged', iteration: 106 }],
    ]);
    expect(page.workers()).toHaveLength(1);

    await near.evaluate((element) => element.setAttribute('volumeFraction', '40%'));
    await expect.poll(() => page.evaluate('heard[1]?.[1].metrics.volume')).toBeCloseTo(0.4, 2);
    await near.evaluate((element) => element.setAttribute('controls', 'penalti'));
    await expect(near).toContainText('Did you mean "penalty"?');
    await expect(near.getByRole('slider', { name: 'Volume fraction' })).toHaveValue('0.4');

    app.canvas = near.locator('canvas');
    const grip = await near.locator('.invitation').boundingBox();
    await app.drag([grip.x - 10, grip.y + 12], [grip.x + 200, grip.y + 12]);
    expect(await near.evaluate((element) => element.problem.loads[0].at.point[0])).toBeGreaterThan(
      5,
    );

    const scripted = await near.evaluate(async (element) => {
      element.pause();
      element.set({ penalty: 2 });
      const { problem, status } = await element.result();
      element.load('heat-classic');
      element.setAttribute('volumeFraction', '0.3');
      return [problem.penalty, status, element.problem.method, element.problem.volumeFraction];
    });
    expect(scripted).toEqual([2, 'stopped', 'heat', 0.3]);

    const iterations = () => far.evaluate(async (element) => (await element.result())?.iterations);
    await far.scrollIntoViewIfNeeded();
    await expect.poll(iterations).toBeGreaterThan(5);
    await near.scrollIntoViewIfNeeded();
    await expect
      .poll(async () => {
        const before = await iterations();
        await page.waitForTimeout(300);
        return (await iterations()) - before;
      })
      .toBe(0);
    await far.evaluate((element) => element.remove());
    await expect.poll(() => page.workers().length).toBe(1);
  },
);

test('a course page sets values and reads results by messages, through a sandbox', async ({
  page,
}) => {
  await page.goto(
    host(`<script>heard = []; addEventListener('message', ({ data }) => heard.push(data))</script>
      <iframe sandbox="allow-scripts" width="720" height="420" src="${process.env.TOPOPLAY_SITE}embed.html#preset=mbb-classic&autoplay=false"></iframe>`),
  );
  const heard = (match) =>
    page.waitForFunction(`heard.find((data) => ${match})`).then((found) => found.jsonValue());
  const ask = async (id, message) => {
    await page.evaluate((data) => frames[0].postMessage(data, '*'), { ...message, id });
    return heard(`data.id === ${id}`);
  };
  await heard(`data.type === 'topoplay:ready'`);
  await expect(page.frameLocator('iframe').getByRole('status')).toHaveText('Paused at iteration 1');
  expect((await ask(1, { type: 'topoplay:set', values: { volumeFraction: 40 } })).error).toContain(
    'write 0.4',
  );
  await ask(2, { type: 'topoplay:set', values: { 'filter.type': 'density' } });
  await ask(3, { type: 'topoplay:restart' });
  expect((await heard(`data.type === 'topoplay:done'`)).objective).toBeCloseTo(233.714573, 5);
  expect((await ask(4, { type: 'topoplay:result' })).value).toMatchObject({
    steered: false,
    fields: { density: { shape: [20, 60] } },
  });
});

test('the site works from a sub-path and from file://', { tag: '@full' }, async ({ app, page }) => {
  await page.goto(new URL('/deep/path/course.html', host('')).href);
  await page.getByRole('button', { name: '30 %' }).click();
  await page.locator('#cantilever').scrollIntoViewIfNeeded();
  await expect(page.getByRole('cell', { name: '30 %' })).toBeVisible();

  await page.goto(`${pathToFileURL(resolve('dist/site/index.html')).href}#preset=mbb-classic`);
  await app.converged();
  expect((await app.result()).iterations).toBe(106);
  await app.button('Copy link').click();
  await expect(page.getByRole('dialog')).toContainText('will not work for others');
  const download = page.waitForEvent('download');
  await app.button('Download HTML file').click();
  expect((await download).suggestedFilename()).toBe('classic-mbb-beam.html');
});

// A sandbox is refused the site's font, and logs that. The page takes the system's.
test('the whole playground runs in a sandbox', { tag: '@full' }, async ({ page }) => {
  await page.goto(
    host(
      '<iframe sandbox="allow-scripts" width="1100" height="700" src="/deep/path/#preset=mbb-classic"></iframe>',
    ),
  );
  await expect(page.frameLocator('iframe').getByRole('status')).toContainText('Converged');
});

test(
  'the manual’s embeds and its script work as they are printed',
  { tag: '@full' },
  async ({ page }) => {
    const manual = await readFile('docs/embedding.md', 'utf8');
    const [html, code] = ['html', 'js'].map(
      (language) => new RegExp(`\`\`\`${language}\r?\n(.*?)\`\`\``, 's').exec(manual)[1],
    );
    const markup = html
      .replaceAll('https://example.edu/topoplay/', process.env.TOPOPLAY_SITE)
      .replaceAll('mbb', 'mbb-classic');
    const logged = page.waitForEvent('console', (message) => Number(message.text()) > 300);
    await page.goto(
      host(`${markup}<script>const frame = document.querySelector('iframe'); ${code}</script>`),
    );
    await logged;
    const volume = page.frameLocator('iframe').getByRole('slider', { name: 'Volume fraction' });
    await expect(volume).toHaveValue('0.3');
    await expect(page.locator('topo-play').getByRole('slider')).toHaveCount(2);
  },
);
