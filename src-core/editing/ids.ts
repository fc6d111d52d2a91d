export const idsOf = (items: readonly { id: string }[] = []): string[] => items.map(({ id }) => id);

/** Gives prefix1, prefix2 and so on, passing over those that are taken. */
export function idSource(prefix: string, taken: Iterable<string>): () => string {
  const used = new Set(taken);
  let number = 0;
  return () => {
    do number++;
    while (used.has(`${prefix}${number}`));
    return `${prefix}${number}`;
  };
}

export const freshId = (prefix: string, taken: Iterable<string>): string => idSource(prefix, taken)();

/** The name itself if it is free, or else the name with a number. */
export function freeName(name: string, taken: Iterable<string>): string {
  const used = new Set(taken);
  if (!used.has(name)) return name;
  const stem = name.slice(0, 190).replace(/ \d+$/, '') + (name.length > 1 ? ' ' : '');
  return freshId(stem, used.add(`${stem}1`));
}
