import * as z from 'zod';
import { DURATIONS } from './vocabulary';

// Compiled parsers need eval, which the app's security policy forbids.
z.config({ jitless: true });

// Bounds lie far beyond any structure; they keep products of inputs clear of overflow.
export const id = z.string().min(1).max(200);
export const text = z.string().max(10_000);
export const real = z.number().min(-1e12).max(1e12);
export const positive = z.number().min(1e-9).max(1e24);
export const nonNegative = z.number().min(0).max(1e24);
export const coordinate = z.number().min(-1e8).max(1e8);
export const psi = z.tuple([z.number().min(0).max(1), z.number().min(0).max(1), z.number().min(0).max(1)]);

export const duration = z.enum(DURATIONS);

/** A building's dimension in m, and a load on it in kN/m². */
export const dimension = z.number().min(0.1).max(1000);
export const areaLoad = z.number().min(0).max(1000);
