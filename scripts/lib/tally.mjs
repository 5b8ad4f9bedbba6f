import { writeFileSync } from 'node:fs';

/** "3 passed, 0 failed", with the skipped ones if there are any. */
export const formatTally = ({ passed, failed, skipped }) =>
  `${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`;

/** Hands a suite's counts to the script that started it, or prints them when run alone. */
export function reportTally(tally) {
  const file = process.env.LAMELLA_TALLY;
  if (file) writeFileSync(file, JSON.stringify(tally));
  else console.log(formatTally(tally));
}
