const TOKEN = /\s*((?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?|[-+*/^()])\s*/iy;

function tokenise(text: string): string[] | undefined {
  const plain = text.replace(/[−–]/g, '-').replace(/[×·]/g, '*').replace(/^\s*=/, '');
  // Spaces may group thousands, as in 13 700.
  const source = plain.replace(/(?<=\d)[ \u00a0\u202f](?=\d{3}(?!\d))/g, '');
  const tokens: string[] = [];
  TOKEN.lastIndex = 0;
  while (TOKEN.lastIndex < source.length) {
    const match = TOKEN.exec(source);
    if (!match) return undefined;
    tokens.push(match[1]);
  }
  return tokens;
}

/** Reads a number with a decimal comma or point, or a sum such as `6*(0,5+0.12)`. Undefined if it is neither. */
export function parseQuantity(text: string): number | undefined {
  const tokens = text.length <= 200 ? tokenise(text) : undefined;
  if (!tokens) return undefined;
  let next = 0;
  const take = (symbol: string): boolean => tokens[next] === symbol && ++next > 0;

  const atom = (): number => {
    if (!take('(')) return Number(tokens[next++]?.replace(',', '.'));
    const value = sum();
    return take(')') ? value : NaN;
  };
  const signed = (): number => {
    if (take('-')) return -signed();
    if (take('+')) return signed();
    const base = atom();
    if (!take('^')) return base;
    const exponent = signed();
    return Number.isNaN(base) ? NaN : base ** exponent;
  };
  const product = (): number => {
    let value = signed();
    for (;;) {
      if (take('*')) value *= signed();
      else if (take('/')) value /= signed();
      else return value;
    }
  };
  const sum = (): number => {
    let value = product();
    for (;;) {
      if (take('+')) value += product();
      else if (take('-')) value -= product();
      else return value;
    }
  };

  const value = sum();
  return next === tokens.length && Number.isFinite(value) ? Number(value.toPrecision(14)) + 0 : undefined;
}

/** A value as a field shows it: exact to the millionth, and fit to be typed again. */
export function quantityText(value: number): string {
  const small = Math.abs(value) < 0.01;
  return String(Number(small ? value.toPrecision(6) : value.toFixed(6)) + 0);
}

/** Reads numbers parted by semicolons, spaces, or a comma and a space. `3*6` is one number. */
export function parseQuantities(text: string): number[] | undefined {
  const parts = text.includes(';') ? text.split(';') : text.split(/,?\s+/);
  const values = parts.filter((item) => item.trim() !== '').map(parseQuantity);
  return values.every((value) => value !== undefined) ? values : undefined;
}
