import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { EndForces } from '../../src-core/analysis/element/member-vectors';
import { BlockLdl } from '../../src-core/numerics/block-ldl';
import { Study } from '../../src-core/study/study';

/** The model's stiffness matrix on its free unknowns, and its loads, as cholmod.c reads them. */
function systemOf(model, node) {
  const { solutions, combinations } = new Study(model);
  const { structure, loading, equilibrium } = solutions.firstOrder(combinations[0]);
  const { pattern, free, nodeIndex } = solutions.frame;
  const { assembly } = structure.skeleton;
  const matrix = new BlockLdl(pattern);
  assembly.assemble(equilibrium.elements, matrix);
  const [loads, fixedEnds] = [loading.nodal.slice(), new EndForces(equilibrium.elements.count)];
  equilibrium.elements.fixedEndForces(fixedEnds);
  assembly.addMemberLoads(equilibrium.elements, loads);
  assembly.gather(fixedEnds, -1, loads);

  const unknowns = [...free.keys()].filter((i) => free[i]);
  const number = new Map(unknowns.map((unknown, i) => [unknown, i]));
  const entries = [];
  for (let column = 0; column < pattern.size; column++) {
    for (let at = 9 * pattern.start[column]; at < 9 * pattern.start[column + 1]; at++) {
      const row = pattern.row[Math.floor(at / 9)];
      const i = number.get(3 * pattern.order[row] + Math.floor((at % 9) / 3));
      const j = number.get(3 * pattern.order[column] + (at % 3));
      if (i === undefined || j === undefined || matrix.values[at] === 0 || (row === column && i < j)) continue;
      entries.push(`${Math.min(i, j)} ${Math.max(i, j)} ${matrix.values[at]}`);
    }
  }
  const text = [unknowns.length, entries.length, ...entries, ...unknowns.map((i) => loads[i])].join('\n');
  return { text, chosen: number.get(3 * nodeIndex.get(node)) };
}

/** Returns a function that gives CHOLMOD's time in ms and its sway of a node in mm; undefined if it cannot be built. */
export function cholmodBaseline(model, node, folder) {
  const program = join(folder, 'cholmod');
  try {
    execFileSync(
      'cc',
      [
        '-O2',
        '-I/usr/include/suitesparse',
        fileURLToPath(new URL('cholmod.c', import.meta.url)),
        '-o',
        program,
        '-lcholmod',
      ],
      { stdio: 'ignore' },
    );
  } catch {
    return undefined;
  }
  const { text, chosen } = systemOf(model, node);
  return () => {
    const [time, sway] = execFileSync(program, [String(chosen)], { input: text, encoding: 'utf8' })
      .split(' ')
      .map(Number);
    return { time, sway: 1000 * sway };
  };
}
