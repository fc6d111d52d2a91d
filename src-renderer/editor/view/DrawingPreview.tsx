import { useMemo, useState } from 'react';
import { drawFitted, type Scene } from '../../../src-core/drawing';
import { useStore } from '../../state/store';
import { useSizeReport } from '../../ui/controls';
import { paletteOf } from './scene';
import { Shapes } from './Shapes';

/** A scene fitted to its parent, which must have a height. */
export function DrawingPreview({ scene, label }: { scene: Scene; label: string }) {
  const [size, setSize] = useState({ width: 0, height: 0 });
  const palette = useStore(paletteOf);
  const shapes = useMemo(
    () => (size.height > 0 ? drawFitted(scene, size, palette).shapes : []),
    [scene, size, palette],
  );
  return (
    <div className="drawing-preview" ref={useSizeReport(setSize)}>
      <svg role="img" aria-label={label}>
        <Shapes shapes={shapes} />
      </svg>
    </div>
  );
}
