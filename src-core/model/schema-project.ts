import * as z from 'zod';
import { readLogo } from './logo';
import { text } from './schema-parts';

const logo = z.string().superRefine((url, context) => {
  const picture = readLogo(url);
  if ('fault' in picture) context.addIssue({ code: 'custom', message: picture.fault });
});

/** What the report's title block says. */
export const projectSchema = z
  .strictObject({ name: text, jobNumber: text, revision: text, author: text, checker: text, date: text, logo })
  .partial();
