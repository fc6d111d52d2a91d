import { IMPERFECTION_SLOPE } from '../../analysis/solve';
import type { Premise } from '../../design';
import type { ImperfectionSet } from './5.4.4-imperfections';

function imperfection({ mode, sway, kink, archWaves }: ImperfectionSet): Premise {
  if (mode) {
    const note = `greatest slope of the frame, crooked as mode ${mode.number}`;
    return { term: 'modeSlope', value: IMPERFECTION_SLOPE, note, clause: '5.4.4' };
  }
  if (kink) {
    const note = 'kink at each joint that a compressed member runs through';
    return { term: 'lean', value: Math.abs(kink), note, clause: '(9.35)' };
  }
  const arches = archWaves ? `, and arches as a whole in ${archWaves === 1 ? 'one half wave' : 'two half waves'}` : '';
  const note = `lean of the frame to the ${sway < 0 ? 'left' : 'right'}; compressed timber bows by L/400${arches}`;
  return { term: 'lean', value: sway, note, clause: '5.4.4' };
}

/** `psi2` is given for forces on final stiffness, E/(1 + ψ2 k_def). */
export function premisesOf({ psi2, imperfections }: { psi2?: number; imperfections?: ImperfectionSet }): Premise[] {
  const premises: Premise[] = [];
  const note = 'forces on final stiffness, since the parts creep differently';
  if (psi2 !== undefined) premises.push({ term: 'psi2', value: psi2, note, clause: '2.2.2(1)' });
  if (imperfections) premises.push({ ...imperfection(imperfections), secondOrderOnly: true });
  return premises;
}
