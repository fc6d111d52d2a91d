import fc from 'fast-check';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { analyse, AnalysisError, check, ModelError, parseModel, serialiseModel } from '../../src-core';
import { importDxf } from '../../src-core/exchange/dxf-import';
import { readDxf } from '../../src-core/exchange/dxf-read';
import { importSaf } from '../../src-core/exchange/saf';
import { safSheets } from '../../src-core/exchange/saf/export';
import { importTables } from '../../src-core/exchange/table-import';
import { readWorkbook } from '../../src-core/exchange/workbook';

// MUTATIONS=50 runs fifty times as many, and MUTATION_SEED others.
const runs = (count) => ({
  numRuns: count * Number(process.env.MUTATIONS ?? 1),
  seed: Number(process.env.MUTATION_SEED ?? 1995),
  endOnFailure: true,
});
const TIMEOUT = process.env.MUTATIONS ? 0 : undefined;

const MODELS = [
  'test/fixtures/version-1.kingpost.json',
  'assets/examples/hall.kingpost.json',
  'assets/examples/beam.kingpost.json',
];
const NUMBERS = [0, -1, 1e-9, 1e-4, 0.01, 0.5, 2, 1e3, 1e6, 1e12, -1e12, 1e24];
const WORDS = [
  ...NUMBERS.map(String),
  '',
  '1e999',
  'NaN',
  'null',
  '[]',
  '{}',
  '"',
  ',',
  ';',
  '\n',
  '\0',
  '__proto__',
  'INSERT',
  'POLYLINE',
  'Post',
  'x',
];
const place = fc.noBias(fc.nat(1e6));

/** Whether the work gave a result. A result holds only finite numbers, and an error is one of ours. */
function endsWell(work) {
  try {
    JSON.stringify(work(), (key, value) => {
      if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`${key} is ${value}`);
      if (typeof value === 'string' && /\bNaN\b/.test(value) && value !== 'NaN' && key !== 'note')
        throw new Error(value);
      return value;
    });
    return true;
  } catch (error) {
    if (error instanceof ModelError || error instanceof AnalysisError) return false;
    throw error;
  }
}

/** Up to three words are replaced, dropped, repeated or swapped, or the text is cut off. */
const damaged = (text) =>
  fc
    .array(fc.tuple(place, place, fc.noBias(fc.nat(9)), fc.constantFrom(...WORDS)), { minLength: 1, maxLength: 3 })
    .map((changes) => {
      const parts = text.split(/([^\w.-])/).filter(Boolean);
      for (const [first, second, kind, word] of changes) {
        const [i, j] = [first % parts.length, second % parts.length];
        if (kind === 0) parts.length = i + 1;
        else if (kind === 1) parts.splice(i, 0, ...parts.slice(i, i + 20));
        else parts[i] = kind < 5 ? parts[j] : word;
      }
      return Buffer.from(parts.join(''));
    });

const slots = (parent) =>
  Object.entries(parent).flatMap(([key, value]) => [
    { parent, key },
    ...(typeof value === 'object' ? slots(value) : []),
  ]);

/** Changes that mostly leave the form right, so that they reach the solver. */
const altered = (text) =>
  fc.array(fc.tuple(place, place, fc.noBias(fc.nat(5))), { minLength: 1, maxLength: 3 }).map((changes) => {
    const model = JSON.parse(text);
    for (const [first, second, kind] of changes) {
      const all = slots(model);
      const { parent, key } = all[first % all.length];
      const alike = all.filter((slot) => slot.key === key).map((slot) => slot.parent[key]);
      if (kind === 0 && Array.isArray(parent)) parent.splice(Number(key), 1);
      else if (kind === 0) parent[key] = undefined;
      else if (typeof parent[key] === 'number' && kind > 1) parent[key] = NUMBERS[second % NUMBERS.length];
      else parent[key] = structuredClone(alike[second % alike.length]);
    }
    return JSON.stringify(model);
  });

/** Some inputs must get through, or the test would try only the first refusal. */
function tryAll(inputs, count, work) {
  let results = 0;
  fc.assert(
    fc.property(inputs, (input) => void (results += Number(endsWell(() => work(input))))),
    runs(count),
  );
  expect(results).toBeGreaterThan(count / 50);
}

it.each([
  [MODELS[0], parseModel],
  ['test/fixtures/hall.dxf', (bytes) => importDxf(readDxf(bytes)).model],
  ['test/fixtures/portal.csv', (content) => importTables([{ name: '', content }]).model],
  ['test/fixtures/import/separate-tables.csv', (content) => importTables([{ name: '', content }]).model],
])(
  'a damaged %s gives a model that can be saved, or a named error',
  (path, read) => {
    tryAll(damaged(readFileSync(path, 'utf8')), 500, (bytes) => {
      const model = read(bytes);
      expect(() => parseModel(serialiseModel(model))).not.toThrow();
      return model;
    });
  },
  TIMEOUT,
);

const workbook = readFileSync('test/fixtures/import/workbook.xlsx');
const parts = unzipSync(workbook);

it.each([
  [
    'bytes',
    fc.tuple(place, fc.nat(255)).map(([at, byte]) => Uint8Array.from(workbook).with(at % workbook.length, byte)),
  ],
  [
    'parts',
    fc.oneof(
      ...Object.keys(parts)
        .filter((path) => /^xl\/(?!theme)/.test(path))
        .map((path) =>
          damaged(strFromU8(parts[path])).map((part) => zipSync({ ...parts, [path]: part }, { level: 0 })),
        ),
    ),
  ],
])(
  'a workbook with damaged %s gives a model that can be saved, or a named error',
  async (_, inputs) => {
    let results = 0;
    const attempt = async (bytes) => {
      try {
        const { model } = importTables([{ name: '', content: await readWorkbook(bytes) }]);
        expect(() => parseModel(serialiseModel(model))).not.toThrow();
        results++;
      } catch (error) {
        if (!(error instanceof ModelError)) throw error;
      }
    };
    await fc.assert(fc.asyncProperty(inputs, attempt), runs(200));
    expect(results).toBeGreaterThan(4);
  },
  TIMEOUT,
);

it.each(MODELS.slice(0, 2))(
  'altered SAF sheets of %s give a model that can be saved, or a named error',
  (path) => {
    const { sheets } = safSheets(parseModel(readFileSync(path)));
    const cells = fc.constantFrom(...NUMBERS, ...WORDS, null, true, 'Line;Line', 'Circular Arc', 'On beam', 'From end');
    const changes = fc.array(fc.tuple(place, place, place, place, fc.option(cells, { nil: undefined, freq: 2 })), {
      minLength: 1,
      maxLength: 3,
    });
    tryAll(changes, 300, (list) => {
      const copy = structuredClone(sheets);
      for (const [sheet, row, other, column, cell] of list) {
        const { rows } = copy[sheet % copy.length];
        const at = column % rows[0].length;
        rows[row % rows.length][at] = cell === undefined ? rows[other % rows.length][at] : cell;
      }
      const { model } = importSaf(copy, { acceptLosses: true });
      expect(() => parseModel(serialiseModel(model))).not.toThrow();
      return model;
    });
  },
  TIMEOUT,
);

it.each(MODELS)(
  'an altered %s gives finite results, or a named error',
  (path) => {
    tryAll(altered(readFileSync(path, 'utf8')), 40, (text) => {
      const model = parseModel(text);
      return [analyse(model, { buckling: true, stations: 3 }), check(model)];
    });
  },
  TIMEOUT,
);
