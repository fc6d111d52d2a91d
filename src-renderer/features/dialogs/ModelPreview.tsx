import { describeSection, type Model } from '../../../src-core/model';
import { DrawingPreview } from '../../editor/view';

export function ModelPreview({ model }: { model: Model }) {
  const loadCases = model.loadCases.slice(0, 1).map(({ id }) => id);
  return (
    <>
      <div className="editor-preview">
        <DrawingPreview
          scene={{ model, loadCases, dimensions: true, restraints: true, outlines: true }}
          label={`Preview of ${model.title ?? 'the model'}`}
        />
      </div>
      <p className="field-hint">
        Sections in mm: {model.sections.map((section) => `${section.id} ${describeSection(section)}`).join(', ')}.
      </p>
    </>
  );
}
