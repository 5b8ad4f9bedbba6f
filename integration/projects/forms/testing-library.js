import * as library from '@testing-library/dom';
import './elements.js';

Object.assign(window, { library });
