import { compact, riseWithRadius } from '../../../src-core/editing';
import { arcsOf, byId, type Member, type Model } from '../../../src-core/model';
import { CellError, type Column } from '../../ui/grid';
import { readOptional } from './cells';

export function curveColumns(model: Model): Column<Member>[] {
  const [arcs, saved] = [arcsOf(model), byId(model.members)];
  const radiusOf = ({ id }: Member): number | null => {
    const arc = arcs.get(id);
    return arc ? Number((1 / Math.abs(arc.curvature)).toFixed(3)) : null;
  };
  return [
    {
      ...{ label: 'Rise', unit: 'm', width: 66, numeric: true },
      value: ({ rise }) => rise || null,
      set: (row, text) => compact({ ...row, rise: readOptional(text) || undefined }),
    },
    {
      ...{ label: 'Radius', unit: 'm', width: 78, numeric: true },
      value: radiusOf,
      set(row, text) {
        const radius = readOptional(text);
        // In a pasted row the rise comes first, and is the more exact.
        const reshaped = (['from', 'to', 'rise'] as const).some((key) => row[key] !== saved.get(row.id)?.[key]);
        if ((reshaped && row.rise) || (!reshaped && radius === radiusOf(row))) return row;
        const rise = radius ? riseWithRadius(model, row, radius) : undefined;
        if (typeof rise === 'string') throw new CellError(rise);
        return compact({ ...row, rise });
      },
    },
    {
      ...{ label: 'Lamella', unit: 'mm', width: 94, numeric: true },
      value: ({ lamella }) => lamella ?? null,
      set: (row, text) => compact({ ...row, lamella: readOptional(text) }),
    },
  ];
}
