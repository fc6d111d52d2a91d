import { Search } from 'lucide-react';
import { findCommand, runCommand, shortcutText } from '../state/commands';
import { isUnsaved, useStore } from '../state/store';
import { Button, CommandButton } from '../ui/controls';
import { MenuBar } from './MenuBar';

function Title() {
  const name = useStore(({ fileName, model }) => fileName ?? (model.title || 'Untitled'));
  const unsaved = useStore(isUnsaved);
  return (
    <div className="title">
      <h1>{name}</h1>
      {unsaved && <span className="muted">• Unsaved</span>}
    </div>
  );
}

export function Header() {
  const palette = findCommand('palette');
  return (
    <header className="header">
      <svg className="logo" viewBox="0 0 24 16" role="img" aria-label="Kingpost">
        <path d="M1.5 14.5 12 1.5l10.5 13zM12 1.5v13M12 14.5 6.75 8M12 14.5 17.25 8" />
      </svg>
      <MenuBar />
      <Title />
      <CommandButton id="undo" />
      <CommandButton id="redo" />
      {palette && (
        <Button className="palette-button" icon={Search} onClick={() => void runCommand(palette)}>
          Find a command <kbd aria-hidden>{shortcutText(palette)}</kbd>
        </Button>
      )}
    </header>
  );
}
