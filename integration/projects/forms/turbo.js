import '@hotwired/turbo';
import './elements.js';
