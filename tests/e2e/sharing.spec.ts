// Links and embeds of problems other than a preset, in the places where instructors put them.
import { execFile } from 'node:child_process';
import { readFile, writeFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { serveCourse } from '../support/course.ts';
import { requireProgram } from '../support/programs.ts';
import { expect, test } from './playground.ts';

const FULL = { tag: '@full' };
const BRIEF = '#preset=mbb-classic&stop.maxIterations=12';
const ENDED = 'Reached the limit of 12 iterations';

let course;
test.beforeAll(async () => (course = await serveCourse()));
test.afterAll(() => course.stop());

async function embedCodes(app) {
  await app.button('Embed').click();
  await expect(app.page.locator('topo-play .score')).not.toBeEmpty();
  const code = (name) => app.page.getByRole('textbox', { name }).inputValue();
  await app.painted();
  return { iframe: await code('Iframe'), element: await code('Element') };
}

test('a reload keeps the mirror, and a duct’s own section', FULL, async ({ app, page }) => {
  await app.open(BRIEF);
  await app.button('Show the mirrored whole').click();
  await expect(page).toHaveURL(/mirror=true/);
  await page.reload();
  await expect(app.button('Show the mirrored whole')).toHaveAttribute('aria-pressed', 'true');

  await app.open('#preset=microfluidics-duct');
  const section = page.getByRole('complementary').getByRole('combobox', { name: 'Section' });
  await section.selectOption('ellipse');
  await expect(page).toHaveURL(/section=ellipse/);
  await page.reload();
  await expect(section).toHaveValue('ellipse');
});

test(
  'the dialog folds its controls, and its single file shows a picture where no script runs',
  FULL,
  async ({ app, page, browser }) => {
    await app.open(`${BRIEF}&draw=left`);
    await expect(app.status).toHaveText(ENDED);
    const { iframe } = await embedCodes(app);
    expect(Number(/height="(\d+)"/.exec(iframe)[1])).toBeGreaterThan(300);
    const controls = page.getByRole('dialog').getByRole('group', { name: 'Controls' });
    await expect(controls.getByRole('checkbox')).toHaveCount(4);
    await controls.locator('summary', { hasText: 'Method' }).click();
    await controls.getByRole('checkbox', { name: 'Penalty', exact: true }).check();
    await expect(controls).toContainText('1 chosen');
    await page.getByRole('textbox', { name: 'Public address' }).fill('example.edu/play');
    const download = page.waitForEvent('download');
    await app.button('Download HTML file').click();
    const address = course.host(await readFile(await (await download).path(), 'utf8'));

    await page.goto(address);
    await expect(app.status).toHaveText(ENDED);
    expect(await page.locator('topo-play').evaluate(({ problem }) => problem.draw)).toBe('left');
    await expect(page.getByText('To play with this figure')).toBeHidden();

    const preview = await browser.newPage({ javaScriptEnabled: false });
    await preview.goto(address);
    const { width, height } = await preview.getByRole('img').boundingBox();
    expect(height / width).toBeGreaterThan(0.3);
    await expect(preview.getByRole('link')).toHaveAttribute(
      'href',
      /^https:\/\/example\.edu\/play\/embed\.html#.*draw=left/,
    );
    await preview.close();
  },
);

test(
  'Pandoc passes on the dialog’s embeds and the manual’s, also when it embeds resources',
  FULL,
  async ({ app, page }, info) => {
    const pandoc = requireProgram({ skip: (reason) => test.skip(true, reason) }, 'pandoc');
    const run = async (...words) =>
      (await promisify(execFile)(pandoc, words, { env: { LANG: 'C.UTF-8' }, maxBuffer: Infinity }))
        .stdout;
    await app.open(`${BRIEF}&filter.radius=3.5`);
    const { iframe, element } = await embedCodes(app);
    const manual = (await readFile('docs/embedding.md', 'utf8'))
      .replaceAll('https://example.edu/topoplay/', process.env.TOPOPLAY_SITE)
      .replace(/preset="mbb"/g, 'preset="mbb-classic" stop-maxIterations="12"')
      .replace(/#preset=mbb/g, BRIEF);
    const printed = [/```html\r?\n(.*?)```/s, /````markdown\r?\n(.*?)````/s].map(
      (block) => block.exec(manual)[1],
    );
    const embeds = (await run('--help')).includes('--embed-resources')
      ? '--embed-resources'
      : '--self-contained';

    const documents = [
      [[iframe, element, ...printed], embeds],
      [[iframe, element]],
      // Without that attribute, the script is copied into the page.
      [[element.replace(' data-external="1"', '')], embeds],
    ];
    for (const [snippets, ...flags] of documents) {
      const source = info.outputPath('notes.md');
      await writeFile(source, ['% Notes', ...snippets].join('\n\n'));
      await page.goto(course.host(await run(source, '--standalone', ...flags)));
      const count = (tag) => snippets.join().split(`</${tag}>`).length - 1;
      await expect(page.locator('topo-play')).toHaveCount(count('topo-play'));
      await expect(page.locator('iframe')).toHaveCount(count('iframe'));
      const radii = [];
      for (const [k, embed] of (await page.locator('iframe, topo-play').all()).entries()) {
        await embed.scrollIntoViewIfNeeded();
        const framed = await embed.evaluate(({ localName }) => localName === 'iframe');
        const player = framed ? embed.contentFrame().locator('topo-play') : embed;
        await expect(player.getByRole('status')).toHaveText(ENDED);
        radii[k] = await player.evaluate(({ problem }) => problem.filter.radius);
      }
      expect(radii).toEqual([3.5, 3.5, 2.4, 2.4, 4].slice(0, count('iframe') + count('topo-play')));
    }
  },
);

test(
  'a tab opened from a sandbox saves with the manual’s flags, and otherwise says that it may not',
  FULL,
  async ({ page }) => {
    const [, advised] = /sandbox="(.*?)"/.exec(await readFile('docs/embedding.md', 'utf8'));
    for (const flags of [
      advised,
      'allow-scripts allow-popups',
      'allow-scripts allow-popups allow-same-origin',
    ]) {
      const source = `${process.env.TOPOPLAY_SITE}embed.html${BRIEF}`;
      await page.goto(
        course.host(
          `<iframe sandbox="${flags}" width="720" height="440" src="${source}"></iframe>`,
        ),
      );
      const opening = page.context().waitForEvent('page');
      await page.frameLocator('iframe').getByRole('link', { name: 'Open in topoplay' }).click();
      const tab = await opening;
      await tab.getByRole('button', { name: 'Export' }).click();
      const download = flags === advised && tab.waitForEvent('download');
      await tab.getByRole('button', { name: /^Problem/ }).click();
      if (download) expect((await download).suggestedFilename()).toMatch(/-problem\.json$/);
      await expect(tab.getByText('may block downloads')).toHaveCount(download ? 0 : 1);
      await tab.close();
    }
  },
);

test('an embed whose worker is slow to start raises no alarm', FULL, async ({ app, page }) => {
  await page.clock.install();
  // The worker hears nothing until it is let go.
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    const held = (window.held = []);
    Worker.prototype.postMessage = function (...message) {
      held.push(() => postMessage.apply(this, message));
    };
    window.letGo = () => {
      Worker.prototype.postMessage = postMessage;
      held.forEach((send) => send());
    };
  });
  await app.open(`embed.html${BRIEF}`);
  await expect.poll(() => page.workers().length).toBe(1);
  const [worker] = page.workers();
  await page.clock.runFor(30_000);
  await page.evaluate('letGo()');
  await expect(app.status).toHaveText(ENDED);
  await expect(app.notice).toBeEmpty();
  expect(page.workers()).toEqual([worker]);
});
