import Ajv from 'ajv';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { analyse, check, ModelError, parseModel, serialiseModel } from '../../src-core';
import { jsonSchema } from '../../src-core/exchange/json-schema';

const schema = JSON.parse(readFileSync('assets/kingpost.schema.json', 'utf8'));
// Every later release must open these files. The first is as it was released; keys added since are in the second.
const text = readFileSync('test/fixtures/version-1.kingpost.json', 'utf8');
const fixture = JSON.parse(text);
const addedText = readFileSync('test/fixtures/added-keys.kingpost.json', 'utf8');
const added = JSON.parse(addedText);
const templates = JSON.parse(readFileSync('test/fixtures/templates.json', 'utf8')).map((template) => ({
  ...added,
  template,
}));

const kinds = readdirSync('test/fixtures/members').map((name) => [
  name,
  readFileSync(`test/fixtures/members/${name}`, 'utf8'),
]);

/** The keys that a schema allows, each under its path and the kind of item that has it. */
function allowedKeys(node, path) {
  const { properties = {}, items } = node;
  const kind = Object.values(properties).find((each) => 'const' in each)?.const ?? '';
  return [
    ...(node.oneOf ?? node.anyOf ?? []).flatMap((option) => allowedKeys(option, path)),
    ...(items ? allowedKeys(items, path) : []),
    ...Object.entries(properties).flatMap(([key, value]) => [
      `${path}<${kind}>.${key}`,
      ...allowedKeys(value, `${path}.${key}`),
    ]),
  ];
}

function usedKeys(value, path) {
  if (Array.isArray(value)) return value.flatMap((item) => usedKeys(item, path));
  if (typeof value !== 'object') return [];
  const kind = value.format ?? value.kind ?? value.shape ?? value.type ?? '';
  return Object.entries(value).flatMap(([key, inner]) => [
    `${path}<${kind}>.${key}`,
    ...usedKeys(inner, `${path}.${key}`),
  ]);
}

it('ships the current JSON Schema (npm run schema writes it)', () => expect(schema).toEqual(jsonSchema()));

it('has a JSON Schema that another validator applies as Kingpost does', () => {
  const valid = new Ajv({ strict: false }).compile(schema);
  const examples = readdirSync('assets/examples').map((name) =>
    JSON.parse(readFileSync(`assets/examples/${name}`, 'utf8')),
  );
  for (const model of [fixture, added, ...examples]) expect(valid(model), JSON.stringify(valid.errors)).toBe(true);
  expect(valid({ ...fixture, nodes: [{ id: 'A', x: 0, y: 0, z: 0 }] })).toBe(false);
});

it('has fixtures that use every key', () => {
  const used = new Set(
    usedKeys([fixture, added, ...templates, ...kinds.map(([, content]) => JSON.parse(content))], ''),
  );
  expect(allowedKeys(schema, '').filter((key) => !used.has(key))).toEqual([]);
});

it('opens, saves and checks the fixture of added keys', () => {
  expect(serialiseModel(parseModel(addedText))).toBe(addedText);
  expect(check(parseModel(addedText)).members.every(({ utilisation }) => utilisation > 0)).toBe(true);
});

it.for(kinds)('opens, saves and checks the fixture %s', ([, content]) => {
  expect(serialiseModel(parseModel(content))).toBe(content);
  expect(check(parseModel(content)).members.some(({ utilisation }) => utilisation > 0)).toBe(true);
});

it('opens, saves, analyses and checks the released fixture', () => {
  const model = parseModel(text);
  expect(model).toEqual(fixture);
  expect(serialiseModel(model)).toBe(text);
  expect(analyse(model).combinations.map(({ id }) => id)).toEqual(expect.arrayContaining(['U', 'C', 'F', 'P']));
  expect(check(model).members.filter(({ utilisation }) => utilisation > 0)).toHaveLength(7);
});

it('gives the same results whatever the ids are', () => {
  const odd = { AB: '__proto__', BC: 'constructor', Glulam: 'toString', Rectangle: 'hasOwnProperty', S: 'valueOf' };
  const renamed = Object.entries(odd).reduce((all, [id, name]) => all.replaceAll(`"${id}"`, `"${name}"`), text);
  const utilisations = (content) => check(parseModel(content)).members.map(({ utilisation }) => utilisation);
  expect(utilisations(renamed.replace(/"(Q|B|U)"/g, '"__proto__"'))).toEqual(utilisations(text));
});

it.each([analyse, check])('refuses a malformed model that was not parsed (%#)', (calculate) => {
  const sections = [{ ...fixture.sections[0], h: NaN }, ...fixture.sections.slice(1)];
  expect(() => calculate({ ...fixture, sections })).toThrow('sections[Rectangle].h: expected a number, but found NaN');
  for (const other of [undefined, text, {}]) expect(() => calculate(other)).toThrow(ModelError);
});
