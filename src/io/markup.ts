/** A text as it may stand in HTML or XML, between tags or in a quoted attribute. */
export function escapeMarkup(text: string): string {
  return (
    text
      // XML has no way to write these at all.
      .replace(/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '')
      .replaceAll('&', '&amp;')
      .replaceAll('<', '&lt;')
      .replaceAll('>', '&gt;')
      .replaceAll('"', '&quot;')
  );
}

/** ` name="value"` for each. */
export function formatAttributes(attributes: [name: string, value: string | number][]): string {
  return attributes.map(([name, value]) => ` ${name}="${escapeMarkup(String(value))}"`).join('');
}
