import type { SpanDeflection, SpanDeflections } from '../../design';
import { capitalised, fixed, listed, trimmed } from '../../text';
import { formula, heading, muted, numeric, paragraph, strong, table, type Block, type Text } from '../document';
import { statusText, utilisationText } from '../wording';
import { MOST_MEMBERS, type Subject } from './subject';

const KINDS = { instantaneous: 'w_inst', final: 'w_fin', netFinal: 'w_net,fin', sway: 'Sway u' } as const;
const KEYS = Object.keys(KINDS) as (keyof typeof KINDS)[];
/** A span that moves less than this share of its length has no ratio worth printing. */
const LEAST_SHARE = 1e-5;

function cell(subject: Subject, found: SpanDeflection | undefined, length: string): Text {
  if (!found) return '';
  const { w, ratio, divisor, utilisation, combination } = found;
  const reached = ratio === null || ratio * LEAST_SHARE > 1 ? '' : ` =\u00a0${length}/${fixed(Math.floor(ratio), 0)}`;
  const text = `${fixed(w, 1)}${reached}`;
  return [
    utilisation > 1 ? strong(text) : text,
    muted(`\n${length}/${fixed(divisor, 0)}, ${subject.cite(combination)}`),
  ];
}

const rowOf = (subject: Subject, span: SpanDeflections): Text[] => [
  [strong(listed(span.members, 4)), muted(`\n${capitalised(span.name)}`)],
  fixed(span.length, 2),
  ...KEYS.map((key) => cell(subject, span[key], key === 'sway' ? 'H' : 'L')),
  [utilisationText(span.utilisation), '\n', statusText(span.utilisation > 1 ? 'fail' : 'pass')],
];

function creepFactors({ study: { solutions } }: Subject): string {
  const factors = new Set(solutions.frame.members.map(({ build }) => solutions.situation.kdef(build.material)));
  factors.delete(0);
  return factors.size > 0 ? ` (k_def = ${listed([...factors].map((factor) => trimmed(factor)))})` : '';
}

/** `ultimate` is drawn where there is no characteristic combination. */
export function deflections(subject: Subject, ultimate: string | undefined): Block[] {
  const all = subject.study.deflectionsBySpan();
  const spans = subject.depth === 'full' ? all : all.slice(0, MOST_MEMBERS);
  const first = subject.ofLimitState('characteristic').at(0)?.id;
  const worst = KEYS.map((key) => spans.at(0)?.[key]).find((one) => one?.utilisation === spans.at(0)?.utilisation);
  const drawn = [...new Set([worst, spans.find(({ sway }) => sway)?.sway].flatMap((one) => one?.combination ?? []))];
  const figures = (ids: string[], caption: (id: string) => string): Block[] =>
    subject.figures(
      2,
      ids.map((id) => [caption(subject.cite(id)), { diagram: 'w', state: subject.study.combination(id) }]),
      first !== undefined,
    );
  if (first === undefined) {
    return [
      heading(2, 'Deflections'),
      { kind: 'callout', tone: 'warn', title: 'Not checked', items: ['The model has no characteristic combination.'] },
      ...figures(ultimate === undefined ? [] : [ultimate], (id) => `Displacement under ${id}, at ultimate loads`),
    ];
  }
  const columns = KEYS.map((key) => ({
    header: [formula(`${KINDS[key]}, mm`), muted('\nlimit, comb.')],
    align: 'right' as const,
  }));
  return [
    heading(2, 'Deflections'),
    ...table(
      ['Span', numeric('L, m'), ...columns, numeric('Utilisation')],
      spans.map((span) => rowOf(subject, span)),
      { name: 'Deflections' },
    ),
    paragraph(
      muted(
        formula(
          `Each is measured at right angles to the span’s chord. w_fin adds k_def times the deflection under the quasi-permanent load${creepFactors(subject)}, and w_net,fin takes off any camber that a member is given.`,
        ),
      ),
    ),
    ...(spans.length < all.length ? [paragraph(muted(`The ${spans.length} worst spans of ${all.length}.`))] : []),
    ...figures(
      drawn.length > 0 ? drawn : [first],
      (id) => `Instantaneous displacement, ${id}: normal to each member, with the movement of its ends`,
    ),
  ];
}
