import { expect, it } from 'vitest';
import { combinationName } from '../../src-core/actions/combination-names';
import type { LoadCase } from '../../src-core/model/types';

const cases = Object.entries({
  Roof: 'permanent',
  Own: 'permanent',
  Drift: 'snow',
  Gust: 'wind',
  Floor: 'imposed',
}).map(([id, action]) => ({ id, action, loads: [] }) as LoadCase);

it.each([
  [{ factors: { Roof: 1.35, Own: 1.35, Drift: 0.75, Gust: 1.5 } }, '1.35 permanent + 1.5 Gust + 0.75 Drift'],
  [{ factors: { Roof: 1.35, Own: 1, Gust: -1.5 } }, '1.35 Roof + 1 Own − 1.5 Gust'],
  [{ factors: { Floor: -1 }, loaded: { Floor: [...'ABCDEF'] } }, '−1 Floor (on A, B, C, D and 2 more)'],
  [{ factors: { Floor: 1 }, loaded: { Floor: [] } }, '1 Floor (on no member)'],
  [{ factors: {} }, 'no load'],
])('names %j', (combination, name) => expect(combinationName(combination, cases)).toBe(name));
