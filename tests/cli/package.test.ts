// @module-tag slow
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };

test('the built library imports exactly the packages that an install brings', () => {
  const files = readdirSync('dist/lib').filter((name) => name.endsWith('.js'));
  const code = files.map((name) => readFileSync(`dist/lib/${name}`, 'utf8')).join('\n');
  const imports = code.matchAll(/(?:^import (?:.* from )?|await import\()"(?!\.|node:)([^"]+)"/gm);
  const packages = new Set([...imports].map(([, name]) => name));
  expect([...packages].sort()).toEqual(Object.keys(manifest.dependencies).sort());
});
