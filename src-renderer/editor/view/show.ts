import { analysisSettings, isStrength } from '../../../src-core/model';
import { limitStateOf } from '../../state/solver';
import { edit, getState, setDisplay, showPanel, type Diagram, type Source } from '../../state/store';

export function setOrder(order: 1 | 2): void {
  edit('change order', (model) =>
    analysisSettings(model).order === order ? model : { ...model, analysis: { ...model.analysis, order } },
  );
}

export const showSource = (source: Source): void =>
  setDisplay({ source, mode: 0, ...(source.kind === 'case' && { loadCase: source.id }) });

/** Deflections open in serviceability and forces in the ultimate limit state, whatever was chosen for the other. */
export function showDiagram(diagram: Diagram): void {
  const { display, results } = getState();
  const limitState = limitStateOf(display.source, results.combinations);
  const crosses = (diagram === 'w') !== (display.diagram === 'w');
  const unsuited = limitState !== undefined && isStrength(limitState) === (diagram === 'w');
  setDisplay({ diagram, ...(crosses && unsuited && { source: null }) });
}

export function showCriticalMode(): void {
  showPanel('main', 'drawing');
  setDisplay({ diagram: 'buckling', mode: 0, source: null });
}
