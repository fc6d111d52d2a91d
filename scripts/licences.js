// The licence notices of whatever ends up in a bundle, found from the bundler's own list of files.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const PACKAGE = /^.*\/node_modules\/(@[^/]+\/)?[^/]+(?=\/)/;
const OWN_FONTS = /^.*\/assets\/fonts(?=\/)/;
const NOTICE_FILE = /^(licen[cs]e|copying|notice)(?!.*\.[cm]?[jt]s$)/i;
const RULE = '_'.repeat(72);

const read = (...path) =>
  readFileSync(join(...path), 'utf8')
    .replaceAll('\r', '')
    .trim();

const noticeFiles = (folder) =>
  readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map(({ name }) => read(folder, name))
    .join('\n\n');

function standardText(licence, name) {
  // From the project's root: electron-vite runs a copy of this file, which lies elsewhere.
  const path = `scripts/licence-texts/${licence}.txt`;
  if (!existsSync(path)) throw new Error(`${name} is bundled without the text of its licence. Put it in ${path}.`);
  return read(path);
}

/** Some packages only name their licence, and keep the notices of borrowed code at the heads of their files. */
function namedLicence({ name, license, author }, files) {
  if (typeof license !== 'string') throw new Error(`${name} is bundled, but states no licence.`);
  const holder = author?.name ?? author ?? `the authors of ${name}`;
  const heads = [...files].filter(existsSync).map((file) => /^\/\*+([^]*?)\*\//.exec(read(file))?.[1].trim() ?? '');
  const borrowed = [...new Set(heads)].filter((head) => /copyright/i.test(head)).sort();
  if (borrowed.some((head) => head.includes('Apache License'))) borrowed.push(standardText('Apache-2.0', name));
  return [`Copyright (c) ${holder}`, standardText(license, name), ...borrowed].join('\n\n');
}

function noticeOf([folder, files]) {
  const text = noticeFiles(folder);
  if (folder.endsWith('/assets/fonts')) return { title: 'Inter, the font of the report (OFL-1.1)', text };
  const manifest = JSON.parse(read(folder, 'package.json'));
  const { name, version, license } = manifest;
  const title = `${name} ${version}${typeof license === 'string' ? ` (${license})` : ''}`;
  return { title, text: text || namedLicence(manifest, files) };
}

/** Packages with the same text share it. */
function notices(folders) {
  const titles = new Map();
  for (const { title, text } of [...folders].map(noticeOf).sort((a, b) => a.title.localeCompare(b.title, 'en'))) {
    titles.set(text, (titles.get(text) ?? new Set()).add(title));
  }
  const sections = [...titles].map(([text, names]) => `${RULE}\n\n${[...names].join('\n')}\n\n${text}\n`);
  return ['Kingpost includes these libraries and fonts, under their own licences.', ...sections].join('\n');
}

/** Vite plugins over one list: both add their bundle to it, and `write` then puts licences.txt beside its own. */
export function licences() {
  const folders = new Map();
  const plugin = (writes) => {
    let root;
    return {
      name: 'licences',
      configResolved: (config) => void (root = config.root),
      generateBundle(_, bundle) {
        for (const file of Object.values(bundle).flatMap((part) => part.moduleIds ?? part.originalFileNames)) {
          const path = resolve(root, file.replace('\0', '')).replaceAll('\\', '/');
          const folder = (PACKAGE.exec(path) ?? OWN_FONTS.exec(path))?.[0];
          if (folder) folders.set(folder, (folders.get(folder) ?? new Set()).add(path));
        }
        if (writes) this.emitFile({ type: 'asset', fileName: 'licences.txt', source: notices(folders) });
      },
    };
  };
  return { collect: () => plugin(false), write: () => plugin(true) };
}
