import type { MemberCheck } from '../../design';
import type { ColumnResult, Curve, StabilityView } from '../../stability';
import { fixed, significant } from '../../text';
import type { Chart, Point, Series } from './chart';

// Curves differ in their dashes too, so that they can be told apart without colour.
const CURVE_STYLES: Pick<Series, 'colour' | 'dash'>[] = [
  { colour: 'tension' },
  { colour: 'compression', dash: [6, 3] },
  { colour: 'V', dash: [1.5, 2.5] },
  { colour: 'M', dash: [8, 3, 1.5, 3] },
  { colour: 'muted', dash: [3, 3] },
];
const MARKERS = ['dot', 'diamond', 'square', 'ring'] as const;

const styled = (curves: readonly Curve[]): Series[] =>
  curves.map((curve, index) => ({ ...curve, ...CURVE_STYLES[index % CURVE_STYLES.length] }));

export function profileChart({ profile }: MemberCheck): Chart | null {
  if (profile.length < 2) return null;
  const points = profile.map(({ x, utilisation }): Point => [x, utilisation]);
  const limit = [0, points[points.length - 1][0]].map((x): Point => [x, 1]);
  return {
    title: 'Highest utilisation of the ultimate checks along the member; the limit is dashed',
    x: { label: 'x, m', tight: true },
    y: { label: 'Utilisation' },
    series: [
      { points, colour: 'tension', fillTo: 'x' },
      { points: limit, colour: 'fail', dash: [5, 3] },
    ],
  };
}

export function bucklingChart({ bucklingCurves, marks }: StabilityView): Chart | null {
  if (bucklingCurves.length === 0) return null;
  const marked = marks.map(({ label, slenderness, kc }, index): Series => ({
    label: `${label}: λ = ${fixed(slenderness, 0)}, k_c = ${fixed(kc, 2)}`,
    points: [[slenderness, kc]],
    colour: 'ink',
    marker: MARKERS[index % MARKERS.length],
  }));
  return {
    title: 'Buckling curves',
    x: { label: 'Slenderness λ' },
    y: { label: 'Buckling factor k_c' },
    series: [...styled(bucklingCurves), ...marked],
  };
}

export function interactionChart({ interaction }: StabilityView): Chart | null {
  if (!interaction) return null;
  const [M, N] = interaction.designPoint;
  const label = `Design point: M = ${significant(M, 3)} kNm, N = ${significant(N, 3)} kN`;
  return {
    title: `N-M interaction in the plane, ${interaction.combination}`,
    x: { label: 'First-order moment M, kNm' },
    y: { label: 'Compression N, kN' },
    series: [...styled(interaction.curves), { label, points: [[M, N]], colour: 'ink', marker: 'dot' }],
  };
}

export function loadDeflectionChart({ curve, capacity }: ColumnResult): Chart {
  const points = curve.map(({ load, deflection }): Point => [deflection, load]);
  const nearest = points.toSorted((a, b) => Math.abs(a[1] - capacity) - Math.abs(b[1] - capacity)).slice(0, 1);
  return {
    title: 'Load against deflection',
    x: { label: 'Added deflection at mid-height, mm' },
    y: { label: 'Load, kN' },
    series: [
      { points, colour: 'tension' },
      { label: `Capacity ${significant(capacity)} kN`, points: nearest, colour: 'ink', marker: 'dot' },
    ],
  };
}

export function stressChart({ stresses }: ColumnResult): Chart {
  return {
    title: 'Stress over the depth at mid-height, at the capacity',
    x: { label: 'Stress, MPa (tension positive)' },
    y: { label: 'From the axis, mm', tight: true },
    series: [{ points: stresses.map(({ z, stress }) => [stress, z]), colour: 'compression', fillTo: 'y' }],
  };
}
