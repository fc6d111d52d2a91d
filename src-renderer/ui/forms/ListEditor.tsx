import { Copy, Plus, Trash2 } from 'lucide-react';
import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Edit } from '../../../src-core/editing';
import type { Model } from '../../../src-core/model';
import { closeDialog, getState } from '../../state/store';
import { Button, Dialog, IconButton, Menu } from '../controls';
import { commit, type Fault } from '../fields';
import './forms.css';

interface ListItem {
  id: string;
  detail: string;
}

interface PickListProps {
  label: string;
  items: ListItem[];
  chosen: string | undefined;
  onChoose: (id: string) => void;
}

function PickList({ label, items, chosen, onChoose }: PickListProps) {
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const index = items.findIndex((item) => item.id === chosen);
  useEffect(() => void list.current?.children[index]?.scrollIntoView({ block: 'nearest' }), [index]);
  const onKeyDown = (event: KeyboardEvent) => {
    const next = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: items.length - 1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    if (items[next]) onChoose(items[next].id);
  };
  if (items.length === 0) return <div className="pick-list" />;
  return (
    <div
      ref={list}
      className="pick-list"
      role="listbox"
      tabIndex={0}
      aria-label={label}
      aria-activedescendant={index < 0 ? undefined : id + index}
      onKeyDown={onKeyDown}
    >
      {items.map((item, i) => (
        <div key={item.id} id={id + i} role="option" aria-selected={i === index} onClick={() => onChoose(item.id)}>
          <strong>{item.id}</strong> <span>{item.detail}</span>
        </div>
      ))}
    </div>
  );
}

export const DoneButton = () => (
  <Button variant="primary" onClick={closeDialog}>
    Done
  </Button>
);

type AddItem = (model: Model) => Edit & { id: string };

interface ListEditorProps {
  title: string;
  description?: string;
  noun: string;
  items: ListItem[];
  /** The kinds of item that can be added, by label. */
  additions: Record<string, AddItem>;
  copy: (model: Model, id: string) => Edit & { id: string };
  remove: (model: Model, id: string) => Edit;
  empty: string;
  footer?: ReactNode;
  children: (id: string, choose: (id: string) => void) => ReactNode;
}

/** A dialog with a list on the left and the chosen item on the right. Each change is made at once, and can be undone. */
export function ListEditor(props: ListEditorProps) {
  const { title, description, noun, items, additions, copy, remove, empty, footer, children } = props;
  const [wanted, setWanted] = useState(() => getState().dialog?.argument);
  const [fault, setFault] = useState<Fault>();
  const chosen = (items.find(({ id }) => id === wanted) ?? items.at(0))?.id;
  const choose = (id: string) => {
    setWanted(id);
    setFault(undefined);
  };
  const add = (addItem: AddItem) => {
    const added = addItem(getState().model);
    choose(added.id);
    setFault(commit(`add ${noun}`, () => added));
  };
  const kinds = Object.entries(additions).map(([label, addItem]) => ({ label, run: () => add(addItem) }));
  const addButton = (onClick?: () => void) => (
    <Button icon={Plus} onClick={onClick}>
      Add
    </Button>
  );
  return (
    <Dialog
      title={title}
      description={description}
      size="large"
      footer={
        <>
          <p className="editor-fault" role="alert">
            {fault}
          </p>
          {footer}
          <DoneButton />
        </>
      }
    >
      <div className="editor">
        <div className="editor-list">
          <PickList label={title} items={items} chosen={chosen} onChoose={choose} />
          <div className="field-buttons">
            {kinds.length === 1 ? addButton(kinds[0].run) : <Menu items={kinds}>{addButton()}</Menu>}
            {chosen !== undefined && (
              <>
                <IconButton icon={Copy} label={`Copy ${noun}`} onClick={() => add((model) => copy(model, chosen))} />
                <IconButton
                  icon={Trash2}
                  label={`Delete ${noun}`}
                  onClick={() => setFault(commit(`delete ${noun}`, (model) => remove(model, chosen)))}
                />
              </>
            )}
          </div>
        </div>
        <div className="editor-detail" key={items.findIndex(({ id }) => id === chosen)}>
          {chosen === undefined ? <p className="empty">{empty}</p> : children(chosen, choose)}
        </div>
      </div>
    </Dialog>
  );
}
