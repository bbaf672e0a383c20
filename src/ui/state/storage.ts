// The browser's storage is only a convenience: sandboxed and cross-site frames have none.

export function recall(key: string): string | undefined {
  try {
    return localStorage.getItem(`topoplay.${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(key: string, value: string): void {
  try {
    localStorage.setItem(`topoplay.${key}`, value);
  } catch {
    // It is then asked for again on the next visit.
  }
}
