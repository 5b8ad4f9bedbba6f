import * as Turbo from '@hotwired/turbo';
import { Idiomorph } from 'idiomorph';
import * as lamella from 'lamella';
import 'lamella/components/popup';
import './elements.js';

Object.assign(window, { Idiomorph, Turbo, lamella });
