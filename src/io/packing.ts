// JSON, deflated, in URL-safe base 64: for links, and for the design inside a picture.
import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { InputError } from '../core/errors.ts';
import { LIMITS } from '../core/limits.ts';
import { parseJson } from './json.ts';

const PACKING_VERSION = 1;

/** Deflate packs at most about a thousand to one, so a slice inflates to a few megabytes at most. */
const SLICE_BYTES = 4096;

/** Hands over the bytes as they come, so that `take` can stop a flood by throwing. */
export function inflateInSlices(bytes: Uint8Array, take: (piece: Uint8Array) => void): void {
  const stream = new Inflate(take);
  for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
    stream.push(bytes.subarray(start, start + SLICE_BYTES), start + SLICE_BYTES >= bytes.length);
  }
}

export function joinBytes(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

export function pack(value: unknown): string {
  const binary = strFromU8(deflateSync(strToU8(JSON.stringify(value))), true);
  const base64 = btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `${PACKING_VERSION}.${base64}`;
}

/** `carrier` is what brought it, for the messages. */
export function unpack(packed: string, carrier: 'link' | 'picture'): unknown {
  const [version, base64 = ''] = packed.split('.', 2);
  if (/^\d+$/.test(version) && Number(version) > PACKING_VERSION) {
    throw new InputError(
      `The ${carrier} is from a newer topoplay than this one. Update topoplay to open it.`,
    );
  }
  const tooLarge = new InputError(
    `The ${carrier} unpacks to more than ${LIMITS.linkBytes / 1e6} MB. Ask for the problem as a JSON file.`,
  );
  if (base64.length > LIMITS.linkBytes) throw tooLarge;
  try {
    const decoder = new TextDecoder();
    let text = '';
    const bytes = strToU8(atob(base64.replaceAll('-', '+').replaceAll('_', '/')), true);
    inflateInSlices(bytes, (piece) => {
      text += decoder.decode(piece, { stream: true });
      if (text.length > LIMITS.linkBytes) throw tooLarge;
    });
    return parseJson(text);
  } catch (error) {
    if (error === tooLarge) throw error;
    throw new InputError(
      `The ${carrier} is cut short or damaged. Copy it again, all the way to its end.`,
    );
  }
}
