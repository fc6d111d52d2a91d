import { createLucideIcon, type LucideIcon } from 'lucide-react';

const icon = (name: string, d: string): LucideIcon => createLucideIcon(name, [['path', { d, key: name }]]);
const ring = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

export const MemberIcon = icon('member', `M6.5 17.5l11-11${ring(5, 19, 2)}${ring(19, 5, 2)}`);
export const SupportIcon = icon('support', 'M12 4l7 12H5zM2 16h20M7 18l-3 3M13 18l-3 3M19 18l-3 3');
export const HingeIcon = icon('hinge', `M2 19l6.5-6M22 19l-6.5-6${ring(12, 10, 4)}`);
export const LineLoadIcon = icon(
  'line-load',
  'M4 5h16M2 20h20M4 5v10l-2-3h4l-2 3M12 5v10l-2-3h4l-2 3M20 5v10l-2-3h4l-2 3',
);
export const PointLoadIcon = icon('point-load', 'M12 3v13M8 12l4 4 4-4M2 20h20');
export const RestraintIcon = icon('restraint', 'M2 13h20v6H2zM5 13V7M12 13V7M19 13V7M3.5 7h3M10.5 7h3M17.5 7h3');
export const HoleIcon = icon('hole', `M2 5h20M2 19h20${ring(12, 12, 3.5)}`);
