// Each column of each kind of table, and the other headers that it goes by, in lower case and without spaces.

const CASE_FIELDS = {
  action: 'actioncategory actiontype casetype loadcasetype nature designtype',
  group: 'loadgroup casegroup exclusivegroup',
  category: 'loadcategory usecategory imposedcategory cat',
  duration: 'loadduration durationclass loaddurationclass',
  psi: 'ψ',
  psi0: 'ψ0',
  psi1: 'ψ1',
  psi2: 'ψ2',
  pattern: 'patterned patternloading',
  selfWeight: 'selfwtmult selfweightactive selfweightfactor selfweightmultiplier ownweight includeselfweight',
};

const SIZES = { b: 'width breadth t2', h: 'depth height t3', d: 'diameter' };
const MATERIAL = 'grade class strengthclass';
const MEMBER = 'member element elem bar beam frame';
const CASE = 'loadcase lc loadpat loadpattern';

const MEMBER_FIELDS = {
  section: 'crosssection profile size analsect',
  material: `${MATERIAL} matprop`,
  ...SIZES,
  startHinge: 'start hingestart hingeatstart startrelease releasestart startjoint hingei releasei m3i',
  endHinge: 'end hingeend hingeatend endrelease releaseend endjoint hingej releasej m3j',
  hinge: 'hinges release releases',
  top: 'topedge toprestraint',
  bottom: 'bottomedge bottomrestraint',
  tensionOnly: '',
  inPlane: 'lcry bucklinglength',
  rise: 'sagitta',
  radius: '',
  lamella: 'lamellae lamellathickness',
};

const SUPPORT_FIELDS = {
  support: 'supporttype supports restraint fixity boundarycondition',
  supportX: 'ux u1 tx fixx fixedx restraintx',
  supportY: 'uy u2 ty fixy fixedy restrainty',
  supportZ: 'uz u3 tz fixz fixedz restraintz',
  supportRotation: 'rotation',
  supportRx: 'rx r1 φx phix jx rotx rotationx',
  supportRy: 'ry r2 φy phiy jy roty rotationy',
  supportRz: 'rz r3 φz phiz jz rotz rotationz',
  angle: 'turnedby',
  lateral: 'hold',
  stiffHinges: '',
};

export const COLUMNS = {
  loads: {
    case: CASE,
    ...CASE_FIELDS,
    type: 'loadtype kind',
    on: 'target list',
    member: `${MEMBER} memberid members bars elements onmembers`,
    node: 'nodeid joint nodes onnodes',
    direction: 'dir loaddirection',
    value: 'load magnitude size value1',
    value2: '',
    value3: '',
    endSize: '',
    endDirection: '',
    unit: 'units',
    q: 'qstart q1 w udl lineload foverla',
    qx: 'wx',
    qy: 'wy',
    qz: 'wz',
    qEnd: 'q2 endvalue foverlb',
    pressure: 'areaload',
    pEnd: '',
    width: 'loadwidth tributarywidth',
    from: 'start absdista',
    to: 'end absdistb',
    force: 'p f pointload',
    at: 'position absdist',
    fx: 'px f1 forcex',
    fy: 'py f2 forcey',
    fz: 'pz f3 forcez',
    m: 'moment',
    mx: 'm1 cx momentx',
    my: 'm2 cy momenty',
    ux: '',
    uy: '',
    uz: '',
    rotation: '',
    strain: '',
    Mz: 'm3 cz momentz',
    T: 'torque',
  },
  members: {
    id: `${MEMBER} name no nr number label`,
    from: 'startnode fromnode nodei inode i node1 n1 jointi nodestart nodenostart beginnode',
    to: 'endnode tonode nodej jnode j node2 n2 jointj nodeend nodenoend',
    x1: 'startx xstart',
    y1: 'starty ystart',
    z1: 'startz zstart',
    x2: 'endx xend',
    y2: 'endy yend',
    z2: 'endz zend',
    ...MEMBER_FIELDS,
  },
  nodes: {
    id: 'node name no nr number label point joint',
    x: 'xcoordinate xcoord coordinatex coordx xorr',
    y: 'ycoordinate ycoord coordinatey coordy',
    z: 'zcoordinate zcoord coordinatez coordz',
    ...SUPPORT_FIELDS,
  },
  supports: {
    node: 'joint point nodes onnodes',
    ...SUPPORT_FIELDS,
    support: `${SUPPORT_FIELDS.support} type kind`,
    supportX: `${SUPPORT_FIELDS.supportX} x fx`,
    supportY: `${SUPPORT_FIELDS.supportY} y fy`,
    supportZ: `${SUPPORT_FIELDS.supportZ} z fz`,
    supportRotation: `${SUPPORT_FIELDS.supportRotation} m`,
    supportRx: `${SUPPORT_FIELDS.supportRx} mx`,
    supportRy: `${SUPPORT_FIELDS.supportRy} my`,
    supportRz: `${SUPPORT_FIELDS.supportRz} mz`,
  },
  'member properties': { member: `${MEMBER} members bars elements`, side: 'position at node', ...MEMBER_FIELDS },
  sections: {
    id: 'no nr number',
    section: 'crosssection name',
    profile: 'size designation description crosssectiondescription',
    shape: 'type',
    material: MATERIAL,
    ...SIZES,
  },
  'load cases': {
    case: CASE,
    id: 'no nr number',
    name: 'description casename loadcasename loadcasedescription',
    ...CASE_FIELDS,
    action: `${CASE_FIELDS.action} type loadtype`,
  },
} as const;

export type TableKind = keyof typeof COLUMNS;
export type ColumnName = { [K in TableKind]: keyof (typeof COLUMNS)[K] }[TableKind];

const keys = (fields: object): ColumnName[] => Object.keys(fields) as ColumnName[];
export const [CASE_COLUMNS, MEMBER_COLUMNS, SUPPORT_COLUMNS] = [CASE_FIELDS, MEMBER_FIELDS, SUPPORT_FIELDS].map(keys);
