import { expect, it } from 'vitest';
import { check, fromTemplate, remedies } from '../../src-core';
import { composeReport } from '../../src-core/report';
import { Study } from '../../src-core/study';
import { BRACED, down, PIN, ROLLER, warningCodes } from '../build-model';
import { fireFrame, held } from './models';

/** A slender beam of 12 m, with a fork at its middle. */
function forked(member, q) {
  const model = fireFrame(30, {
    section: { b: 115, h: 720 },
    nodes: { A: [0], B: [6], C: [12] },
    supports: { A: PIN, C: ROLLER },
    members: { AB: member, BC: member },
    loads: [down('AB', q), down('BC', q)],
  });
  model.nodes[1].lateral = 'fork';
  return model;
}

function portal(minutes) {
  const model = fromTemplate('portal', {
    ...{ statics: 'two-hinged', roof: 'duopitch', tapered: false, span: 15, eavesHeight: 4.5 },
    ...{ pitch: 14, frameSpacing: 6, purlinSpacing: 1.2, railSpacing: 1.5, staySpacing: 2.4, deadLoad: 0.5 },
    ...{ bays: 1, sk: 1.5 },
  });
  return {
    ...model,
    design: { fire: { minutes } },
    sections: model.sections.map(({ id }) => ({ id, shape: 'rectangle', b: 190, h: 720 })),
    nodes: model.nodes.map((node) => (node.y > 0 ? { ...node, lateral: 'fork' } : node)),
  };
}

const needed = (model) => check(model).warnings.find(({ code }) => code === 'fire-holds')?.nodes;

it('names the joints whose holds must outlast the purlins, also on the first page', () => {
  const model = portal(60);
  expect([check(model).verdict, needed(model)]).toEqual(['pass', ['B', 'C', 'D']]);
  const report = JSON.stringify(
    composeReport(new Study(model), { depth: 'summary', version: '1', today: '2000-01-01' }),
  );
  expect(report.split('Warnings and what is not checked')[0]).toContain('holds stated at B, C and D');
});

it('says nothing of a hold that is not needed, or where no restraint burns', () => {
  expect([forked(BRACED, 1), forked(BRACED, 0.1), forked(held(), 1)].map(needed)).toEqual([
    ['B'],
    undefined,
    undefined,
  ]);
});

it('leads on to the eigenvalue method where the formulae alone fail in fire', () => {
  const model = portal(75);
  expect(warningCodes(check(model))).toContain('fire-formula-alone');
  const remedy = remedies(model, 'R1').find(({ change }) => change === 'Use the eigenvalue method');
  expect(check(remedy.model).verdict).toBe('pass');
});
