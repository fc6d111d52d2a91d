import { useDeferredValue, useMemo, useState } from 'react';
import { importTables, type Imported, type TableOptions } from '../../../src-core/exchange';
import type { PickedFile } from '../../../src-core/host';
import { decodeText } from '../../../src-core/model';
import { closeDialog, edit, getState } from '../../state/store';
import { ChoiceField, field, Group, type Option } from '../../ui/fields';
import { bindState, DraftDialog } from '../../ui/forms';
import { openImported, outcomeOf } from './outcome';
import { DefaultFields, ImportPreview, UNIT_OPTIONS } from './parts';

const EXAMPLE = `Node\tx (m)\ty (m)\tSupport
A\t0\t0\tpinned
B\t6\t0\troller

Member\tFrom\tTo\tSection
AB\tA\tB\t140x450

Case\tMember\tq (kN/m)
Snow\tAB\t-4,5`;

const DECIMALS: Option<TableOptions['decimal']>[] = [
  [undefined, 'As the table shows'],
  ['.', 'Point: 1.5'],
  [',', 'Comma: 1,5'],
];

export function TableImport({ file }: { file?: PickedFile }) {
  const [start] = useState(() => outcomeOf(() => decodeText(file?.bytes ?? '')));
  const [typed, setTyped] = useState(start.value ?? '');
  const [options, setOptions] = useState<TableOptions>({});
  const content = useDeferredValue(typed);
  const { value, fault } = useMemo(
    () =>
      content.trim()
        ? outcomeOf(() =>
            importTables([{ name: '', content: (content === start.value && file?.bytes) || content }], options),
          )
        : { fault: start.fault },
    [content, options, start, file],
  );
  const bind = bindState(options, setOptions);
  const targets: Option<TableOptions['into']>[] = [
    [undefined, 'A new model'],
    [getState().model, 'The open model'],
  ];

  async function apply(imported: Imported): Promise<void> {
    if (!options.into) return openImported(imported, file?.name);
    edit('import tables', imported.model);
    closeDialog();
  }

  return (
    <DraftDialog
      title={file ? `Import ${file.name}` : 'Import pasted tables'}
      description="Tables of nodes, members and loads, each under its own header row."
      action="Import"
      apply={value && content === typed ? () => apply(value) : undefined}
      fault={fault}
      preview={
        value ? (
          <ImportPreview imported={value} />
        ) : (
          <div className="editor-preview">
            <p className="empty">Copy the tables from a spreadsheet, with their headers, and paste them on the left.</p>
          </div>
        )
      }
    >
      <textarea
        className="import-text"
        aria-label="Tables"
        placeholder={EXAMPLE}
        spellCheck={false}
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      <ChoiceField label="Import into" options={targets} bind={field(bind, 'into')} />
      <ChoiceField label="Decimal mark" options={DECIMALS} bind={field(bind, 'decimal')} />
      <Group title="Where the table does not say">
        <ChoiceField
          label="Lengths in"
          options={[[undefined, 'm'], ...UNIT_OPTIONS.filter(([unit]) => unit !== 'm')]}
          bind={field(bind, 'units')}
        />
        <DefaultFields bind={bind} />
      </Group>
    </DraftDialog>
  );
}
