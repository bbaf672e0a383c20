// The build lowers syntax and style sheets for the oldest browsers, but cannot add what they lack.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

/** Missing from at least one of Chrome 111, Firefox 121 and Safari 16.4. TypeScript's `lib` keeps out newer JavaScript. */
const TOO_NEW =
  /URL\.(canParse|parse)\(|AbortSignal\.any|requestIdleCallback|checkVisibility|[pP]opover|startViewTransition|setHTMLUnsafe|scheduler\.(yield|postTask)/;

test(
  'the sources use no browser interface that the oldest browsers lack',
  { tags: ['slow'] },
  () => {
    const files = ['src', 'workers'].flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' })
        .filter((name) => name.endsWith('.ts'))
        .map((name) => `${folder}/${name}`),
    );
    expect(files.length).toBeGreaterThan(100);
    expect(files.filter((file) => TOO_NEW.test(readFileSync(file, 'utf8')))).toEqual([]);
  },
);

test(
  'the embed script is printable ASCII, so HTML takes it in unchanged',
  { tags: ['slow'] },
  () => {
    const script = readFileSync('dist/site/topoplay-embed.js', 'latin1');
    expect(script).toContain('topo-play');
    expect(/[^\t\n\r -~]/.exec(script)?.index).toBeUndefined();
  },
);
