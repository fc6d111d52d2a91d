import type { Model } from '../../src-core/model';
import { wantsRemedy } from '../../src-core/report';
import { remedies } from '../../src-core/sizing';
import { stabilityView } from '../../src-core/stability';
import { Study } from '../../src-core/study';
import { requireMember } from './input';
import { print, printJson } from './output';
import { frameBuckles } from './tables/checks';
import { memberTables } from './tables/member';

/** The exit status is that of this member alone, unless the whole frame buckles. */
export async function checkMember(model: Model, id: string, json?: boolean): Promise<number> {
  requireMember(model, id);
  const study = new Study(model);
  const design = study.check();
  const member = study.memberCheck(id);
  const verdict = frameBuckles(design) ? 'fail' : member.verdict;
  const result = {
    ...design,
    verdict,
    warnings: design.warnings.filter((warning) => (warning.member ?? id) === id),
    members: [member],
    stability: stabilityView(study, id),
    remedies: wantsRemedy(member) ? remedies(model, id).map(({ model, ...remedy }) => remedy) : [],
  };
  await (json ? printJson(result) : print(memberTables(model, result)));
  return verdict === 'pass' ? 0 : 1;
}
