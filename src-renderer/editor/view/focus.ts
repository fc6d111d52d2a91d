export const focusDrawing = (): void => document.querySelector<HTMLElement>('.surface')?.focus({ preventScroll: true });
