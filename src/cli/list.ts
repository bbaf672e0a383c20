import { presets } from '../io/presets.ts';

export function list({ json }: { json?: boolean }): void {
  const entries = Object.entries(presets).map(([name, { method, title, description, domain }]) => ({
    name,
    method,
    title,
    description,
    cells: domain.cells,
  }));
  if (json) return console.log(JSON.stringify(entries, null, 2));

  const width = Math.max(...entries.map(({ name }) => name.length));
  entries.forEach(({ name, method, title, cells }, index) => {
    if (method !== entries[index - 1]?.method) console.log(method);
    console.log(`  ${name.padEnd(width)}  ${cells.join('x').padEnd(9)} ${title}`);
  });
}
