import { ModelError, parseModel, quote, refusal, suggestion, type Model } from '../../src-core/model';
import { readBytes } from '../files/read';

/** Reads a second file, whose faults would otherwise pass for those of the first. */
export async function readOtherModel(path: string): Promise<Model> {
  return readModel(path).catch((error: unknown) => {
    if (!(error instanceof ModelError)) throw error;
    throw new ModelError(error.problems.map((problem) => ({ ...problem, place: `${path}: ${problem.place}` })));
  });
}

export const readModel = async (path: string): Promise<Model> => parseModel(await readBytes(path));

export function requireMember({ members }: Model, id: string): void {
  const ids = members.map((member) => member.id);
  if (!ids.includes(id)) throw refusal(`there is no member ${quote(id)}${suggestion(id, ids)}`);
}
