import { DropdownMenu } from 'radix-ui';
import type { Pixel } from '../../../src-core/drawing';
import { findCommand, isEnabled, menuCommands, runCommand, shortcutText } from '../../state/commands';
import { focusDrawing } from '../view';
import { usePointer } from './pointer';

/** What can be done to the selection. */
export function ContextMenu({ at }: { at: Pixel }) {
  const commands = [...menuCommands('Edit').filter(({ group }) => group !== 0), findCommand('fit') ?? []]
    .flat()
    .filter(isEnabled);
  return (
    <DropdownMenu.Root open modal={false} onOpenChange={() => usePointer.setState({ menuAt: null })}>
      <DropdownMenu.Trigger className="menu-anchor" aria-label="Edit" style={{ left: at[0], top: at[1] }} />
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" align="start" collisionPadding={8} onCloseAutoFocus={focusDrawing}>
          {commands.map((command) => (
            <DropdownMenu.Item key={command.id} className="menu-item" onSelect={() => void runCommand(command)}>
              {command.label}
              <kbd aria-hidden>{shortcutText(command)}</kbd>
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
