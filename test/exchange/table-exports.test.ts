import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { importTables } from '../../src-core/exchange/table-import';

const imported = (content, options?) => importTables([{ name: '', content }], options);
const fixture = (name) => imported(readFileSync(`test/fixtures/import/${name}.csv`)).model;
const loadsOf = ({ loadCases }) => loadCases.flatMap(({ loads }) => loads);
const frame = (axes, top) => `Node,${axes}\nA,${top.replace(/-?\d/g, '0')}\nB,${top}\n\nMember,From,To\nM,A,B\n\n`;
const [Y_UP, Z_UP, Z_DOWN] = [frame('x,y', '4,3'), frame('x,y,z', '4,0,3'), frame('x,y,z', '4,0,-3')];
const loads = (text, options?) => loadsOf(imported(text, options).model);
const PINNED = { x: 'fixed', y: 'fixed' };

describe('axes', () => {
  it('reads Fz as the vertical force, and Mz as the moment of an XY frame', () => {
    expect(loadsOf(fixture('z-up-loads'))).toEqual([{ type: 'node', node: 'B', fx: 2, fy: -10 }]);
    expect(loadsOf(fixture('node-moment-mz'))).toEqual([{ type: 'node', node: 'B', fx: 2, fy: -10, m: 5 }]);
  });

  // 10 kN down at x = 4 turns clockwise about A, m = −40. By r × F, My = z Fx − x Fz: +40 with z up, −40 with z down.
  it('gives My the sign of the right-hand rule', () => {
    const expected = [{ type: 'node', node: 'B', fy: -10, m: -40 }];
    expect(loads(`${Z_UP}Node,Fz,My\nB,-10,40`)).toEqual(expected);
    const { model } = imported(`${Z_DOWN}Node,Fz,My\nB,10,-40`, { up: '-z' });
    expect([model.nodes[1], loadsOf(model)]).toEqual([{ id: 'B', x: 4, y: 3 }, expected]);
  });

  it.each([
    [`${Z_UP}Member,Direction,q\nM,z,-2`],
    [`${Z_UP}Member,qz (kN/m)\nM,-2`],
    [`${Z_UP}Member,Dir,q\nM,Gravity,2`],
    [`${Z_DOWN}Member,Direction,q\nM,Z,2`, '-z'],
    [`${Z_DOWN}Member,qz\nM,2`, '-z'],
    [`${Z_DOWN}Member,Direction,q\nM,down,2`, '-z'],
    [`${frame('x,y,z', '4,0,0')}Member,Direction,q\nM,Z,-2`],
    [`${frame('x,z', '4,3')}Member,Direction,q\nM,y,-2`],
  ])('reads a downward line load (%#)', (text, up?) => {
    expect(loads(text, { up })).toEqual([{ type: 'line', member: 'M', direction: 'y', q: -2 }]);
  });

  it('reads the components of a point load on a member', () => {
    expect(loads(`${Z_UP}Member,at,Fx,Fz,My\nM,2,1,-3,4`)).toEqual([
      { type: 'point', member: 'M', direction: 'x', force: 1, at: 2 },
      { type: 'point', member: 'M', direction: 'y', force: -3, at: 2 },
      { type: 'moment', member: 'M', m: -4, at: 2 },
    ]);
  });
});

describe('tables of their own', () => {
  it('reads supports, element ids and groups', () => {
    expect(fixture('supports-table').supports).toEqual([
      { node: 'A', ...PINNED },
      { node: 'B', y: 'fixed' },
    ]);
    expect(fixture('element-id').members.map(({ id }) => id)).toEqual(['7', '8']);
    expect(loadsOf(fixture('element-id'))).toEqual([{ type: 'line', member: '7', direction: 'y', q: -3 }]);
    expect(fixture('case-group').loadCases.map(({ group }) => group)).toEqual(['Wind', 'Wind']);
  });

  it.each([
    `${Z_UP}Node,Support x,Support z\nA,fixed,fixed`,
    `${Z_UP}Support,Node,ux,uz\nS1,A,yes,yes`,
    `${Z_UP}Node,X,Z,Ry\nA,x,x,`,
    `${Z_UP}Supports\nNode,Fx,Fz,My\nA,1,1,0`,
    `${Y_UP}Node,ux,uy,rotation\nA,fixed,fixed,free`,
    `${Y_UP.trim()}\nNode,Type\nA,Pinned`,
  ])('reads a pin (%#)', (text) => expect(imported(text).model.supports).toEqual([{ node: 'A', ...PINNED }]));

  it('reads loads that stand beside the nodes and the members', () => {
    const text = 'Node,x,z,Fx,Fz\n1,0,0,,\n2,4,0,1,-5\n\nMember,From,To,Section,Case,q\n7,1,2,90x200,G,-2';
    expect(loads(text)).toEqual([
      { type: 'node', node: '2', fx: 1, fy: -5 },
      { type: 'line', member: '7', direction: 'y', q: -2 },
    ]);
    expect(loads(`${Y_UP}Member,From,To,q\nM,1,2,-2`)).toMatchObject([{ from: 1, to: 2 }]);
  });

  it.each(['Member,qx,qz\nM,1,-2', 'Bar,PX (kN/m),PZ (kN/m)\nM,1,-2', 'Load type,List,PX,PZ\nuniform load,M,1,-2'])(
    'reads a line load by its components (%#)',
    (table) => {
      expect(loads(Z_UP + table)).toEqual([
        { type: 'line', member: 'M', direction: 'x', q: 1 },
        { type: 'line', member: 'M', direction: 'y', q: -2 },
      ]);
    },
  );

  it("takes a number before a name, and FEM-Design's types of load case", () => {
    const { model } = imported('No.,Name,x,y\n1,Foot,0,0\n\nNo.,Name,Type\n1,Own,+Struc. dead load\n2,Snow,Ordinary');
    expect(model.nodes[0].id).toBe('1');
    expect(model.loadCases).toEqual([
      { id: 'Own', action: 'permanent', selfWeight: true, loads: [] },
      { id: 'Snow', action: 'snow', loads: [] },
    ]);
  });

  it('does not take small loads for supports', () => {
    expect(loads(`${Y_UP}Node,Fx,Fy\nB,1,0`)).toEqual([{ type: 'node', node: 'B', fx: 1, fy: 0 }]);
  });

  it.each([
    'Member,Start hinge,End hinge\nM,no,yes',
    'Member,Start,End\nM,rigid,hinge',
    'Element,Hinges\nM,end',
    'Bar,Node,Release\nM,B,pinned',
    'Member,End,Hinge\nM,j,x',
  ])('reads a hinge (%#)', (table) => expect(imported(Y_UP + table).model.members[0].ends).toEqual({ end: 'hinge' }));

  it('builds a frame whose every part has a table', () => {
    const model = fixture('separate-tables');
    expect(model.sections).toEqual([
      { id: 'Post', shape: 'rectangle', b: 140, h: 360 },
      { id: 'Rafter', shape: 'rectangle', b: 140, h: 630 },
    ]);
    expect(model.members.slice(0, 2)).toEqual([
      { id: '1', from: '1', to: '2', section: 'Post', material: 'GL28c' },
      { id: '2', from: '2', to: '3', section: 'Rafter', material: 'GL30c', ends: { end: 'hinge' } },
    ]);
    expect(model.supports).toEqual(['1', '4'].map((node) => ({ node, ...PINNED })));
    expect(model.loadCases).toMatchObject([
      {
        id: 'LC1',
        action: 'permanent',
        selfWeight: true,
        loads: ['1', '2', '3'].map((member) => ({ member, direction: 'y', q: -1.5 })),
      },
      {
        category: 'E',
        duration: 'long-term',
        psi: [1, 0.9, 0.8],
        pattern: true,
        loads: [{ direction: 'y-projected', q: -4 }],
      },
      { action: 'wind', group: 'W', loads: [{ node: '2', fx: 3, fy: -1, m: -2 }] },
    ]);
  });

  it("reads tables in SAP2000's layout", () => {
    const text = `TABLE:  Joint Coordinates
      Joint,CoordSys,CoordType,XorR,Y,Z,SpecialJt,GlobalX
      Text,Text,Text,mm,mm,mm,Yes/No,mm
      1,GLOBAL,Cartesian,0,0,0,No,0
      2,GLOBAL,Cartesian,6000,0,0,No,6000
      TABLE:  Connectivity - Frame
      Frame,JointI,JointJ,IsCurved,Length
      1,1,2,No,6000
      TABLE:  Frame Section Assignments
      Frame,SectionType,AutoSelect,AnalSect,MatProp
      1,Rectangular,N.A.,B1,Default
      TABLE:  Frame Section Properties
      SectionName,Material,Shape,t3,t2,Area
      Text,Text,Text,m,m,m2
      B1,C24,Rectangular,0.22,0.045,0.0099
      TABLE:  Joint Restraint Assignments
      Joint,U1,U2,U3,R1,R2,R3
      1,Yes,Yes,Yes,No,Yes,No
      TABLE:  Load Pattern Definitions
      LoadPat,DesignType,SelfWtMult
      D,Dead,1
      TABLE:  Frame Loads - Distributed
      Frame,LoadPat,CoordSys,Type,Dir,DistType,RelDistA,RelDistB,AbsDistA,AbsDistB,FOverLA,FOverLB
      1,D,GLOBAL,Force,Gravity,RelDist,0,0.5,0,3,2,4`;
    expect(() => imported(text)).toThrow(/^line 17: column "U2": this acts out of the frame's plane[^\n]*$/);
    expect(imported(text, { skip: ['u2'] }).model).toMatchObject({
      nodes: [{ x: 0 }, { x: 6, y: 0 }],
      sections: [{ id: 'B1', b: 45, h: 220 }],
      members: [{ section: 'B1', material: 'C24' }],
      supports: [{ node: '1', ...PINNED, rotation: 'fixed' }],
      loadCases: [{ id: 'D', selfWeight: true, loads: [{ direction: 'y', q: -2, qEnd: -4, from: 0, to: 3 }] }],
    });
  });

  it('reads a header of two rows', () => {
    const text = `Node;Reference;Coordinate;Node Coordinates;;;
      No.;Node;System;X [mm];Y [mm];Z [mm];Comment
      1;0;Cartesian;0;0;0;
      2;0;Cartesian;4000;0;3000;ridge

      Member;Member;Node No.;;Length
      No.;Type;Start;End;L [m]
      7;Beam;1;2;5`;
    expect(imported(text).model).toMatchObject({
      nodes: [{ id: '1' }, { x: 4, y: 3 }],
      members: [{ id: '7', from: '1', to: '2' }],
    });
  });
});

describe('what cannot be read', () => {
  it.each([
    [`${Z_UP}Node,Fy,Fz\nB,1,-2`, 'Fy', "out of the frame's plane"],
    [`${Z_UP}Node,Fy,Fz\nB,1,`, 'Fy', "out of the frame's plane"],
    ['x1,y1,x2,y2,Weight (kN/m)\n0,0,1,0,2', 'Weight (kN/m)', 'may carry structure or load'],
    [`${Z_UP}Node,Fz,Mz\nB,-1,2`, 'Mz', "out of the frame's plane"],
    [`${Y_UP}Node,Fy,Fz\nB,-1,2`, 'Fz', "out of the frame's plane"],
    [`${Y_UP}Member,q,Factor\nM,-1,1.5`, 'Factor', 'may carry structure or load'],
    ['Node,x,y,Upplag\nA,0,0,fast', 'Upplag', 'may carry structure or load'],
    ['Node,x,y,,Support\nA,0,0,7,', 'column 4', 'may carry structure or load'],
    ['x1,y1,x2,y2,Type\n0,0,1,0,Truss', 'Type', 'may carry structure or load'],
    [`${Y_UP}Member,q\nM,-2\nMember,Eccentricity\nM,20`, 'line 10', 'of no kind that can be read'],
    [`${Y_UP}Combination,G,S\nULS,1.35,1.5`, 'line 8', 'of no kind that can be read'],
    [`Node,Spring\nA,500\n\n${Y_UP}`, 'line 1', 'of no kind that can be read'],
    [`${Y_UP}Reactions\nNode,Fx,Fy\nA,2,30`, 'line 9', 'results, not loads'],
  ])('is asked about, until it is given up by name (%#)', (text, name, cause) => {
    expect(() => imported(text)).toThrow(
      expect.objectContaining({
        questions: [expect.objectContaining({ name, cause: expect.stringContaining(cause) })],
      }),
    );
    expect(imported(text, { skip: [name] }).notes.join()).toContain(name);
  });

  it.each([
    [`${Z_DOWN}Node,Fz\nB,10`, 'z may point down; choose the upward axis'],
    [`${Z_UP}Member,Direction,q\nM,Y,-2`, `a load along "Y" acts out of the frame's plane`],
    [`${Z_UP}Member,Direction,q\nM,ZL,-2\nM,z,-1`, "the member's own axis"],
    [`${Z_UP}Member,at,Mz\nM,1,2`, 'the moment in the plane is My'],
    [frame('x,y,z', '0,4,3'), 'the nodes lie in the YZ plane'],
    [`${Y_UP}Node,Support\nC,pinned`, 'line 9: column "Node": there is no node "C"'],
    [`${Y_UP}Case,Group,Member,q\nW,A,M,1\nW,B,M,1`, 'already has the group A'],
    [`${Y_UP}Section,b,h\nS,0.14,0.45`, 'too small to be in mm'],
    [`${Y_UP}Case,Self-weight\nG,1.1`, '"1.1" is not one of yes, no'],
    [`${Y_UP}Section,b,h\nS1,90,200\n\nMember,Section\nM,S2`, 'the table of sections has no "S2"'],
  ])('is refused by its cause (%#)', (text, cause) => expect(() => imported(text)).toThrow(cause));
});
