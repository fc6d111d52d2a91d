import { analysisSettings } from '../../../src-core/model';
import { edit, setDisplay, showPanel, type Source } from '../../state/store';

export function setOrder(order: 1 | 2): void {
  edit('change order', (model) =>
    analysisSettings(model).order === order ? model : { ...model, analysis: { ...model.analysis, order } },
  );
}

export const showSource = (source: Source): void =>
  setDisplay({ source, mode: 0, ...(source.kind === 'case' && { loadCase: source.id }) });

export function showCriticalMode(): void {
  showPanel('main', 'drawing');
  setDisplay({ diagram: 'buckling', mode: 0, source: null });
}
