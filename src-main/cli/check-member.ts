import type { Model } from '../../src-core/model';
import { wantsRemedy } from '../../src-core/report';
import { remedies } from '../../src-core/sizing';
import { stabilityView } from '../../src-core/stability';
import { Study } from '../../src-core/study';
import { requireMember } from './input';
import { print, printJson } from './output';
import { withProgress } from './progress';
import { frameBuckles } from './tables/checks';
import { memberTables } from './tables/member';

/** The exit status is that of this member alone, unless the whole frame buckles. */
export async function checkMember(model: Model, id: string, json?: boolean): Promise<number> {
  requireMember(model, id);
  const result = await withProgress((show) => {
    const study = new Study(model, show);
    const design = study.check();
    const member = study.memberCheck(id);
    const onTrial = (count: number): void => show({ message: `Looking for remedies, trial ${count}` });
    return {
      ...design,
      verdict: frameBuckles(design) ? 'fail' : member.verdict,
      warnings: design.warnings.filter((warning) => (warning.member ?? id) === id),
      members: [member],
      stability: stabilityView(study, id),
      remedies: wantsRemedy(member) ? remedies(model, id, onTrial).map(({ model, ...remedy }) => remedy) : [],
    };
  });
  await (json ? printJson(result) : print(memberTables(model, result)));
  return result.verdict === 'pass' ? 0 : 1;
}
