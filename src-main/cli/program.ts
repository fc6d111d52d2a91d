import { Command, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { LIMITS } from '../../src-core/model';
import { run as check } from './check';
import { printable } from './output';

/** A command gives its exit status, or nothing for 0. */
type CommandRunner<Files, Options> = (files: Files, options: Options) => Promise<number | undefined>;

/** The code of every command but check is loaded only when it is used, which keeps a check quick. */
const lazily =
  <Files, Options>(load: () => Promise<{ run: CommandRunner<Files, Options> }>) =>
  async (files: Files, options: Options): Promise<void> => {
    process.exitCode = await (await load()).run(files, options);
  };

const numberFrom =
  (least: number, most: number, kind: 'whole number' | 'number' = 'number') =>
  (text: string): number => {
    const value = /^[-+]?\d+([.,]\d+)?$/.test(text) ? Number(text.replace(',', '.')) : NaN;
    if (value >= least && value <= most && (kind === 'number' || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(`Give a ${kind} from ${least} to ${most}.`);
  };

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
const JSON_OUTPUT = ['--json', 'print JSON in place of tables'] as const;
const OUTPUT = '-o, --output <file>';

const EXIT_STATUSES = `
Exit status:
  0  done; for check and size, every member passes
  1  a check fails or could not be made
  2  bad input
  3  a mechanism, a load above the critical one, or no convergence
  4  a fault in Kingpost`;

function addCalculations(program: Command): void {
  program
    .command('analyse <file>')
    .alias('analyze')
    .description('forces, reactions and displacements')
    .option('--buckling', 'add the critical load factors and modes')
    .option(
      '--stations <n>',
      'add values at n evenly spaced points on each member',
      numberFrom(2, LIMITS.stations, 'whole number'),
    )
    .option(...JSON_OUTPUT)
    .action(lazily(() => import('./analyse')));
  program
    .command('check <file>')
    .description('member checks to Eurocode 5')
    .option('--member <id>', 'one member in full: every step, other methods, restraint forces and remedies')
    .option(...JSON_OUTPUT)
    .action(lazily(async () => ({ run: check })));
  program
    .command('column <file>')
    .description("a member's capacity as a strain-based column")
    .requiredOption('--member <id>', 'the member')
    .option('--eccentricity <mm>', 'of the load, at both ends', numberFrom(-100_000, 100_000))
    .option(...JSON_OUTPUT)
    .action(lazily(() => import('./column')));
  program
    .command('size <file>')
    .description('the lightest standard sections that pass')
    .requiredOption(OUTPUT, 'the model to write')
    .option(...JSON_OUTPUT)
    .action(lazily(() => import('./size')));
  program
    .command('combinations <file>')
    .description('the load combinations, given or generated')
    .option(OUTPUT, 'write the model with these combinations in it, to be edited')
    .option(...JSON_OUTPUT)
    .action(lazily(() => import('./combinations')));
  program
    .command('loads <file>')
    .description("make snow and wind load cases from the model's climate values")
    .requiredOption(OUTPUT, 'the model to write')
    .option('--replace', "remove the model's other snow and wind cases")
    .action(lazily(() => import('./loads')));
  program
    .command('report <file>')
    .description('the calculation report')
    .requiredOption(OUTPUT, 'a .html or .pdf file')
    .addOption(
      new Option('--depth <depth>', 'how much to show').choices(['summary', 'governing', 'full']).default('governing'),
    )
    .action(lazily(() => import('./report')));
}

function addTemplates(program: Command): void {
  program
    .command('new [words...]')
    .usage('[template] [name=value...] [options]')
    .description('a model from a template; alone, lists the templates and their inputs')
    .option(OUTPUT, 'the model to write')
    .action(lazily(() => import('./new')));
  program
    .command('inputs <words...>')
    .usage('<file> [name=value...] [options]')
    .description("show or change the inputs of a model's template")
    .option(OUTPUT, 'the model to write')
    .option(...JSON_OUTPUT)
    .action(lazily(() => import('./inputs')));
}

function addExchange(program: Command): void {
  program
    .command('import <files...>')
    .description('a model from a DXF drawing, a SAF file, or tables in text files or .xlsx workbooks')
    .requiredOption(OUTPUT, 'the model to write')
    .addOption(
      new Option('--units <unit>', 'of the drawing, or of lengths that have none').choices([
        'mm',
        'cm',
        'dm',
        'm',
        'in',
        'ft',
      ]),
    )
    .option('--section <BxH>', 'in mm, for members that have none (default: 140x450)')
    .option('--material <class>', 'for members that have none (default: GL30c)')
    .option('--layer <name>', 'DXF: a layer to take; may be repeated (default: all that are shown)', collect)
    .addOption(new Option('--plane <plane>', 'DXF: the plane of the frame').choices(['xy', 'xz', 'yz']))
    .option('--tolerance <mm>', 'DXF: ends this close are joined (default: 5)', numberFrom(0.01, 1000))
    .option('--skip-block <name>', 'DXF: a block to leave out, such as a symbol; may be repeated', collect)
    .option('--skip <name>', 'a column, table, sheet or kind of entity to go without; may be repeated', collect)
    .addOption(new Option('--up <axis>', 'tables: the axis that points up').choices(['y', 'z', '-z']))
    .addOption(new Option('--decimal <mark>', 'tables: the decimal mark').choices(['point', 'comma']))
    .option('--into <file>', 'tables: a model to add to')
    .option('--frame <plane>', 'SAF: the plane to take from a spatial model, such as Y=6')
    .option('--accept-losses', 'SAF: import although what holds or loads the frame is left out')
    .action(lazily(() => import('./import')));
  program
    .command('export <file>')
    .description('the centre lines as a DXF drawing, or the model in the Structural Analysis Format')
    .requiredOption(OUTPUT, 'a .dxf or .xlsx file')
    .action(lazily(() => import('./export')));
}

export function createProgram(): Command {
  const program = new Command('kingpost')
    .description(
      'Plane frame analysis and Eurocode 5 member design for timber.\nWith no command, opens the desktop app.',
    )
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(text.split('\n').map(printable).join('\n')) })
    .addHelpText('after', EXIT_STATUSES);
  program
    .command('serve [file]')
    .description('serve the app to a browser on this machine')
    .option('--port <n>', '0 picks a free one (default: 4750, or a free one)', numberFrom(0, 65535, 'whole number'))
    .option('--token', 'put a secret in the address, which keeps other users of this machine out')
    .action(lazily(() => import('./serve')));
  addTemplates(program);
  addCalculations(program);
  addExchange(program);
  return program
    .usage('[file] | <command> [options]')
    .helpCommand(true)
    .argument('[files...]')
    .action((words: string[]) =>
      lazily(() => import('./launch'))(
        words,
        program.commands.map((each) => each.name()),
      ),
    );
}
