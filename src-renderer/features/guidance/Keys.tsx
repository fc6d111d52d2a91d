import { Fragment } from 'react';
import { menuCommands, MENUS, shortcutText } from '../../state/commands';
import { Dialog } from '../../ui/controls';

type Rows = [string, string][];

const POINTER: Rows = [
  ['Zoom', 'Wheel or pinch'],
  ['Pan', 'Right button, or Space, and drag'],
  ['Add to the selection', 'Shift and click'],
  ['Select what a box touches', 'Drag to the left'],
  ['Do not snap', 'Alt'],
  ['Move the selection', 'Arrows; finer with Shift'],
  ['Use the tool on the selection', 'Enter'],
];

const TYPING: Rows = [
  ['Length towards the pointer', '6'],
  ['Length and angle', '6<30'],
  ['Angle alone', '<30'],
  ['Coordinates', '9; 4,5'],
  ['Step from the last point', '@3; 0'],
];

export default function Keys() {
  const menus = MENUS.map((menu): [string, Rows] => [
    menu,
    menuCommands(menu).flatMap((command): Rows =>
      command.shortcut ? [[command.label, shortcutText(command) ?? '']] : [],
    ),
  ]);
  const groups: [string, Rows][] = [['On the drawing', POINTER], ['Typing a member’s end', TYPING], ...menus];
  return (
    <Dialog title="Keys and pointer" size="large">
      <div className="keys" tabIndex={0} role="group" aria-label="Shortcuts">
        {groups
          .filter(([, rows]) => rows.length > 0)
          .map(([title, rows]) => (
            <section key={title}>
              <h3>{title}</h3>
              <dl>
                {rows.map(([what, keys]) => (
                  <Fragment key={what}>
                    <dt>{what}</dt>
                    <dd>{keys}</dd>
                  </Fragment>
                ))}
              </dl>
            </section>
          ))}
      </div>
    </Dialog>
  );
}
