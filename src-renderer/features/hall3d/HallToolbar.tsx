import { ImageDown, Maximize } from 'lucide-react';
import { exportCanvas } from '../../document';
import { useHallSettings } from '../../state/store';
import { IconButton, Segmented } from '../../ui/controls';
import { useAssumesForks } from './use-buckling';
import type { Viewer } from './viewer';

const COLOURINGS = [
  { value: 'timber', label: 'Timber' },
  { value: 'utilisation', label: 'Utilisation' },
] as const;

const SCOPES = [
  { value: 'frame', label: 'Whole frame' },
  { value: 'member', label: 'Member' },
] as const;

const ASSUMPTIONS = [
  { value: 'forks', label: 'With assumed forks' },
  { value: 'free', label: 'Without' },
] as const;

const LOADINGS = [
  { value: 'lowest', label: 'Lowest' },
  { value: 'axial', label: 'N alone' },
  { value: 'bending', label: 'M alone' },
  { value: 'combined', label: 'Both' },
] as const;

export function HallToolbar({ viewer }: { viewer: Viewer }) {
  const { colouring, buckling, scope, assumed, loading } = useHallSettings();
  const assumes = useAssumesForks();
  const { setState } = useHallSettings;
  return (
    <div className="hall-toolbar">
      <Segmented
        label="Colours"
        value={colouring}
        options={COLOURINGS}
        onChange={(value) => setState({ colouring: value })}
      />
      <label>
        <input type="checkbox" checked={buckling} onChange={({ target }) => setState({ buckling: target.checked })} />
        Buckling shape
      </label>
      {buckling && (
        <Segmented
          label="Buckling of"
          value={scope}
          options={SCOPES}
          onChange={(value) => setState({ scope: value })}
        />
      )}
      {buckling && scope === 'frame' && assumes && (
        <Segmented
          label="Assumed forks"
          value={assumed}
          options={ASSUMPTIONS}
          onChange={(value) => setState({ assumed: value })}
        />
      )}
      {buckling && scope === 'member' && (
        <Segmented
          label="Loading"
          value={loading}
          options={LOADINGS}
          onChange={(value) => setState({ loading: value })}
        />
      )}
      <span className="hall-actions">
        <IconButton icon={Maximize} label="Reset the view" onClick={() => viewer.resetView()} />
        <IconButton
          icon={ImageDown}
          label="Export the view as PNG"
          onClick={() => void exportCanvas(() => viewer.capture(), '3D')}
        />
      </span>
    </div>
  );
}
