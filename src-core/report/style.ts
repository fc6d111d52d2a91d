/** Shared by the page layout and the style sheet. */
export const INK = {
  text: '#1c2024',
  muted: '#565c63',
  pass: '#17703c',
  fail: '#b9231c',
  warn: '#875400',
  rule: '#d5d7d9',
} as const;

export const TINT = { pass: '#eaf6ee', fail: '#fdeeec', warn: '#fcf4e0', header: '#f1f2f3' } as const;

export const FONT_FAMILY = 'Kingpost Report';

/** A4, in points. The left margin leaves room for binding. */
export const PAGE = { width: 595.28, height: 841.89, left: 57, right: 42, top: 58, bottom: 50 } as const;
export const TEXT_WIDTH = PAGE.width - PAGE.left - PAGE.right;
export const TEXT_HEIGHT = PAGE.height - PAGE.top - PAGE.bottom;

/** The room for a logo, in points. */
export const LOGO = { width: 130, height: 46 } as const;

/** Points to a drawing's pixel. */
export const FIGURE_SCALE = 0.66;
/** For small drawings, whose labels would crowd out the frame. */
export const FINE_SCALE = 0.52;
export const FIGURE_GAP = 14;

/** In pixels, for that many figures side by side. */
export const figureWidth = (across: number, scale = FIGURE_SCALE): number =>
  Math.floor((TEXT_WIDTH - (across - 1) * FIGURE_GAP) / across / scale);
