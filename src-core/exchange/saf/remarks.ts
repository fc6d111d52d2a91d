import { listed } from '../../text';

/** Sentences that each gather the names of what they are true of. */
export class Remarks {
  private readonly names = new Map<string, Set<string>>();

  add(sentence: string, name?: string): void {
    const names = this.names.get(sentence) ?? new Set();
    this.names.set(sentence, name ? names.add(name) : names);
  }

  sentences(): string[] {
    return [...this.names].map(([text, names]) => (names.size > 0 ? `${text}: ${listed([...names], 6)}.` : `${text}.`));
  }
}

/** Gives each name once: as it is, or else with a number. */
export function nameSource(taken: Iterable<string> = []): (wanted: string) => string {
  const used = new Set(taken);
  const counts = new Map<string, number>();
  return (wanted) => {
    let name = wanted.slice(0, 200);
    while (used.has(name)) {
      counts.set(wanted, (counts.get(wanted) ?? 1) + 1);
      name = `${wanted.slice(0, 190)} ${counts.get(wanted)}`;
    }
    used.add(name);
    return name;
  };
}

/** Without the last digits that a change of units leaves. */
export const neat = (value: number): number => Number(value.toPrecision(13)) + 0;
