import type { Warning } from '../analysis/results';
import { findSlips, SLIP_KINDS } from '../editing';
import type { Model } from '../model';

/** They name no `member`, since a slip anywhere puts every member's result in doubt. */
export const slipWarnings = (model: Model): Warning[] =>
  findSlips(model).map(({ kind, message }) => ({ code: kind, message }));

export const isSlip = ({ code }: Warning): boolean => SLIP_KINDS.some((kind) => kind === code);
