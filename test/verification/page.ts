import { checkOf } from '../build-model';
import { archesSection } from './arches';
import { CASES, pick, run } from './cases';
import { curvedBeam, timoshenkoArches } from './curved';
import { fireSection } from './fire';
import { notchSection } from './notches';
import { floorsSection } from './floors';
import { HASSAN_2019, hassan2019, hassan2021, SLENDERNESSES, sliwka2016 } from './papers';
import { steelExamples } from './steel';

const table = (head, rows) => [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
const three = (value) => value.toFixed(3);
const beside = ([label, published, ours]) => [label, `${three(ours)} (${three(published)})`];
const named = (name) => CASES.find((one) => one.name === name);

const HALL_CHECKS = [
  'buckling-in-plane',
  'buckling-out-of-plane',
  'lateral-torsional-compression',
  'flexural-torsional',
  'torsional',
];
const HALLS = {
  hall: '140 × 810, purlins on top',
  'hall-deeper': '140 × 855',
  'hall-wider': '165 × 810',
  'hall-bracing-1': 'Both edges at 1.2 m',
  'hall-bracing-2': 'Bottom continuous',
  'hall-bracing-3': 'Both continuous',
  'hall-bracing-4': 'Top continuous, bottom at 1.2 m',
};

function hallRows() {
  return Object.entries(HALLS).map(([name, label]) => {
    const result = run(named(name));
    const cell = (id) => {
      const published = named(name).expect.find(([route]) => route === `members[R1].checks[${id}].utilisation`)?.[1];
      const { utilisation, status } = checkOf(result, 'R1', id);
      return `${utilisation === null ? status.replace('-', ' ') : three(utilisation)} (${published?.toFixed(2) ?? 'ruled out'})`;
    };
    return [label, ...HALL_CHECKS.map(cell)];
  });
}

function hassan2019Rows() {
  const results = { 2: run(named('beams-table-2')), 3: run(named('beams-table-3')) };
  return HASSAN_2019.map((row) => {
    const ours = hassan2019(row);
    const whole = checkOf(results[row.table], `${row.b}x${row.h}`, 'bowed-in-plane').utilisation;
    return [
      row.table,
      `${row.b} × ${row.h}`,
      ...Object.keys(ours).map((key) => `${three(ours[key])} (${three(row[key])})`),
      three(whole),
    ];
  });
}

const withNumbers = CASES.filter(({ expect = [] }) => expect.some(([, wanted]) => typeof wanted !== 'string'));

function caseRows() {
  return withNumbers.map((reference) => {
    const result = run(reference);
    const shares = reference.expect.flatMap(([route, wanted, tolerance]) =>
      tolerance ? [Math.abs(pick(result, route) - wanted) / tolerance] : [],
    );
    const [ranged] = reference.expect.find(([, wanted]) => wanted?.min ?? wanted?.max) ?? [];
    const used = shares.length > 0 ? `${Math.round(100 * Math.max(...shares))} %` : three(pick(result, ranged));
    return [`${reference.group}/${reference.name}`, reference.source, reference.expect.length, used];
  });
}

const sliwkaRows = () =>
  SLENDERNESSES.map((slenderness) => {
    const { paper, kc, kcG, Fk, Fn } = sliwka2016(slenderness);
    return [slenderness, three(kc), `${three(kcG)} (${three(paper)})`, Fk.toFixed(2), Fn.toFixed(2)];
  });

const MISPRINTS = [
  [
    'Hassan (2019), Tables 2 and 3, Eqs. 22 and 23',
    'The printed columns omit δ_I and the weak-axis bow',
    'Includes both, as Eq. 15 says',
  ],
  ['Hassan (2019), rows deeper than 600 mm', 'k_h is taken below 1', 'Takes k_h = 1, as the code does'],
  ['Hassan (2021), Eq. 21', "The denominator has 8; the paper's own table needs 16", 'Uses 16'],
  [
    'Hassan (2021), Eq. 16',
    'With b_y = b/2 the purlins are taken to hold the rafter in its plane too',
    'Follows the paper; the offsets are editable, and the eigenvalue method has no such assumption',
  ],
  ['Śliwka (2016), Eq. 62', 'The root stops short of the bracket', 'Takes the root over it, as Eq. 34 does'],
];

export const verificationPage = () => `# Verification

\`npm run verification\` writes this page, and a test fails when it is out of date. Our figure comes first, and the
published one follows in brackets. The papers are listed in [Methods](methods.md#sources).

## Hassan (2021): the hall's rafter

The paper gives the hall's geometry only in a figure that we lack. A tied three-hinged roof of 14° on cantilever
columns gives its rafter length, M and N to 0.5 %. The 50 mm steel tie is our assumption, so the paper's deflection is
not compared. The first row's flexural-torsional figure is 1.1146, which the app shows as 1.11; the paper prints 1.12.

${table(['Rafter', '(6.23)', '(6.24)', '(6.35)', 'Flexural-torsional', 'Torsional'], hallRows())}

${table(
  ['k_c,FT for 140 × 810 over 9.28 m', 'Value'],
  hassan2021().map(([label, published, ours]) => [label, `${three(ours)} (${three(published)})`]),
)}

## Hassan (2019): Tables 2 and 3

The formula functions, under the paper's own assumptions. The last column is what Kingpost reports for Eq. 22, with δ_I.

${table(['Table', 'Section', 'Eq. 1', 'Eq. 17', 'Eq. 22', 'λ_rel,y', 'Eq. 2', 'Eq. 18', 'Eq. 23', 'λ_rel,z', 'Eq. 22 in full'], hassan2019Rows())}

## Śliwka (2016): a C24 rectangle

The bracket is the paper's Eq. 26, evaluated by us. Its tables of F(k) and F(n) rest on sections that are given only
in figures, so they are not compared. Tests hold the shear flexibility of I and box sections against Eqs. 44 to 57.

${table(['λ', 'k_c', 'k_c^G', 'F(k), %', 'F(n), %'], sliwkaRows())}

## Theiler, Frangi and Steiger (2013)

Our copy of the paper ends before its material law and results, so no published figure is compared. The column is held
against the reference solver below, and in the tests against the squash load, the Euler load and the secant formula.

## Curved members

The beam has the inputs of Porteous and Kermani, 6.7.4. Their results were not seen, so the brackets are worked by hand.
The arch is Timoshenko and Gere's: a quarter circle on forks that buckles out of its plane, here GL32c of 100 × 600.

${table(['Curved beam', 'Value'], curvedBeam().map(beside))}

${table(['Arch', 'Critical value'], timoshenkoArches().map(beside))}

${fireSection(table)}

${notchSection(table)}

${archesSection(table)}

${floorsSection(table)}

## Steel

Each example is a whole model. The first takes its M_cr as given, so its last figures are not compared.

${table(
  ['Source', 'Figure', 'Value'],
  steelExamples().map(({ source, name, published, ours }) => [
    source,
    name,
    `${Number(ours.toPrecision(4))} (${published})`,
  ]),
)}

## Misprints and pitfalls in the papers

${table(['Where', 'What', 'Kingpost'], MISPRINTS)}

## Reference cases

They are in \`test/verification/cases\`. The reference solver is a separate high-order finite element program. The last
column is the largest miss as a share of the case's tolerance, or our value where the case gives a range. Another
${CASES.length - withNumbers.length} cases expect a verdict, a warning or a refusal.

${table(['Case', 'Source', 'Values', 'Result'], caseRows())}
`;

export const PAGE = new URL('../../docs/verification.md', import.meta.url);
