import { circularArch } from './arch';
import { continuousBeam } from './beam';
import { collarRoof } from './collar-roof';
import { curvedFrame } from './curved-frame';
import { portalFrame } from './portal';
import type { Template, TemplateInputs, TemplateKind } from './template';
import { tiedRoof, timberHall } from './tied-roof';
import { roofTruss } from './truss';
import { underSlungBeam } from './under-slung-beam';

export const TEMPLATES: { [K in TemplateKind]: Template<TemplateInputs<K>> } = {
  beam: continuousBeam,
  portal: portalFrame,
  'tied-roof': tiedRoof,
  hall: timberHall,
  'curved-frame': curvedFrame,
  arch: circularArch,
  truss: roofTruss,
  'collar-roof': collarRoof,
  'under-slung-beam': underSlungBeam,
};

export const TEMPLATE_KINDS = Object.keys(TEMPLATES) as TemplateKind[];
