import * as Turbo from '@hotwired/turbo';
import { Idiomorph } from 'idiomorph';
import 'lamella/components';
import * as scenes from './morph-scenes.js';

// The dice of the demo must fall alike on both pages.
Math.random = () => 0.5;
Object.assign(window, { Idiomorph, Turbo, scenes });
