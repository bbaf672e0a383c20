// The page and the pictures know no method: they name nothing that only one of them declares.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { methods } from '../../src/methods/registry.ts';
import { keysOf } from '../../src/problem/controls.ts';
import { itemKindsOf } from '../../src/problem/items.ts';
import { layersOf } from '../../src/views/layers.ts';

/** A method's id, its schema's top keys, and its kinds of layer and glyph. */
function namesOf({ id, schema, views }) {
  const layers = views.flatMap(layersOf).map(({ kind }) => kind);
  const glyphs = itemKindsOf(schema).map(({ glyph }) => glyph);
  return [...new Set([id, ...keysOf(schema), ...layers, ...glyphs])];
}

const all = methods.flatMap(namesOf);
const own = new Set(all.filter((name) => all.indexOf(name) === all.lastIndexOf(name)));

/** Keys that are also plain words of the page. They count only where they are read from a problem. */
const HOMONYMS = {
  box: 'a shape of region',
  ground: 'the colour behind a picture',
  height: 'an attribute',
  mass: 'the glyph of a shared item',
  outline: 'the id of a view',
  plot: 'a class',
  scene: 'a class',
  section: 'an element, and the cut through a body',
};

/** Its strings, each up to a first dot, and the keys that it reads from a problem. */
function namesIn(text) {
  const names = [];
  const isProblem = (node) => /problem(\.value)?$/i.test(node.getText());
  const isProbe = (node) => node.operatorToken?.kind === ts.SyntaxKind.InKeyword;
  (function visit(node) {
    if (
      ts.isStringLiteralLike(node) &&
      (!Object.hasOwn(HOMONYMS, node.text) || isProbe(node.parent))
    )
      names.push(node.text.split('.')[0]);
    if (ts.isPropertyAccessExpression(node) && isProblem(node.expression))
      names.push(node.name.text);
    if (node.name && ts.isObjectBindingPattern(node.name) && (node.initializer ?? node.type))
      if (isProblem(node.initializer ?? node.type))
        names.push(...node.name.elements.map((each) => (each.propertyName ?? each.name).getText()));
    ts.forEachChild(node, visit);
  })(ts.createSourceFile('', text, ts.ScriptTarget.Latest, true));
  return names;
}

const ownNamesIn = (text) => [...new Set(namesIn(text))].filter((name) => own.has(name));

test('a probe, a path, a read and a pattern are all found', () => {
  const text = `if ('pusher' in problem) set('drainage.depth', problem.inlets);
    const { charges, loads } = look.problem;`;
  expect(ownNamesIn(text)).toEqual(['pusher', 'drainage', 'inlets', 'charges']);
});

test('ui and picture name nothing that only one method has', { tags: ['slow'] }, () => {
  const found = readdirSync('src', { recursive: true })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => /^(ui|picture)\/.*\.ts$/.test(file))
    .flatMap((file) =>
      ownNamesIn(readFileSync(`src/${file}`, 'utf8')).map((name) => `${name} in ${file}`),
    );
  expect(found).toEqual([]);
});
