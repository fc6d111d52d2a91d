import { IN_LINE, sectionProperties, type Section } from '../../model';
import type { Triad } from './planes';
import type { Sections } from './read-sections';
import type { Reading } from './reading';
import { neat } from './remarks';
import { plain, type Row } from './sheets';

/** A stretch of a member, between shares of its length, over which the section is constant or tapers. */
export interface Span {
  from: number;
  to: number;
  first: Section;
  last: Section;
  row: Row;
}

export const ECCENTRIC = 'Eccentricities are left out, so members lie on the lines between their nodes';

export const isOffCentre = (row: Row, column: string): boolean => !/^(cent(re|er))?$/.test(plain(row.text(column)));

const isOblique = ({ across }: Triad): boolean => Math.min(Math.abs(across[1]), Math.abs(across[2])) > IN_LINE;

const stiffness = (section: Section): number => sectionProperties(section).Iy;
const weaker = (a: Section, b: Section): Section => (stiffness(b) < stiffness(a) ? b : a);

export function spansOf(
  member: Row,
  axes: Triad,
  varying: Map<string, Row>,
  sections: Sections,
  reading: Reading,
): Span[] {
  const { notes, losses } = reading;
  const turned = Math.abs(axes.across[1]) > Math.abs(axes.across[2]) !== sections.depthAlongY;
  const read = (row: Row): Section => {
    const section = sections.read(row, turned);
    if ('d' in section) return section;
    if (isOblique(axes)) {
      losses.add('Sections that lie askew to the plane are taken as bent about their weak axis', member.name);
      return weaker(section, sections.read(row, !turned));
    }
    if (section.id !== row.name && turned) notes.add("The section's width lies in the plane", member.name);
    return section;
  };
  if (!member.text('Arbitrary definition')) {
    const row = member.find('Cross section', sections.rows);
    const section = read(row);
    return [{ from: 0, to: 1, first: section, last: section, row }];
  }
  const definition = member.find('Arbitrary definition', varying);
  let reached = 0;
  const spans = definition.numbered('Cross sections').map((n): Span => {
    const column = `Cross sections ${n}`;
    const rows = definition.list(column, ',').map((name) => definition.find(column, sections.rows, name));
    const share = definition.number(`Span ${n}`);
    if (share <= 0 || rows.length === 0) throw definition.fault(`Span ${n} needs a section, and a length above zero`);
    if (isOffCentre(definition, `Alignment ${n}`)) losses.add(ECCENTRIC, member.name);
    let [first, last] = [read(rows[0]), read(rows[rows.length - 1])];
    if (first.id !== last.id && !(first.shape === 'rectangle' && last.shape === 'rectangle' && first.b === last.b)) {
      losses.add(
        "Only a rectangle's depth can taper, so other tapers have their smaller section all along",
        member.name,
      );
      first = last = weaker(first, last);
    } else if (first.id !== last.id) notes.add('The sawn edge of a taper is taken as the top one', member.name);
    return { from: reached, to: (reached += share), first, last, row: rows[0] };
  });
  if (Math.abs(reached - 1) > 0.011) throw definition.fault(`the spans add up to ${neat(reached)}, not to 1`);
  return spans.map((span) => ({ ...span, from: span.from / reached, to: span.to / reached }));
}

/** The section between two shares of the member's length. */
export function sectionOver({ first, last, from, to }: Span, start: number, end: number): Section {
  if (first.shape !== 'rectangle' || last.shape !== 'rectangle' || first.h === last.h) return first;
  const depth = (share: number): number => neat(first.h + ((last.h - first.h) * (share - from)) / (to - from));
  return { id: `${first.id} to ${last.id}`, shape: 'tapered', b: first.b, h: depth(start), hEnd: depth(end) };
}

/** Two tapers that mirror each other are one beam, whose apex has checks of its own. */
export function doubleTaper(spans: Span[]): Section | undefined {
  if (
    spans.length !== 2 ||
    Math.abs(spans[0].to - 0.5) > 1e-9 ||
    spans[0].row.text('Material') !== spans[1].row.text('Material')
  )
    return undefined;
  const [up, down] = spans.map((span) => sectionOver(span, span.from, span.to));
  if (up.shape !== 'tapered' || down.shape !== 'tapered') return undefined;
  const mirrored = up.b === down.b && up.h === down.hEnd && up.hEnd === down.h;
  return mirrored ? { id: up.id, shape: 'double-tapered', b: up.b, h: up.h, hApex: up.hEnd } : undefined;
}
