import type {
  AnalysisResult,
  CombinationResult,
  Envelope,
  Extremes,
  Quantity,
  Reaction,
} from '../../../src-core/analysis/results';
import {
  analysisSettings,
  describeCombination,
  describeSidewaysBuckling,
  LIMIT_STATE_LABELS,
  type Model,
} from '../../../src-core/model';
import { fixed, formatLoadFactor, listed, NO_VALUE } from '../../../src-core/text';
import { bullets, table } from '../output';

const QUANTITIES: [Quantity, string][] = [
  ['N', 'N kN'],
  ['V', 'V kN'],
  ['M', 'M kNm'],
  ['w', 'w mm'],
];
const REACTIONS = [
  ['fx', 'Fx kN'],
  ['fy', 'Fy kN'],
  ['m', 'M kNm'],
] as const;
const REACTION_HEADERS = REACTIONS.map(([, label]) => label);

const two = (value: number): string => fixed(value, 2);
const three = (value: number): string => fixed(value, 3);
const reactionCells = ({ node, fx, fy, m }: Reaction): string[] => [node, two(fx), two(fy), two(m)];
const peak = ({ min, xMin, max, xMax }: Extremes): string => three(-min > max ? xMin : xMax);

function* combinationTables(result: CombinationResult): Generator<string> {
  const { id, limitState, duration, members, modes = [] } = result;
  yield `Combination ${id} (${limitState}, ${duration}): ${describeCombination(result)}`;
  yield '';
  yield* table(
    [
      'Member',
      'N min kN',
      'N max kN',
      'V min kN',
      'V max kN',
      'M min kNm',
      'M max kNm',
      'Peak M at m',
      'w min mm',
      'w max mm',
    ],
    members.map(({ id, slack, N, V, M, w }) => [
      slack ? `${id} (slack)` : id,
      ...[N.min, N.max, V.min, V.max, M.min, M.max].map(two),
      peak(M),
      two(w.min),
      two(w.max),
    ]),
  );
  yield* table(['Support', ...REACTION_HEADERS], result.reactions.map(reactionCells));
  yield* table(
    ['Node', 'ux mm', 'uy mm', 'Rotation rad'],
    result.nodes.map(({ id, ux, uy, rotation }) => [
      id,
      two(ux),
      two(uy),
      rotation === null ? NO_VALUE : fixed(rotation, 5),
    ]),
  );
  for (const { id, stations = [] } of members) {
    yield* table(
      ['Member', 'x m', ...QUANTITIES.map(([, label]) => label)],
      stations.map(({ x, N, V, M, w }) => [id, three(x), ...[N, V, M, w].map(two)]),
    );
  }
  yield* table(
    ['Buckling mode', 'Critical load factor', 'Members'],
    modes.map(({ factor, members }, i) => [String(i + 1), formatLoadFactor(factor), listed(members, 8)]),
  );
  if (result.criticalLoadFactor === null)
    yield* ['Nothing is in compression, so the frame does not buckle in its plane.', ''];
  const factor = result.lateralLoadFactor;
  if (factor === null) yield* ['The frame does not buckle sideways.', ''];
  else if (factor !== undefined) yield* [`The frame ${describeSidewaysBuckling({ factor, combination: id })}.`, ''];
}

function* envelopeTables({ id, members, reactions }: Envelope): Generator<string> {
  yield* [`${LIMIT_STATE_LABELS[id]} envelope`, ''];
  yield* table(
    ['Member', 'Of', 'Min', 'At m', 'In', 'Max', 'At m', 'In'],
    members.flatMap((member) =>
      QUANTITIES.map(([quantity, label], i) => {
        const { min, xMin, atMin, max, xMax, atMax } = member[quantity];
        return [
          i === 0 ? member.id : '',
          label,
          two(min),
          three(xMin),
          atMin.combination,
          two(max),
          three(xMax),
          atMax.combination,
        ];
      }),
    ),
  );
  yield* table(
    ['Support', 'Of', 'Min', 'In', 'Max', 'In'],
    reactions.flatMap((reaction) =>
      REACTIONS.map(([part, label], i) => {
        const { min, atMin, max, atMax } = reaction[part];
        return [i === 0 ? reaction.node : '', label, two(min), atMin.combination, two(max), atMax.combination];
      }),
    ),
  );
}

export function* analysisTables(model: Model, result: AnalysisResult): Generator<string> {
  const { order, shearDeformation } = analysisSettings(model);
  if (model.title) yield model.title;
  yield* [`${order === 1 ? 'First' : 'Second'} order, ${shearDeformation ? 'with' : 'without'} shear deformation.`, ''];
  for (const combination of result.combinations) yield* combinationTables(combination);
  for (const envelope of result.envelopes) {
    const combined = result.combinations.filter(({ limitState }) => limitState === envelope.id);
    // The envelope of one combination says nothing new, unless that one stands for many patterns.
    if (combined.length > 1 || model.loadCases.some(({ pattern }) => pattern)) yield* envelopeTables(envelope);
  }
  yield* ['Reactions by load case, unfactored', ''];
  yield* table(
    ['Load case', 'Support', ...REACTION_HEADERS],
    result.loadCases.flatMap(({ id, reactions }) =>
      reactions.map((each, i) => [i === 0 ? id : '', ...reactionCells(each)]),
    ),
  );
  yield* bullets(
    'Warnings',
    result.warnings.map(({ message }) => message),
  );
}
