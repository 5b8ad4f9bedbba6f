import { kindOf } from '../../catalog/catalog.js';
import { type ElementNode, HTML_NAMESPACE } from '../../model/nodes.js';
import { cssLinks } from './css-links.js';
import type { Link } from './link.js';

const HTML_IMAGE = /^(img src|video poster|(body|table|td|th) background)$/;

/** An address in `srcset` ends at white space, so it may hold commas. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)(?:,+|\s[^,]*|$)/g;

function srcsetLinks(srcset: string): Link[] {
  return [...srcset.matchAll(CANDIDATE)].map(({ 1: address = '', index }) => ({
    start: index,
    end: index + address.length,
    address,
    kind: 'asset',
  }));
}

/** What the attribute's whole value is the address of, in HTML or SVG. */
function kindOfAddress({ tag, namespace, attributes }: ElementNode, name: string): Link['kind'] | undefined {
  const has = (attribute: string, word: RegExp): boolean => word.test(attributes.get(attribute) ?? '');
  if (namespace !== HTML_NAMESPACE) {
    if (name !== (attributes.has('href') ? 'href' : 'xlink:href')) return undefined;
    if (tag === 'use') return 'symbol';
    return /^(image|feImage)$/.test(tag) ? 'asset' : undefined;
  }
  if (tag === 'link' && name === 'href') {
    if (has('rel', /(^|\s)stylesheet(\s|$)/i)) return 'sheet';
    return has('rel', /(^|\s)(apple-touch-)?icon(\s|$)/i) ? 'asset' : undefined;
  }
  const isImageButton = tag === 'input' && name === 'src' && has('type', /^image$/i);
  return isImageButton || HTML_IMAGE.test(`${tag} ${name}`) ? 'asset' : undefined;
}

function isImageProp({ tag }: ElementNode, attribute: string): boolean {
  return kindOf(tag).fields.some(
    ({ name, fieldType, assetType = 'image' }) =>
      name === attribute && fieldType === 'Modal' && assetType.toLowerCase() === 'image',
  );
}

/** The images, style sheets and fonts that one attribute names. */
export function attributeLinks(node: ElementNode, name: string, value: string): Link[] {
  if (name === 'style') return cssLinks(value);
  if (name === 'srcset' && /^(img|source)$/.test(node.tag)) return srcsetLinks(value);
  const whole = { start: 0, end: value.length, address: value };
  const kind = kindOfAddress(node, name);
  if (kind) return [{ ...whole, kind, integrity: node.attributes.get('integrity') }];
  if (!isImageProp(node, name)) return [];
  // As `background-image` does, a prop may take CSS as well as an address.
  const isCss = /^\s*(none\s*$|(url|var|image-set|[a-z-]+-gradient)\()/i.test(value);
  return isCss ? cssLinks(value) : [{ ...whole, kind: 'asset' }];
}
