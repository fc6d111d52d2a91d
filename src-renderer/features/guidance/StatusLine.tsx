import { CircleCheck, CircleDashed, CircleHelp, CircleX, TriangleAlert } from 'lucide-react';
import { Popover } from 'radix-ui';
import { decisiveForks, type DesignResult } from '../../../src-core/design';
import { describeSidewaysBuckling } from '../../../src-core/model';
import { counted, formatLoadFactor, formatUtilisation } from '../../../src-core/text';
import { TOOLS } from '../../editor/tools';
import { setOrder, showCriticalMode } from '../../editor/view';
import { useSlowWork } from '../../state/solver';
import { select, showFrameBuckling, showPanel, useStore } from '../../state/store';
import { byUrgency, governingCheck } from '../../ui/checks';
import { Progress } from '../../ui/controls';
import { FAILURE_TITLES } from './Guidance';

const MOST_WARNINGS = 100;
const VERDICT_ICONS = { pass: CircleCheck, fail: CircleX, incomplete: CircleHelp };

function showChecks(member: string): void {
  select({ members: [member] });
  showPanel('side', 'checks');
}

function verdictText({ verdict, members }: DesignResult): string {
  const count = members.filter((member) => member.verdict === verdict).length;
  const share = `${count} of ${counted(members.length, 'member')}`;
  if (verdict === 'fail' && count === 0) return 'The frame buckles as a whole';
  if (verdict === 'fail') return `${share} ${count === 1 ? 'fails' : 'fail'}`;
  if (verdict === 'pass')
    return ['The member passes', 'Both members pass'].at(count - 1) ?? `All ${count} members pass`;
  return count > 0 ? `${share} not fully checked` : 'Not fully checked';
}

function Verdict({ design }: { design: DesignResult }) {
  // A failure in some combinations stands, but a pass says nothing of the others.
  const open = useStore(({ results }) => results.designPreview) && design.verdict === 'pass';
  const verdict = open ? 'incomplete' : design.verdict;
  const Icon = VERDICT_ICONS[verdict];
  const worst = design.members.toSorted(byUrgency).at(0);
  const wanted =
    design.verdict === 'incomplete' ? worst?.checks.find(({ status }) => status === 'not-checked') : undefined;
  const governing = worst && governingCheck(worst);
  return (
    <>
      <strong className={`verdict verdict-${verdict}`}>
        <Icon size={14} aria-hidden />
        {open ? 'Governing combinations only' : verdictText(design)}
      </strong>
      {worst && (
        <button type="button" onClick={() => showChecks(worst.id)}>
          {worst.id}:{' '}
          {wanted
            ? `${wanted.title}, not checked`
            : `${formatUtilisation(worst.utilisation)}, ${governing?.title ?? ''}`}
        </button>
      )}
    </>
  );
}

function Warnings({ design: { warnings } }: { design: DesignResult }) {
  if (warnings.length === 0) return null;
  return (
    <Popover.Root>
      <Popover.Trigger className="warned">
        <TriangleAlert size={13} aria-hidden />
        {counted(warnings.length, 'warning')}
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="menu warnings"
          side="top"
          align="start"
          sideOffset={6}
          collisionPadding={8}
          aria-label="Warnings"
        >
          <ul>
            {warnings.slice(0, MOST_WARNINGS).map(({ code, message, member }, i) => (
              <li key={i}>
                {message}{' '}
                {code === 'second-order-advised' && (
                  <Popover.Close onClick={() => setOrder(2)}>Use second order</Popover.Close>
                )}
                {member !== undefined && (
                  <Popover.Close onClick={() => showChecks(member)}>Show {member}</Popover.Close>
                )}
              </li>
            ))}
            {warnings.length > MOST_WARNINGS && <li>And {warnings.length - MOST_WARNINGS} more.</li>}
          </ul>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

function Critical({ design: { criticalLoadFactor: critical } }: { design: DesignResult }) {
  if (!critical) return null;
  return (
    <button
      type="button"
      title={`The lowest critical load factor in the plane, in ${critical.combination}`}
      onClick={showCriticalMode}
    >
      <span>
        α<sub>cr</sub> = {formatLoadFactor(critical.factor)}
      </span>
    </button>
  );
}

function Sideways({ design }: { design: DesignResult }) {
  const lowest = design.lateralLoadFactor;
  if (!lowest) return null;
  return (
    <button
      type="button"
      title={`The whole frame ${describeSidewaysBuckling(lowest)}`}
      onClick={() => showFrameBuckling('forks')}
    >
      <span>
        α<sub>cr,op</sub> = {formatLoadFactor(lowest.factor)}
        {decisiveForks(design).length > 0 && ' on assumed forks'}
      </span>
    </button>
  );
}

export function StatusLine() {
  const design = useStore(({ results }) => results.design);
  const stale = useStore(({ results }) => results.designStale);
  const failure = useStore(({ results }) => (results.failure ?? results.designFailure)?.kind);
  const selecting = useStore(({ tool, panels }) => tool === 'select' && (panels.main ?? 'drawing') === 'drawing');
  const slow = useSlowWork((state) => state.slow.at(0));
  return (
    <footer className="status-line">
      <div className={stale && design ? 'stale' : undefined} role="status" aria-label="Verdict" aria-busy={stale}>
        {design ? (
          <Verdict design={design} />
        ) : (
          <span className={`verdict ${failure && failure !== 'unfinished' ? 'verdict-incomplete' : 'muted'}`}>
            <CircleDashed size={14} aria-hidden />
            {failure ? FAILURE_TITLES[failure] : 'Calculating…'}
          </span>
        )}
      </div>
      {design && (
        <div className={stale ? 'stale' : undefined}>
          <Critical design={design} />
          <Sideways design={design} />
          <Warnings design={design} />
        </div>
      )}
      <span className="hint">{selecting && !slow && TOOLS.select.hint}</span>
      {slow && <Progress message={`${slow.message}…`} onCancel={() => slow.scheduler.solver.stop()} />}
    </footer>
  );
}
