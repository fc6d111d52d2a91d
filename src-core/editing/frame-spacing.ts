import { frameSpacingOf, type Model } from '../model';
import { compact, edited, type Edit } from './edit';

/** Gives the model one frame spacing. Area loads follow it of themselves. */
export function setFrameSpacing(model: Model, frameSpacing: number): Edit {
  if (frameSpacing === frameSpacingOf(model)) return edited(model);
  const climate = model.climate && compact({ ...model.climate, frameSpacing: undefined });
  return edited(compact({ ...model, frameSpacing, climate }));
}
