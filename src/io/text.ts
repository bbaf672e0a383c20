export interface DecodedText {
  text: string;
  /** The code page, where the bytes did not say and it had to be guessed. */
  guessed?: string;
}

/** A space or a line feed is a zero byte beside another in UTF-16, in any language. */
export function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 200);
  const zeros = (parity: number): number =>
    head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) <= head.length / 4 || Math.min(even, odd) > head.length / 20)
    return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    // Without `stream`, some releases of Node read Windows-1252 as Latin-1.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: encoding === 'windows-1252' });
  } catch {
    return undefined;
  }
}

/** Each with what its texts have, and Western ones misread by it do not. */
const CODE_PAGES: [label: string, name: string, telltale: RegExp][] = [
  ['shift_jis', 'Shift-JIS', /[\u3041-\u30ff]{2}|[\u4e00-\u9fff][\u3041-\u30ff]/],
  ['windows-1251', 'Windows-1251', /(^|[^a-zа-я])[А-я][а-я]{3}/],
  ['windows-1252', 'Windows-1252', /^/],
];

/** Text as editors save it: UTF-8, UTF-16 with or without a mark, or a legacy code page. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const order = utf16Order(bytes);
  const unicode = order ? new TextDecoder(order).decode(bytes) : decodeAs('utf-8', bytes);
  if (unicode !== undefined) return { text: unicode };
  for (const [label, name, telltale] of CODE_PAGES) {
    const text = decodeAs(label, bytes);
    if (text !== undefined && telltale.test(text)) return { text, guessed: name };
  }
  return { text: new TextDecoder().decode(bytes), guessed: 'UTF-8' };
}
