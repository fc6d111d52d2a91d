import { useState, type KeyboardEvent } from 'react';
import { toPixel, visiblePart } from '../../../src-core/drawing';
import { runCommand } from '../../state/commands';
import { typedTarget } from '../canvas';
import { continueChain, endChain, useChain } from '../tools';
import { fit, focusDrawing, getView } from '../view';

/** The field for a typed length, angle or coordinates. */
export function PointEntry() {
  const { anchor, typed } = useChain();
  const [refused, setRefused] = useState<string>();

  const enter = () => {
    const view = getView();
    const point = typedTarget();
    if (!point) return setRefused(typed);
    continueChain(point);
    const at = toPixel(view, point);
    if (anchor && !visiblePart(view, at, at, -10)) fit();
    // Letters are shortcuts again; the next digit brings the focus back.
    focusDrawing();
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    if (event.key === 'Enter' && typed.trim() !== '') return enter();
    if (typed !== '') useChain.setState({ typed: '' });
    else if (event.key === 'Enter') endChain();
    else void runCommand('cancel');
    focusDrawing();
  };
  const invalid = typed !== '' && refused === typed;
  return (
    <label>
      {anchor ? 'To' : 'From'}
      <input
        className="point-entry"
        aria-label="Next point"
        aria-invalid={invalid}
        placeholder={anchor ? 'length, length<angle or x; y' : 'x; y'}
        value={typed}
        onChange={(event) => useChain.setState({ typed: event.target.value })}
        onKeyDown={onKeyDown}
      />
      m
      {invalid && (
        <span className="fault" role="alert">
          {anchor ? 'Try 6, 6<30, 9; 4 or @3; 0' : 'Start with coordinates, such as 0; 0'}
        </span>
      )}
    </label>
  );
}
