// What is made of several elements, and would be hard to guess from the palette's single ones.
import type { Kind } from './types.js';

/** An `lm-group` with content, which the palette offers if the tags that it `needs` are defined. */
interface ReadyMade extends Pick<Kind, 'name' | 'description' | 'template' | 'attributes'> {
  readonly needs: readonly string[];
}

const NUMBERS = [1, 2, 3];

const QUESTION_STYLE =
  'display: block; width: 100%; padding: 12px 16px; border: 1px solid #8886; border-radius: 10px; background: #8881; color: inherit; font: inherit; font-weight: 600; text-align: start; cursor: pointer';

const slide = (number: number): string => `
  <lm-state-container id="slide-${number}" state-group="slides" height="420px" padding="40px" background-color="#8882"${number === 1 ? ' entered' : ''}>
    <h2>Slide ${number}</h2>
    <p>Write something here.</p>
  </lm-state-container>`;

const slideTab = (number: number): string => `
    <button type="button" commandfor="slide-${number}" command="--enter">Slide ${number}</button>`;

const fold = (number: number): string => `
  <button type="button" commandfor="answer-${number}" command="--toggle" style="${QUESTION_STYLE}">Question ${number}</button>
  <lm-state-container id="answer-${number}" state-group="answers" padding="0 16px">
    <p>Answer ${number}</p>
  </lm-state-container>`;

/** The ready-made pieces. */
export const READY_MADE: readonly ReadyMade[] = [
  {
    name: 'Slides',
    description: 'Slides that show one at a time. Duplicate a slide or its tab for one more.',
    template: `${NUMBERS.map(slide).join('')}\n  <lm-tabs label="Slides">${NUMBERS.map(slideTab).join('')}\n  </lm-tabs>\n`,
    needs: ['lm-group', 'lm-state-container', 'lm-tabs'],
  },
  {
    name: 'Accordion',
    description: 'Questions that open their answers. Duplicate a question for one more.',
    template: `${NUMBERS.map(fold).join('')}\n`,
    attributes: { direction: 'column', gap: '8px' },
    needs: ['lm-group', 'lm-state-container'],
  },
];
