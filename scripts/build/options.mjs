import { root } from '../lib/paths.mjs';

/** What every esbuild run shares. The inline tsconfig keeps `paths` out, so `lamella` stays a name. */
export const baseOptions = {
  absWorkingDir: root,
  format: 'esm',
  target: 'es2022',
  logLevel: 'warning',
  tsconfigRaw: { compilerOptions: { useDefineForClassFields: true } },
};
