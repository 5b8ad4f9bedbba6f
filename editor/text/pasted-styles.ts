// How the programs that people copy from say what their words look like.
import { readStyle } from '../model/inline-style.js';
import { element, type ElementNode, elementsIn, withAttributes } from '../model/nodes.js';
import { rewrite } from '../model/tree.js';
import { type Format, formatOf } from './cells.js';
import type { Formats } from './formats.js';

/** A rule for one class, such as `span.s1 { … }`. */
const CLASS_RULE = /(?:^|(?<=\}|<!--))\s*(\w*\.[\w-]+)\s*\{([^{}]*)\}/g;

/** The value that the element's `style` gives a property, in lower case. */
export function styleOf(node: ElementNode, name: string): string {
  return readStyle(node.attributes.get('style'), name)?.toLowerCase() ?? '';
}

/** The tree with the rules of its classes in each `style` attribute. Excel and Pages write a sheet beside the words. */
export function withClassStyles(root: ElementNode): ElementNode {
  const sheets = elementsIn(root).flatMap(({ tag, children: [text] }) =>
    tag === 'style' && text?.kind === 'text' ? text.data : [],
  );
  const matches = sheets.flatMap((sheet) => [...sheet.matchAll(CLASS_RULE)]);
  const rules = new Map(matches.map(([, selector, declarations]) => [selector, declarations]));
  return rewrite(root, (node) => {
    const classes = node.attributes.get('class')?.split(/\s+/) ?? [];
    const styles = classes.flatMap((name) => [rules.get(`.${name}`), rules.get(`${node.tag}.${name}`)]);
    return withAttributes(node, { style: [...styles, node.attributes.get('style')].join(';') });
  });
}

/** The formats of the words in an element, apart from a link. */
export function formatsIn(node: ElementNode, outer: Formats): Formats {
  const own = formatOf(node);
  const [weight, slant] = [styleOf(node, 'font-weight'), styleOf(node, 'font-style')];
  const line = styleOf(node, 'text-decoration-line') || styleOf(node, 'text-decoration');
  const shift = `${styleOf(node, 'vertical-align')} ${styleOf(node, 'font-variant-position')}`;
  // A style outranks the tag: Google Docs puts all it copies in a `<b>` of normal weight.
  const isBold = /^(bold|normal|lighter|\d)/.test(weight)
    ? /^(bold|[6-9]\d\d)/.test(weight)
    : outer.strong || own === 'strong';
  const isItalic = /^(italic|oblique|normal)/.test(slant)
    ? !slant.startsWith('normal')
    : outer.em || own === 'em';
  const isStruck = line ? line.includes('line-through') : own === 's';
  const wrapper = (format: Format, isOn: unknown): ElementNode | undefined =>
    isOn ? element(format) : undefined;
  return {
    strong: wrapper('strong', isBold),
    em: wrapper('em', isItalic),
    // In CSS, nothing inside an element can take these three off again.
    s: outer.s ?? wrapper('s', isStruck),
    sup: outer.sup ?? wrapper('sup', own === 'sup' || /\bsuper\b/.test(shift)),
    sub: outer.sub ?? wrapper('sub', own === 'sub' || /\bsub\b/.test(shift)),
  };
}
