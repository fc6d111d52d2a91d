import type { Study } from '../study';
import { heading, numbered, type Block, type ReportDocument } from './document';
import type { ReportOptions } from './options';
import { basis } from './sections/basis';
import { governingCombinations } from './sections/chosen-checks';
import { fire } from './sections/fire';
import { forces } from './sections/forces';
import { likeMembers } from './sections/like-members';
import { combinations, loads } from './sections/loads';
import { memberChecks } from './sections/members';
import { sources } from './sections/sources';
import { stability } from './sections/stability';
import { structure } from './sections/structure';
import { Subject } from './sections/subject';
import { cautions, dateOf, firstPage, titleOf } from './sections/summary';

function body(subject: Subject): Block[] {
  if (subject.depth === 'summary') {
    return [
      ...cautions(subject),
      ...basis(subject),
      ...sources(subject, []),
      ...fire(subject),
      heading(1, 'Combinations'),
      ...combinations(subject),
    ];
  }
  const groups = likeMembers(subject);
  // These come first, since the list of combinations depends on which they cite.
  const results = [
    ...forces(subject, governingCombinations(subject, groups)),
    ...stability(subject),
    ...fire(subject),
    ...memberChecks(subject, groups),
  ];
  return [
    { kind: 'contents', entries: [] },
    ...cautions(subject),
    ...basis(subject),
    ...sources(subject, results),
    ...structure(subject),
    ...loads(subject),
    ...results,
  ];
}

export function composeReport(study: Study, options: ReportOptions): ReportDocument {
  const subject = new Subject(study, options.depth);
  const { model } = subject;
  const { author = '', jobNumber, revision } = model.project ?? {};
  const imprint = [
    jobNumber && `Job ${jobNumber}`,
    revision && `Revision ${revision}`,
    `Kingpost ${options.version}`,
    dateOf(model, options),
  ];
  return {
    title: titleOf(model),
    author,
    imprint: imprint.filter(Boolean).join(' · '),
    blocks: numbered([...firstPage(subject, options), ...body(subject)]),
  };
}
