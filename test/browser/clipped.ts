import type { Page } from '@playwright/test';

/** The controls that are cut off at a side, or that something covers. What can be scrolled to does not count. */
export const clippedControls = (page: Page): Promise<string[]> =>
  page.evaluate(() => {
    const scope = document.querySelector('.dialog') ?? document.body;
    const controls = [...scope.querySelectorAll('button, input, select, textarea')];
    const clipped = controls.filter((control) => {
      if (!control.checkVisibility() || control.closest('.grid')) return false;
      control.scrollIntoView({ block: 'nearest' });
      for (let parent = control.parentElement; parent; parent = parent.parentElement) parent.scrollLeft = 0;
      const { left, right, top, bottom } = control.getBoundingClientRect();
      return [left + 3, right - 3].some((x) => !control.contains(document.elementFromPoint(x, (top + bottom) / 2)));
    });
    return clipped.map((control) => control.ariaLabel ?? (control.textContent || control.outerHTML));
  });
