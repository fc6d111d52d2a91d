import { useDeferredValue, useMemo, useState } from 'react';
import { importTables, type Imported, type Sheet, type TableOptions } from '../../../src-core/exchange';
import type { PickedFile } from '../../../src-core/host';
import { decodeText } from '../../../src-core/model';
import { counted } from '../../../src-core/text';
import { closeDialog, edit, getState } from '../../state/store';
import { ChoiceField, field, Group, type Option } from '../../ui/fields';
import { bindState, DraftDialog } from '../../ui/forms';
import { openImported, outcomeOf, type Outcome } from './outcome';
import { DefaultFields, ImportPreview, SkipQuestion, Ticks, toggled, UNIT_OPTIONS } from './parts';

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

const UPWARD: Option<TableOptions['up']>[] = [
  [undefined, 'As the table shows'],
  ['y', 'y points up'],
  ['z', 'z points up'],
  ['-z', 'z points down'],
];

/** A workbook's sheets take the place of the text. */
export function TableImport({ file, sheets }: { file?: PickedFile; sheets?: Sheet[] }) {
  const [start] = useState(() => outcomeOf(() => (sheets ? '' : decodeText(file?.bytes ?? ''))));
  const [leftOut, setLeftOut] = useState<string[]>([]);
  const [typed, setTyped] = useState(start.value ?? '');
  const [options, setOptions] = useState<TableOptions>({});
  const content = useDeferredValue(typed);
  const { value, fault, asked } = useMemo((): Outcome<Imported> => {
    if (!sheets && !content.trim()) return { fault: start.fault };
    const source = sheets ?? ((content === start.value && file?.bytes) || content);
    const skip = [...(options.skip ?? []), ...leftOut];
    return outcomeOf(() => importTables([{ name: '', content: source }], { ...options, skip }));
  }, [content, options, start, file, sheets, leftOut]);
  const bind = bindState(options, setOptions);
  // Below the text, which would otherwise move while it is typed.
  const question = <SkipQuestion asked={asked} bind={field(bind, 'skip')} />;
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
      {sheets && question}
      {sheets ? (
        <Ticks
          title="Sheets"
          items={sheets.map(({ name, rows }) => ({
            name,
            detail: counted(rows.length, 'row'),
            ticked: !leftOut.includes(name),
          }))}
          toggle={(name) => setLeftOut(toggled(leftOut, name))}
        />
      ) : (
        <textarea
          className="import-text"
          aria-label="Tables"
          placeholder={EXAMPLE}
          spellCheck={false}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
      )}
      {!sheets && question}
      <ChoiceField label="Import into" options={targets} bind={field(bind, 'into')} />
      <ChoiceField label="Decimal mark" options={DECIMALS} bind={field(bind, 'decimal')} />
      <ChoiceField label="Height" options={UPWARD} bind={field(bind, 'up')} />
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
