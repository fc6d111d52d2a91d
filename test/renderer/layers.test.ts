import { readdirSync } from 'node:fs';
import { ESLint } from 'eslint';
import { describe, expect, it } from 'vitest';
import { LAYERS } from '../../scripts/layers.js';

const eslint = new ESLint();

/** What the layer rule says of a file in `folder` that imports a type from `path`. */
async function complaints(folder: string, path: string): Promise<string[]> {
  const code = `import type { Thing } from '${path}';\nexport type Other = Thing;\n`;
  const [{ messages }] = await eslint.lintText(code, { filePath: `src-renderer/${folder}/example.ts` });
  return messages.map(({ message }) => message);
}

describe('the layers', () => {
  it('allow an import of an earlier folder through its index', async () => {
    expect(await complaints('editor/canvas', '../tools')).toEqual([]);
  });

  it.each([
    ['a later folder', 'editor/tools', '../canvas', 'See the order'],
    ['another feature', 'features/tables', '../results', 'See the order'],
    ['a file behind an index', 'editor/canvas', '../tools/snap', "through the folder's index"],
    ["a file behind one of the core's indexes", 'shell', '../../src-core/editing/move', "through the folder's index"],
  ])('refuse an import of %s', async (_, folder, path, reason) => {
    expect(await complaints(folder, path)).toEqual([expect.stringContaining(reason)]);
  });

  it('take in every file of the renderer but its entries, so that none escapes the rule', () => {
    const outside = readdirSync('src-renderer', { recursive: true, encoding: 'utf8' })
      .map((file) => `src-renderer/${file.replaceAll('\\', '/')}`)
      .filter((file) => /\.tsx?$/.test(file) && !LAYERS.flat().some((folder) => file.startsWith(`${folder}/`)));
    expect(outside.sort()).toEqual(['src-renderer/main.tsx', 'src-renderer/no-eval.ts']);
  });
});
