import { beam, BRACED, frame } from '../build-model';

/** The load case L acts once in an ultimate combination and once in fire. */
export const inFire = (minutes, design = {}) => ({
  design: { fire: { minutes }, ...design },
  combinations: [
    { id: 'U', limitState: 'ultimate', factors: { L: 1 } },
    { id: 'F', limitState: 'fire', factors: { L: 1 } },
  ],
});

export const held = (fire = {}) => ({ ...BRACED, fire: { restraintsHold: true, ...fire } });

export const fireBeam = (span, minutes, rest) => beam(span, { material: 'GL24h', ...inFire(minutes), ...rest });
export const fireFrame = (minutes, rest) => frame({ material: 'GL24h', ...inFire(minutes), ...rest });
