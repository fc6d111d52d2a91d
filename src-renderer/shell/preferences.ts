// Storage may be full or switched off; a preference is then kept for this run alone.

export function remembered(name: string): string | null {
  try {
    return localStorage.getItem(`kingpost.${name}`);
  } catch {
    return null;
  }
}

export function remember(name: string, value: string): void {
  try {
    localStorage.setItem(`kingpost.${name}`, value);
  } catch {
    return;
  }
}
