import { findCommand, runCommand, shortcutText } from '../../state/commands';
import { useStore } from '../../state/store';
import { IconButton } from './Button';

export function CommandButton({ id, side }: { id: string; side?: 'top' | 'right' }) {
  const command = findCommand(id);
  const enabled = useStore((state) => command?.enabled?.(state) ?? true);
  const checked = useStore((state) => command?.checked?.(state));
  if (!command?.icon) return null;
  return (
    <IconButton
      icon={command.icon}
      label={command.label}
      shortcut={shortcutText(command)}
      side={side}
      disabled={!enabled}
      aria-pressed={checked}
      onClick={() => void runCommand(command)}
    />
  );
}
