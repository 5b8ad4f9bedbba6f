import { relative } from 'node:path';
import { inspect } from 'node:util';
import { root } from '../lib/paths.mjs';
import { reportTally } from '../lib/tally.mjs';

/** A `node:test` reporter that prints failures, what the tests wrote, and the counts. */
export default async function* quietReporter(events) {
  const tally = { passed: 0, failed: 0, skipped: 0 };
  for await (const { type, data } of events) {
    if (type === 'test:stdout' || type === 'test:stderr') yield data.message;
    if (type === 'test:diagnostic' && /^(Error|Warning):/.test(data.message)) yield `${data.message}\n`;
    if (type === 'test:pass' && data.details.type !== 'suite')
      tally[data.skip || data.todo ? 'skipped' : 'passed']++;
    if (type === 'test:fail' && data.details.error.failureType !== 'subtestsFailed') {
      const { cause = data.details.error.message } = data.details.error;
      const text = typeof cause === 'string' ? cause : (cause.stack ?? inspect(cause));
      tally.failed++;
      yield `\n${relative(root, data.file ?? '')}\n  ✖ ${data.name}\n${text.replace(/^/gm, '    ')}\n`;
    }
  }
  reportTally(tally);
}
