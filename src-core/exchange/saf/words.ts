// The words that reading and writing share.

export const CATEGORY_WORDS = {
  A: 'Domestic',
  B: 'Offices',
  C: 'Congregation',
  D: 'Shopping',
  E: 'Storage',
  F: 'Vehicle < 30kN',
  G: 'Vehicle > 30kN',
  H: 'Roofs',
} as const;

export const DURATION_WORDS = {
  'long-term': 'Long',
  'medium-term': 'Medium',
  'short-term': 'Short',
  instantaneous: 'Instantaneous',
} as const;

export const ANNEX_WORDS = { EN: 'EC-Standard-EN', SE: 'EC-SS-EN (Swedish NA)', DE: 'EC-DIN-EN (German NA)' } as const;

/** The numbers of timber's design properties. */
export const TIMBER_PROPERTIES = { E005: 15, E90mean: 16, fmk: 17, ft0k: 18, ft90k: 19, fc0k: 20, fc90k: 21, fvk: 22 };

// SAF has no place for the rest, so it goes in words that an engineer in another program can read too.

export const ANALYSIS_WORDS = [
  ['Second order', { order: 2 }],
  ['No shear deformation', { shearDeformation: false }],
  ['Mean stiffness', { stiffness: 'mean' }],
  ['No imperfections', { imperfections: 'none' }],
] as const;

/** The layer of the weightless stubs whose axes turn a support. */
export const STUB_LAYER = 'Direction of a support';
export const WEIGHT_OF = 'Self-weight that belongs to ';
export const PATTERNED = 'Patterned: any member may be loaded or not.';

export const keyOf = <K extends string>(words: Record<K, string>, test: (word: string) => boolean): K | undefined =>
  (Object.keys(words) as K[]).find((key) => test(words[key]));
