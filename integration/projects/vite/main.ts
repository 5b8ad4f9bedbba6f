import './elements.js';
import './plain-script.js';
import './with-tsx.js';
