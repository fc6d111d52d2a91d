import type * as z from 'zod';
import type { Point } from '../editing';
import type { Model, TEMPLATE_SHAPES } from '../model';

export type TemplateKind = keyof typeof TEMPLATE_SHAPES;

/** The inputs that stand in the model's `template`. */
export type KeptInputs<K extends TemplateKind> = z.infer<z.ZodObject<(typeof TEMPLATE_SHAPES)[K]>>;

/** The inputs that stand in the model's `frameSpacing` and `climate`: m, kN/m² and m/s. 0 is no snow, or no wind. */
export interface Site extends Pick<Wind, 'qp' | 'vb' | 'terrain' | 'length'> {
  frameSpacing: number;
  sk: number;
}

type Wind = NonNullable<NonNullable<Model['climate']>['wind']>;

export type TemplateInputs<K extends TemplateKind = TemplateKind> = KeptInputs<K> & Site;

export type Frame = Pick<Model, 'title' | 'materials' | 'sections' | 'nodes' | 'supports' | 'members' | 'loadCases'>;

/** Where a node of the template now stands, by the id that the template gave it. NaN if it is gone. */
export type Places = (node: string) => Point;

export interface Template<Inputs> {
  label: string;
  defaults: Inputs;
  /** The frame with its dead and imposed loads. Throws a ModelError for inputs that do not go together. */
  frame: (inputs: Inputs) => Frame;
  /** The dimensions, read back from the frame as it stands. */
  measure: (at: Places, inputs: Inputs, riseOf: (member: string) => number) => Partial<Inputs>;
  /** The frame stands on walls that are not drawn, at `eavesHeight`. */
  onWalls?: true;
}
