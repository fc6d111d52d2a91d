import type { Study } from '../study';
import { heading, numbered, type Block, type ReportDocument } from './document';
import type { ReportOptions } from './options';
import { basis } from './sections/basis';
import { forces } from './sections/forces';
import { combinations, loads } from './sections/loads';
import { memberChecks } from './sections/members';
import { sources } from './sections/sources';
import { structure } from './sections/structure';
import { Subject } from './sections/subject';
import { cautions, dateOf, firstPage, titleOf } from './sections/summary';

function body(subject: Subject): Block[] {
  if (subject.depth === 'summary') {
    return [...cautions(subject), ...basis(subject), heading(1, 'Combinations'), ...combinations(subject)];
  }
  // These come first, since the list of combinations depends on which they cite.
  const results = [...forces(subject), { kind: 'page-break' } as const, ...memberChecks(subject)];
  return [
    { kind: 'page-break' },
    { kind: 'contents', entries: [] },
    ...cautions(subject),
    ...basis(subject),
    ...structure(subject),
    ...loads(subject),
    ...results,
  ];
}

export function composeReport(study: Study, options: ReportOptions): ReportDocument {
  const subject = new Subject(study, options.depth);
  const { model } = subject;
  const blocks: Block[] = [...firstPage(subject, options), ...body(subject)];
  return {
    title: titleOf(model),
    author: model.project?.author ?? '',
    imprint: `Kingpost ${options.version} · ${dateOf(model, options)}`,
    blocks: numbered([...blocks, ...sources(blocks)]),
  };
}
