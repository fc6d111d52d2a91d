import { ModelError, type Problem } from '../model';

/** Something that cannot be read, and may carry structure or load. */
export interface Question extends Problem {
  /** In `skip`, this name accepts its loss. */
  name: string;
}

export interface Skipping {
  /** The columns, tables, sheets or kinds of entity that may be left out, in any letter case. */
  skip?: readonly string[];
}

export class Unanswered extends ModelError {
  constructor(readonly questions: readonly Question[]) {
    super(questions);
  }
}

export const isSkipped = (name: string, { skip = [] }: Skipping): boolean =>
  skip.some((each) => each.trim().toLowerCase() === name.trim().toLowerCase());

/** Refuses all the open questions at once, so that one answer can settle them. */
export function ask(questions: readonly Question[], options: Skipping): void {
  const open = questions.filter(({ name }) => !isSkipped(name, options));
  if (open.length > 0) throw new Unanswered(open.slice(0, 100));
}
