import { addLoadCase, updateLoadCase } from '../../../src-core/editing';
import type { Model } from '../../../src-core/model';
import { counted } from '../../../src-core/text';
import { runCommand } from '../../state/commands';
import { Button } from '../../ui/controls';
import { AnalysisFields, BasisFields, bindModel, byKind, CheckField, field, Group, TextField } from '../../ui/fields';

/** Self-weight goes into the first permanent case, and comes out of all. */
function withSelfWeight(on: boolean, model: Model): Model {
  if (!on) return { ...model, loadCases: model.loadCases.map(({ selfWeight, ...rest }) => rest) };
  const permanent = model.loadCases.find(({ action }) => action === 'permanent');
  const ready = permanent ? { model, id: permanent.id } : addLoadCase(model, 'permanent');
  return updateLoadCase(ready.model, ready.id, (loadCase) => ({ ...loadCase, selfWeight: true }));
}

const Open = ({ command, children }: { command: string; children: string }) => (
  <Button onClick={() => void runCommand(command)}>{children}</Button>
);

/** What the inspector shows while nothing is selected. */
export function ModelInspector({ model }: { model: Model }) {
  const bind = bindModel(model, 'edit settings');
  const selfWeight = byKind(bind, ({ loadCases }) => loadCases.some((c) => c.selfWeight), withSelfWeight);
  return (
    <section>
      <header>
        <h2>Model</h2>
        <span className="muted">
          {counted(model.members.length, 'member')}, {counted(model.loadCases.length, 'load case')}
        </span>
      </header>
      {model.members.length === 0 && (
        <Group title="Start from a template">
          <div className="field-buttons">
            <Open command="template-beam">Continuous beam…</Open>
            <Open command="template-portal">Portal frame…</Open>
            <Open command="template-tied-roof">Tied roof…</Open>
            <Open command="template-hall">Hall…</Open>
          </div>
        </Group>
      )}
      <Group title="Design">
        <TextField label="Title" blank="Untitled" bind={field(bind, 'title')} />
        <BasisFields bind={bind} />
        <div className="field-buttons">
          <Open command="sections">Sections…</Open>
          <Open command="materials">Materials…</Open>
          <Open command="settings">Settings…</Open>
          {model.hall && <Open command="hall">Hall…</Open>}
        </div>
      </Group>
      <Group title="Analysis">
        <AnalysisFields bind={bind} />
      </Group>
      <Group title="Loads">
        <CheckField label="Self-weight of the members" bind={selfWeight} />
        <div className="field-buttons">
          <Open command="load-cases">Load cases…</Open>
          <Open command="combinations">Combinations…</Open>
          <Open command="climate">Snow and wind…</Open>
        </div>
      </Group>
      <p className="field-hint">Select a member, a node or a load to see its properties.</p>
    </section>
  );
}
