import { parseArgs } from 'node:util';
import { contestants } from '../contestants.mjs';
import { rows } from '../rows.mjs';

const sampledRows = [...new Set(rows.map(({ id }) => id))];
const allRows = [...sampledRows, 'popup', 'first-click', 'editor', 'size'];
const allLibs = Object.keys(contestants);

const usage = `Usage: npm run bench -- [flags]
  --only <rows>    Some of: ${allRows.join(',')}
  --libs <names>   Some of: ${allLibs.join(',')}
                   A row's baseline always runs.
  --samples <n>    Rounds: each gives one ratio to the baseline (default 21)
  --profile <row>  Print the functions with the most self time, for lamella-vite or for --libs
  --no-build       Use dist/ as it is`;

function choose(flag, text, known) {
  const chosen = text?.split(',') ?? known;
  const unknown = chosen.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`--${flag} takes ${known.join(', ')}, but got "${unknown}".`);
  return chosen;
}

function parse() {
  const [text, toggle] = [{ type: 'string' }, { type: 'boolean' }];
  const { values } = parseArgs({
    options: { only: text, libs: text, samples: text, profile: text, 'no-build': toggle, help: toggle },
  });
  const samples = Number(values.samples ?? 21);
  if (!Number.isInteger(samples) || samples < 1) {
    throw new Error(`--samples takes a whole number from 1, but got "${values.samples}".`);
  }
  const profile = values.profile !== undefined;
  return {
    samples,
    profile,
    only: profile ? choose('profile', values.profile, sampledRows) : choose('only', values.only, allRows),
    libs: choose('libs', values.libs ?? (profile ? 'lamella-vite' : undefined), allLibs),
    build: !values['no-build'],
    help: values.help,
  };
}

/** The command line. Ends the process with the usage text when it is wrong or asks for help. */
export function readFlags() {
  try {
    const flags = parse();
    if (!flags.help) return flags;
    console.log(usage);
    process.exit(0);
  } catch (error) {
    console.error(`${error.message}\n\n${usage}`);
    process.exit(2);
  }
}
