import { availableParallelism } from 'node:os';

/** How many test files of a suite run at once, each with its own browser: `LAMELLA_WORKERS`, or one for each core up to four. */
export const workers = Number(process.env.LAMELLA_WORKERS) || Math.min(availableParallelism(), 4);
