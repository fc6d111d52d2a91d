import { eulerLoad } from '../../analysis/buckling';
import { NO_COMPRESSION, NO_TORQUE, type Rule, type SectionForces } from '../../design';

export const elasticStress: Rule = {
  id: 'elastic-stress',
  title: 'Elastic stress',
  clause: 'Navier, against the given design stress',
  growsWithForces: true,
  idle: () => '',
  utilisation({ N, M, loaded, design: { material }, place: { section } }, s) {
    if (material.fd === 0) return { reason: `Material ${material.id} has no design stress fd.` };
    if (M !== 0 && section.Wy === 0) return { reason: 'The member is in bending, and its section has no W.' };
    if (loaded.Mz !== 0 && section.Wz === 0)
      return { reason: 'A general section has no modulus for the weak-axis moment.' };
    let stress = s.put('N', Math.abs(N)) / s.put('A', section.A);
    if (M !== 0) stress += s.put('M', Math.abs(M)) / s.put('Wy', section.Wy);
    if (loaded.Mz !== 0) stress += s.put('Mz', loaded.Mz) / s.put('Wz', section.Wz);
    s.put('sigma', stress, `{N} / {A}${M === 0 ? '' : ' + {M} / {Wy}'}${loaded.Mz === 0 ? '' : ' + {Mz} / {Wz}'}`);
    return s.put('utilisation', stress / s.put('fd', material.fd), '{sigma} / {fd}');
  },
};

/** Whether bending gives over a tenth of the stress, so that shear or lateral buckling may matter. */
export function bendsMarkedly({ N, M, loaded: { Mz }, place: { section } }: SectionForces): boolean {
  const bending = M === 0 ? 0 : Math.abs(M) / section.Wy;
  return bending > 0.1 * (Math.abs(N) / section.A + bending + (Mz === 0 ? 0 : Mz / section.Wz));
}

const UNCOVERED_BUCKLING = {
  reason:
    'The member is in compression, and buckling is checked for timber only. If it is a rod, make it tension-only.',
};
const UNCOVERED_TORSION = { reason: 'Torsion is checked for timber only.' };

/** Gives notice of compression above a share of the Euler load. */
const buckling = (share: number): Rule => ({
  id: 'buckling-in-plane',
  title: 'Buckling',
  clause: 'Outside EN 1995-1-1',
  growsWithForces: true,
  idle: () => NO_COMPRESSION,
  utilisation({ N, design: { member, material, chain }, place: { section } }) {
    const critical = eulerLoad(material.E * Math.min(section.Iy, section.Iz || Infinity), chain.length);
    return -N > share * critical && !member.source.tensionOnly ? UNCOVERED_BUCKLING : undefined;
  },
});

/** An imperfection puts a little force in every idle member. EN 1993-1-1, 6.3.1.2(4) neglects this much. */
export const ELASTIC_SECOND_ORDER: Rule[] = [elasticStress, buckling(0.04)];

/** For a material that is not timber: the stress check, and notice of what that leaves open. */
export const ELASTIC_RULES: Rule[] = [
  elasticStress,
  buckling(0),
  {
    id: 'torsion',
    title: 'Torsion',
    clause: 'Outside EN 1995-1-1',
    growsWithForces: true,
    idle: () => NO_TORQUE,
    utilisation: ({ loaded }) => (loaded.T > 0 ? UNCOVERED_TORSION : undefined),
  },
];
