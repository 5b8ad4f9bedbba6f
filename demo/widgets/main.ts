import { toast } from './index.js';

for (const button of document.querySelectorAll('[data-toast]')) {
  button.addEventListener('click', () => toast(button.getAttribute('data-toast') ?? ''));
}
