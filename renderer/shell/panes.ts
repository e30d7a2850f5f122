const CONTENTS = '[role=application], [role=grid], [role=listbox], [aria-current]';
const CONTROLS = 'input:enabled, select:enabled, button:enabled:not([tabindex="-1"])';

const paneOf = (element: Element | null): Element | undefined => element?.closest('[data-pane]') ?? undefined;

/** A pane's drawing, table or list, or else its first control. Those of a pane inside it do not count. */
function entryOf(pane: Element): HTMLElement | undefined {
  const candidates = [CONTENTS, CONTROLS].flatMap((selector) => [...pane.querySelectorAll<HTMLElement>(selector)]);
  return candidates.find((element) => paneOf(element) === pane && element.checkVisibility());
}

/** Moves the keyboard's focus to the next or the previous element that is marked `data-pane`. */
export function focusPane(step: 1 | -1): void {
  const panes = [...document.querySelectorAll('[data-pane]')].filter(entryOf);
  const current = panes.findIndex((pane) => pane === paneOf(document.activeElement));
  const next = panes.at((Math.max(0, current) + step) % panes.length);
  if (next) entryOf(next)?.focus();
}
