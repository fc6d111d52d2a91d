import * as z from 'zod';
import { text } from './schema-parts';

/** What the report's title block says. */
export const projectSchema = z.strictObject({ name: text, author: text, date: text }).partial();
