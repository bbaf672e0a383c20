import { keysOfAttributes } from '../../io/attributes.ts';
import { keysOfHash } from '../../io/link.ts';
import type { Setting } from '../../io/settings.ts';
import type { Problem } from '../../methods/registry.ts';

/** One that fills its page takes keys from the address too. */
export function keysOfElement(host: HTMLElement, loaded?: Problem): Setting[] {
  const fromAddress = host.hasAttribute('standalone') ? keysOfHash(location.hash) : [];
  if (fromAddress.some(([key]) => key === 'preset' || key === 'problem')) return fromAddress;
  const attributes = [...host.attributes].map(({ name, value }): Setting => [name, value]);
  return [...keysOfAttributes(attributes, loaded), ...fromAddress];
}
