// The format's fixed words, apart from the schema so that code which only calculates need not load it.

export const FORMAT_VERSION = 1;
export const PANEL_FAMILIES = ['plywood', 'OSB', 'particleboard', 'fibreboard'] as const;
export const PANEL_GRADES = {
  plywood: ['EN 636-1', 'EN 636-2', 'EN 636-3'],
  OSB: ['OSB/2', 'OSB/3', 'OSB/4'],
  particleboard: ['P4', 'P5', 'P6', 'P7'],
  fibreboard: ['MBH.LA', 'MBH.HLS', 'MDF.LA', 'MDF.HLS', 'HB.LA', 'HB.HLA'],
} as const;
export const DIRECTIONS = ['x', 'y', 'x-projected', 'y-projected', 'axial', 'normal'] as const;
export const LATERAL_HOLDS = ['fork', 'clamped', 'point', 'free'] as const;
export const CATEGORIES = ['A', 'B', 'C', 'D', 'E', 'F', 'G', 'H'] as const;
export const LIMIT_STATES = ['ultimate', 'characteristic', 'frequent', 'quasi-permanent', 'fire'] as const;
export const DURATIONS = ['permanent', 'long-term', 'medium-term', 'short-term', 'instantaneous'] as const;
export const EDGES = ['top', 'bottom'] as const;
export const FACES = ['top', 'bottom', 'sides'] as const;

/** Whether strength is checked in a limit state, as opposed to serviceability. */
export const isStrength = (limitState: string): boolean => limitState === 'ultimate' || limitState === 'fire';
