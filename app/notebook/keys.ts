import { openPanel } from '../chrome/panels.ts';
import { present } from '../course/presenting.ts';
import { stop } from '../kernel/results.ts';
import {
  addCell,
  copyCell,
  deleteCell,
  duplicateCell,
  focusNeighbour,
  moveCell,
  pasteCell,
  redo,
  runCell,
  setKind,
  setMode,
  undo,
} from './actions.ts';
import { useNotebook } from './store.ts';

interface Binding {
  /** Such as `Shift-Enter`. A key written twice, as in `D D`, is pressed twice. */
  readonly keys: readonly string[];
  readonly does: string;
  /** Whether it works in a cell's editor too, and not only on a selected cell. */
  readonly whileEditing?: boolean;
  readonly run: () => void;
}

const BINDINGS: readonly Binding[] = [
  { keys: ['Shift-Enter'], does: 'Run and go to the next cell', whileEditing: true, run: () => runCell('next') },
  { keys: ['Ctrl-Enter'], does: 'Run and stay', whileEditing: true, run: () => runCell('stay') },
  { keys: ['Alt-Enter'], does: 'Run and add a cell below', whileEditing: true, run: () => runCell('insert') },
  { keys: ['Escape'], does: 'Leave the editor', whileEditing: true, run: () => setMode('command') },
  { keys: ['Enter'], does: 'Edit the cell', run: () => setMode('edit') },
  { keys: ['ArrowUp', 'K'], does: 'Select the cell above', run: () => focusNeighbour(-1, 'command') },
  { keys: ['ArrowDown', 'J'], does: 'Select the cell below', run: () => focusNeighbour(1, 'command') },
  { keys: ['A'], does: 'Add a cell above', run: () => addCell('code', 'above', '', 'command') },
  { keys: ['B'], does: 'Add a cell below', run: () => addCell('code', 'below', '', 'command') },
  { keys: ['M'], does: 'Make it a text cell', run: () => setKind('markdown') },
  { keys: ['Y'], does: 'Make it a code cell', run: () => setKind('code') },
  { keys: ['Alt-ArrowUp', 'Ctrl-Shift-ArrowUp'], does: 'Move the cell up', run: () => moveCell(-1) },
  { keys: ['Alt-ArrowDown', 'Ctrl-Shift-ArrowDown'], does: 'Move the cell down', run: () => moveCell(1) },
  { keys: ['Shift-D'], does: 'Duplicate the cell', run: duplicateCell },
  { keys: ['D D'], does: 'Delete the cell', run: deleteCell },
  { keys: ['C'], does: 'Copy the cell', run: copyCell },
  { keys: ['X'], does: 'Cut the cell', run: cutCell },
  { keys: ['V'], does: 'Paste the cell below', run: pasteCell },
  { keys: ['I I'], does: 'Stop the cell', run: () => stop(useNotebook.getState().selected ?? '') },
  { keys: ['Ctrl-Z', 'Z'], does: 'Undo', whileEditing: true, run: undo },
  { keys: ['Ctrl-Shift-Z', 'Ctrl-Y', 'Shift-Z'], does: 'Redo', whileEditing: true, run: redo },
  { keys: ['Ctrl-K'], does: 'Find a command', whileEditing: true, run: () => openPanel('palette') },
  { keys: ['P'], does: 'Present as slides', run: present },
  { keys: ['H'], does: 'Show the help', run: () => openPanel('help') },
];

export const KEY_HELP = BINDINGS.map(({ keys, does, run }) => ({
  run,
  keys: keys
    .slice(0, 2)
    .filter((key, i) => i === 0 || key.length === 1)
    .join(', ')
    .replace('ArrowUp', '↑')
    .replace('ArrowDown', '↓'),
  does,
}));

const DOUBLE_PRESS_MILLISECONDS = 700;
let lastPress = { name: '', time: 0 };

export function handleKey(event: KeyboardEvent): void {
  const { target } = event;
  if (event.defaultPrevented || event.isComposing || !(target instanceof Element) || target.closest('dialog')) return;
  const name = nameOf(event);
  const twice =
    lastPress.name === name && !event.repeat && event.timeStamp - lastPress.time < DOUBLE_PRESS_MILLISECONDS;
  const onCell = target.matches('.cell');
  lastPress = { name: twice || !onCell ? '' : name, time: event.timeStamp };

  const binding = BINDINGS.find(({ keys }) => keys.includes(name) || (twice && keys.includes(`${name} ${name}`)));
  const typesNothing = event.ctrlKey || event.metaKey || event.key.length > 1;
  const inReach = name.startsWith('Ctrl-') || target.closest('.cell') !== null;
  if (!binding || !(onCell || (binding.whileEditing && typesNothing && inReach))) return;
  event.preventDefault();
  binding.run();
}

function cutCell(): void {
  copyCell();
  deleteCell();
}

function nameOf({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const modifiers = [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift'].filter(Boolean);
  return [...modifiers, key.length === 1 ? key.toUpperCase() : key].join('-');
}
