import { caseDuration, casePsi, isGenerated } from '../../../src-core/actions';
import { addLoadCase, compact, copyLoadCase, deleteLoadCases } from '../../../src-core/editing';
import { nationalValues, type LoadCase, type Model } from '../../../src-core/model';
import { counted } from '../../../src-core/text';
import { DrawingPreview } from '../../editor/view';
import { useStore } from '../../state/store';
import { Formula } from '../../ui/controls';
import {
  ACTION_LABELS,
  bindItems,
  bindName,
  byKind,
  CheckField,
  ChoiceField,
  DURATION_LABELS,
  field,
  optionsOf,
  PsiField,
  TextField,
  withDefault,
} from '../../ui/fields';
import { ListEditor } from '../../ui/forms';

const CATEGORIES = optionsOf<NonNullable<LoadCase['category']>>({
  A: 'A: residential',
  B: 'B: offices',
  C: 'C: congregation',
  D: 'D: shopping',
  E: 'E: storage',
  F: 'F: light vehicles',
  G: 'G: heavier vehicles',
  H: 'H: roofs',
});

function Detail({ model, id, choose }: { model: Model; id: string; choose: (id: string) => void }) {
  const bind = bindItems(model, 'loadCases', [id], 'edit load case');
  const [loadCase] = bind.values;
  const national = nationalValues(model.design);
  const usual = { ...loadCase, duration: undefined, psi: undefined };
  const variable = loadCase.action !== 'permanent';
  const action = byKind(
    bind,
    (old) => old.action,
    (next, old) => compact({ ...old, action: next, category: undefined, psi: undefined, duration: undefined }),
  );
  return (
    <div className="editor-columns">
      <div>
        <TextField label="Name" bind={bindName('load case', id, choose)} />
        <ChoiceField label="Action" bind={action} options={optionsOf(ACTION_LABELS)} />
        {loadCase.action === 'imposed' && (
          <ChoiceField
            label="Category"
            bind={field(bind, 'category')}
            options={[[undefined, 'Not given'], ...CATEGORIES]}
          />
        )}
        <ChoiceField
          label="Duration"
          bind={field(bind, 'duration')}
          options={[[undefined, `Usual (${caseDuration(usual, national)})`], ...optionsOf(DURATION_LABELS)]}
        />
        {variable && <PsiField label="ψ_0; ψ_1; ψ_2" usual={casePsi(usual, national)} bind={field(bind, 'psi')} />}
        <TextField
          label="Group"
          blank="None"
          hint="Cases of one group never act together."
          bind={field(bind, 'group')}
        />
        <CheckField label="Self-weight of the members" bind={withDefault(field(bind, 'selfWeight'), false)} />
        {(variable || loadCase.pattern) && (
          <CheckField
            label="Pattern: any of the members may be unloaded"
            bind={withDefault(field(bind, 'pattern'), false)}
          />
        )}
        {isGenerated(loadCase) ? (
          <p className="editor-note">
            <Formula text={loadCase.note ?? ''} />
          </p>
        ) : (
          <TextField label="Note" blank="None" lines={5} bind={field(bind, 'note')} />
        )}
      </div>
      <div className="editor-preview">
        <DrawingPreview scene={{ model, loadCases: [id] }} label={`The loads of ${id}`} />
      </div>
    </div>
  );
}

export default function LoadCasesDialog() {
  const model = useStore((state) => state.model);
  const additions = optionsOf(ACTION_LABELS).map(([action, label]) => [
    label,
    (now: Model) => addLoadCase(now, action),
  ]);
  return (
    <ListEditor
      title="Load cases"
      description="Loads are characteristic values. The combinations apply the factors."
      noun="load case"
      items={model.loadCases.map(({ id, action, loads }) => ({
        id,
        detail: `${ACTION_LABELS[action]}, ${counted(loads.length, 'load')}`,
      }))}
      additions={Object.fromEntries(additions)}
      copy={copyLoadCase}
      remove={(now, id) => deleteLoadCases(now, [id])}
      empty="The model has no load cases yet."
    >
      {(id, choose) => <Detail model={model} id={id} choose={choose} />}
    </ListEditor>
  );
}
