/** Keys that work a focused button, list or slider. */
const CONTROL_KEYS = ['Space', 'Enter', '↑', '↓', '←', '→', 'Home', 'End'];
const TEXT_ENTRY = 'textarea, input:not([type=checkbox], [type=radio], [type=range])';

let focusCameByTab = false;
addEventListener('pointerdown', () => (focusCameByTab = false), true);
addEventListener('keydown', ({ key }) => (focusCameByTab ||= key === 'Tab'), true);

/**
 * Whether a press is meant for the focused control and not for the studio. A control that was
 * merely clicked keeps no keys: after a click on Record, Space plays, and does not record again.
 */
export function belongsToControl(event: KeyboardEvent, name: string): boolean {
  const { target } = event;
  if (event.defaultPrevented || document.querySelector('dialog[open]')) return true;
  if (!(target instanceof Element)) return false;
  if (target.matches(TEXT_ENTRY)) return true;
  if (!focusCameByTab) return false;
  if (target.matches('button, summary')) return name === 'Space' || name === 'Enter';
  return target.matches('select, input') && CONTROL_KEYS.includes(name);
}
