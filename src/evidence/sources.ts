/** A publication, in BibTeX's terms. */
export interface Source {
  /** Each as "Family, Given". */
  authors: string[];
  year: number;
  title: string;
  /** Without one it is a book. */
  journal?: string;
  volume?: number;
  /** The first and the last. */
  pages?: [number, number];
  publisher?: string;
  doi?: string;
}

const familyName = (author: string): string => author.split(',')[0];

export function citationOf({ authors, year, title }: Source): string {
  const names = new Intl.ListFormat('en-GB').format(authors.map(familyName));
  return `${names} (${year}). ${title}.`;
}

/** Classic BibTeX reads only ASCII. */
const TEX_LETTERS: Record<string, string> = { ø: '{\\o}', è: '{\\`e}', ñ: '{\\~n}', '&': '\\&' };

const letters = (text: string): string =>
  text
    .toLowerCase()
    .replace('ø', 'o')
    .normalize('NFD')
    .replace(/[^a-z]/g, '');

function keyOf({ authors, year, title }: Source): string {
  const [word = ''] = /\p{L}{4,}/u.exec(title) ?? [];
  return `${letters(familyName(authors[0]))}${year}${letters(word)}`;
}

export function bibtexOf(source: Source, key = keyOf(source)): string {
  const { authors, title, pages, ...rest } = source;
  const tex = (text: string): string =>
    text.replace(/[^ -%'-~]/g, (letter) => TEX_LETTERS[letter] ?? letter);
  const fields = {
    author: authors.join(' and '),
    // The second braces keep the title's capitals.
    title: `{${title}}`,
    ...rest,
    ...(pages && { pages: pages.join('--') }),
  };
  const lines = Object.entries(fields).map(
    ([name, value]) => `  ${name} = {${tex(String(value))}},`,
  );
  return [`@${rest.journal ? 'article' : 'book'}{${key},`, ...lines, '}'].join('\n');
}

/** A source that several lessons cite is listed once. Others that would share a key get b, c, … after it. */
export function bibliographyOf(sources: Source[]): string {
  const titles = new Map<string, Map<string, Source>>();
  for (const source of sources) {
    const alike = titles.get(keyOf(source)) ?? new Map<string, Source>();
    if (!alike.has(letters(source.title))) alike.set(letters(source.title), source);
    titles.set(keyOf(source), alike);
  }
  const entries = [...titles].flatMap(([key, alike]) =>
    [...alike.values()].map((source, k) =>
      bibtexOf(source, key + (k > 0 ? (10 + k).toString(36) : '')),
    ),
  );
  return `${entries.join('\n\n')}\n`;
}
