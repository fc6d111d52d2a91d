import { useMemo, useState } from 'react';
import { describePlane, importSaf, safPlanes, type SafOptions, type Sheet } from '../../../src-core/exchange';
import type { PickedFile } from '../../../src-core/host';
import { CheckField, ChoiceField, field, Group, withDefault, type Option } from '../../ui/fields';
import { bindState, DraftDialog } from '../../ui/forms';
import { openImported, outcomeOf } from './outcome';
import { ImportPreview } from './parts';

export function SafImport({ file, sheets }: { file: PickedFile; sheets: Sheet[] }) {
  const { value: planes = [] } = useMemo(() => outcomeOf(() => safPlanes(sheets)), [sheets]);
  const [{ plane = planes.at(0)?.name, acceptLosses }, setOptions] = useState<SafOptions>({});
  // The preview shows the frame before its losses are accepted.
  const { value, fault } = useMemo(
    () => outcomeOf(() => importSaf(sheets, { plane, acceptLosses: true })),
    [sheets, plane],
  );
  const bind = bindState<SafOptions>({ plane, acceptLosses }, (next) =>
    setOptions(next.plane === plane ? next : { plane: next.plane }),
  );
  const options = planes.map((each): Option<string | undefined> => [each.name, describePlane(each)]);
  const losses = value?.losses ?? [];
  return (
    <DraftDialog
      title={`Import ${file.name}`}
      description="The members in one vertical plane of this SAF file become a new model."
      action="Import"
      apply={value && (acceptLosses || losses.length === 0) ? () => openImported(value, file.name) : undefined}
      fault={fault}
      preview={value && <ImportPreview imported={value} />}
    >
      {planes.length > 0 && <ChoiceField label="Plane" options={options} bind={field(bind, 'plane')} />}
      {losses.length > 0 && (
        <Group title="The forces will not be those of the file">
          <ul className="import-losses">
            {losses.map((loss) => (
              <li key={loss}>{loss}</li>
            ))}
          </ul>
          <CheckField label="Import it all the same" bind={withDefault(field(bind, 'acceptLosses'), false)} />
        </Group>
      )}
    </DraftDialog>
  );
}
