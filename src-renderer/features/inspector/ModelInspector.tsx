import { addLoadCase, setFrameSpacing, updateLoadCase } from '../../../src-core/editing';
import { frameSpacingOf, type Model } from '../../../src-core/model';
import { TEMPLATE_KINDS, TEMPLATES } from '../../../src-core/templates';
import { counted } from '../../../src-core/text';
import { runCommand } from '../../state/commands';
import { Button } from '../../ui/controls';
import {
  AnalysisFields,
  BasisFields,
  bindModel,
  byKind,
  CheckField,
  field,
  Group,
  mapped,
  NumberField,
  TextField,
} from '../../ui/fields';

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
  const spacing = mapped(bind, frameSpacingOf, (current, value) =>
    value === undefined ? current : setFrameSpacing(current, value).model,
  );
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
            {TEMPLATE_KINDS.map((kind) => (
              <Open key={kind} command={`template-${kind}`}>{`${TEMPLATES[kind].label}…`}</Open>
            ))}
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
          {(model.template ?? model.hall) && <Open command="template-inputs">Template inputs…</Open>}
        </div>
      </Group>
      <Group title="Analysis">
        <AnalysisFields bind={bind} />
      </Group>
      <Group title="Loads">
        <NumberField
          label="Frame spacing"
          unit="m"
          blank={frameSpacingOf(model) === undefined ? 'Not given' : undefined}
          bind={spacing}
        />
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
