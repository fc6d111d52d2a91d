import { it } from 'vitest';
import { near } from '../near';
import { floorExamples } from './floors';

it.each(floorExamples())('%s is %d, as published', (_, published, ours, share) => near(ours, published, share));
