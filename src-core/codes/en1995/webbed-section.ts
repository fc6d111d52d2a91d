import { WrittenSteps, type DesignMember, type Obstacle, type Outcome, type SectionForces } from '../../design';
import { fromUnit, sectionProperties, type SectionProperties, type ThinWebbed } from '../../model';
import { panelGrade } from './persistent-situation';
import { systemFactor, withSystem } from './stresses';

/** The section at one age, transformed to the flange's material. */
export interface AgedSection {
  name: string;
  ratio: number;
  section: SectionProperties;
}

type WebStrength = 'fc0k' | 'ft0k' | 'fvk' | 'fv90k';

/** An I or a box, whose web may be of another material than its flanges. */
export class WebbedSection {
  /** At loading, and after full creep, which moves stress to the part that creeps less. */
  readonly ages: AgedSection[];
  readonly flange: number;
  readonly clear: number;
  readonly thickness: number;
  readonly webs: number;

  constructor(
    readonly design: DesignMember,
    readonly shape: ThinWebbed,
  ) {
    const { material, web } = design.member.build;
    const creep = (1 + design.situation.kdef(material)) / (1 + design.situation.kdef(web));
    this.ages = (creep === 1 ? [1] : [1, creep]).map((shift) => {
      const ratio = (shift * web.E) / material.E;
      return {
        name: shift === 1 ? 'mean moduli' : 'final moduli',
        ratio,
        section: sectionProperties(shape, 0, { E: ratio, G: 1 }),
      };
    });
    this.flange = fromUnit(shape.flange, 'mm');
    this.clear = fromUnit(shape.h - 2 * shape.flange, 'mm');
    this.thickness = fromUnit(shape.web, 'mm');
    this.webs = shape.shape === 'box' ? 2 : 1;
  }

  /** Works the check at the age where it is worse. */
  worse(s: WrittenSteps, check: (age: AgedSection, steps: WrittenSteps) => Outcome): Outcome {
    const outcomes = this.ages.map((age) => check(age, WrittenSteps.none));
    const obstacle = outcomes.find((outcome) => typeof outcome === 'object');
    if (obstacle) return obstacle;
    const age = this.ages[outcomes.length > 1 && Number(outcomes[1] ?? -1) > Number(outcomes[0] ?? -1) ? 1 : 0];
    s.given('ratio', age.ratio, age.name, '2.3.2.2');
    return check(age, s);
  }

  webStrength(p: SectionForces, s: WrittenSteps, name: WebStrength): number | Obstacle {
    const { loaded } = p;
    const { situation, member } = this.design;
    const { web } = member.build;
    const grade = panelGrade(web, situation.serviceClass);
    const kmod = situation.kmod(web, loaded.solved.duration);
    if (kmod === 0)
      return {
        reason: `${grade} may not carry ${loaded.solved.duration.duration} load in service class ${situation.serviceClass}.`,
      };
    if (web[name] === 0) return { reason: `Material ${web.id} has no ${name}.` };
    const factor =
      (systemFactor(p, s) * s.given('kmodWeb', kmod, grade ?? web.id, 'Table 3.1')) /
      s.put('gammaMWeb', situation.gammaM(web), undefined, 'Table 2.3');
    return s.put(
      'fwd',
      factor * s.given('fwk', web[name], name),
      withSystem(p, '{kmodWeb} · {fwk} / {gammaMWeb}'),
      '(2.14)',
    );
  }
}
