import { lamella } from 'lamella/manifest';

export default { globs: ['elements.ts'], plugins: [lamella()] };
