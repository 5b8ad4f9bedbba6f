import 'htmx.org';
import './elements.js';
