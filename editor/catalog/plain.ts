import { toHandles } from './handles.js';
import { BOX_FIELDS, setting, TEXT_FIELDS } from './plain-fields.js';
import type { Kind } from './types.js';

const BLANK_IMAGE =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 16'%3E%3Cpath fill='%23dde1ea' d='M0 0h24v16H0z'/%3E%3Cpath fill='%23a3abbd' d='m6 12 4-6 3 4 2-2 3 4z'/%3E%3C/svg%3E";

/** The part of HTML that the palette offers, since custom elements need text and buttons in them. */
const BASICS: Readonly<Record<string, Partial<Kind>>> = {
  h2: { name: 'Heading', description: 'A title for a section.', template: 'Heading' },
  p: { name: 'Text', symbol: '¶', description: 'A paragraph.', template: 'Write something here.' },
  button: {
    name: 'Button',
    description: 'Opens, closes or toggles a state.',
    template: 'Button',
    attributes: { type: 'button' },
  },
  a: {
    name: 'Link',
    symbol: '↗',
    description: 'Leads to another page.',
    template: 'Link',
    attributes: { href: '#' },
    fields: [setting('href', 'Address')],
  },
  img: {
    name: 'Image',
    description: 'A picture from a file or an address.',
    attributes: { src: BLANK_IMAGE, alt: '', style: 'width: 240px' },
    fields: [
      setting('src', 'Image', { fieldType: 'Modal', assetType: 'Image' }),
      setting('alt', 'Description', { keepsEmpty: true }),
    ],
    handles: toHandles('all'),
  },
  li: { name: 'List item', symbol: '•', description: 'One more line in a list.', template: 'Item' },
};

/** The built-in tags of the palette. */
export const BASIC_TAGS: readonly string[] = Object.keys(BASICS);

const TEXT =
  /^(h[1-6]|p|a|button|li|span|b|i|em|strong|small|label|td|th|dt|dd|figcaption|summary|pre|code)$/;
const CONTAINER =
  /^(body|div|section|article|main|aside|header|footer|nav|figure|form|blockquote|details|.*-.*)$/;
const LIST = /^(ul|ol|menu)$/;

const NAMES = new Map([
  ['body', 'Page'],
  ['strong', 'Bold'],
  ['em', 'Italic'],
  ['s', 'Struck out'],
  ['sup', 'Superscript'],
  ['sub', 'Subscript'],
]);

function nameOf(tag: string): string {
  return /^h[1-6]$/.test(tag) ? 'Heading' : (NAMES.get(tag) ?? tag);
}

function allowedChildren(tag: string): string[] {
  if (LIST.test(tag)) return ['li'];
  return CONTAINER.test(tag) ? ['*'] : [];
}

/** Describes a built-in element, or a custom one that does not describe itself. */
export function plainKind(tag: string, positioned: boolean): Kind {
  const basic = Object.hasOwn(BASICS, tag) ? BASICS[tag] : undefined;
  const nested = allowedChildren(tag);
  const box = tag === 'body' ? BOX_FIELDS.filter(({ name }) => name === 'background-color') : BOX_FIELDS;
  return {
    tag,
    name: nameOf(tag),
    symbol: /^h[1-6]$/.test(tag) ? tag.toUpperCase() : undefined,
    category: 'Basics',
    description: '',
    isTextEdit: TEXT.test(tag),
    nested,
    excluded: [],
    template: '',
    handles: toHandles(positioned),
    axes: positioned ? 'xy' : '',
    rotatable: positioned,
    sortable: true,
    ...basic,
    fields: [...(basic?.fields ?? []), ...(tag === 'img' ? [] : TEXT_FIELDS), ...box],
  };
}
