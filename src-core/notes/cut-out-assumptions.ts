import { hasCutOuts, MEMBER_ENDS, type Member, type Model } from '../model';

const isReinforced = ({ reinforced, notches, holes = [] }: Member): boolean =>
  Boolean(reinforced) || [...holes, ...MEMBER_ENDS.map((end) => notches?.[end])].some((cut) => cut?.reinforced);

export const cutOutLines = ({ members }: Model): (string | false)[] => [
  members.some(hasCutOuts) &&
    'Notches and holes are checked where they are. Stiffness, buckling and self-weight are those of the uncut member.',
  members.some(({ holes }) => holes?.length) &&
    'Holes follow the German annex, NA.6.7. They are sheltered from the weather, with corners rounded to 15 mm or more.',
  members.some(isReinforced) &&
    'Reinforcement takes all the tension across the grain. Its force and anchorage length are given; the screws or rods themselves are left to the engineer.',
];
