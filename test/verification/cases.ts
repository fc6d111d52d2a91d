import { readdirSync, readFileSync } from 'node:fs';
import { parseModel } from '../../src-core/model/parse';
import { strainBasedColumn } from '../../src-core/stability/column';
import { analyse, check } from '../../src-core/study/study';

const folder = new URL('cases/', import.meta.url);

/** A case is a model, a command and the expected values, with their source. */
export const CASES = readdirSync(folder).flatMap((group) =>
  readdirSync(new URL(`${group}/`, folder)).map((file) => ({
    group,
    name: file.replace('.json', ''),
    ...JSON.parse(readFileSync(new URL(`${group}/${file}`, folder), 'utf8')),
  })),
);

export const caseModel = (name) => structuredClone(CASES.find((one) => one.name === name).model);

export function run({ command, model }) {
  const parsed = parseModel(JSON.stringify(model));
  const option = (name) => command[command.indexOf(name) + 1];
  if (command[0] === 'column') return strainBasedColumn(parsed, option('--member'), Number(option('--eccentricity')));
  return command[0] === 'check' ? check(parsed) : analyse(parsed, { buckling: command.includes('--buckling') });
}

/** Follows a route such as `members[R1].checks[shear].utilisation`. */
export function pick(result, route) {
  return route.split(/\.(?![^[]*\])/).reduce((value, step) => {
    const [key, id] = step.split(/[[\]]/);
    return id === undefined
      ? value?.[key]
      : value?.[key]?.find((entry) => (entry.id ?? entry.code ?? entry.node) === id);
  }, result);
}
