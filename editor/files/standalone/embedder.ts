import type { EmbeddedFiles } from '../../model/embedded.js';
import { type ElementNode, isElement, type PageNode } from '../../model/nodes.js';
import { assetUrl, sheetText, sheetUrl } from './contents.js';
import { cssLinks, declarationsWithVariables } from './css-links.js';
import { attributeLinks } from './html-links.js';
import { type Link, replaceLinks } from './link.js';
import type { Loader } from './loader.js';
import type { Policy } from './policy.js';
import { tooLargeFor, type Value } from './variables.js';

/** A server that answers every address with the same sheet can make a chain of imports endless. */
const MAX_IMPORT_DEPTH = 16;

const TOO_LARGE =
  'Browsers drop a CSS variable, or a value with var(), that is over 2 MB. Use a smaller file there.';

/** Where a text is. */
interface Place {
  /** The address of the style sheet that it is from, after those that imported it. */
  readonly sheets: readonly string[];
  readonly nonce?: string;
  /** The custom property that it is the value of. */
  readonly variable?: string;
  /** Why it must stay as it is. */
  readonly objection?: string;
}

/** Replaces the addresses in a page with the files that they name. */
export class Embedder {
  /** Why each address that was left could not be embedded. */
  readonly missing = new Map<string, string>();
  /** Each image and font as a `data:` URL, since a page may use one many times. */
  readonly #assets = new Map<string, Promise<string>>();
  readonly #loader: Loader;
  readonly #base: string;
  readonly #policy: Policy;
  readonly #files: EmbeddedFiles;
  readonly #values: Value[] = [];
  /** The files that stay links in a value with variables. */
  #tooLarge: ReadonlySet<string> = new Set();

  constructor(loader: Loader, base: string, policy: Policy, files: EmbeddedFiles) {
    this.#loader = loader;
    this.#base = base;
    this.#policy = policy;
    this.#files = files;
  }

  /** The page's root with all that the page links to. */
  async page(root: ElementNode): Promise<ElementNode> {
    const embedded = await this.#element(root);
    // A variable may be set anywhere, so the lengths are known only now. No file is fetched twice.
    this.#tooLarge = tooLargeFor(this.#values);
    return this.#tooLarge.size > 0 ? this.#element(root) : embedded;
  }

  async #element(node: ElementNode): Promise<ElementNode> {
    const [entries, children] = await Promise.all([
      Promise.all([...node.attributes].map(([name, value]) => this.#attribute(node, name, value))),
      Promise.all(node.children.map((child) => this.#child(node, child))),
    ]);
    const attributes = new Map(entries);
    // The hash was checked, and is not that of a sheet with its files in it.
    if (attributes.get('href') !== node.attributes.get('href')) attributes.delete('integrity');
    return { ...node, attributes, children };
  }

  async #attribute(node: ElementNode, name: string, value: string): Promise<[string, string]> {
    const objection = name === 'style' ? this.#policy.objectionToChange('attribute') : undefined;
    const links = attributeLinks(node, name, value);
    // A prop that takes CSS reaches its element's styles as a variable. `background-image` is set directly too.
    const isVariable = links.some(({ write }) => write) && name !== 'style' && name !== 'background-image';
    const variable = isVariable ? `--${name}` : undefined;
    const place = { sheets: [], nonce: node.attributes.get('nonce'), variable, objection };
    return [name, await this.#text(value, links, place)];
  }

  async #child({ tag, attributes }: ElementNode, child: PageNode): Promise<PageNode> {
    if (isElement(child)) return this.#element(child);
    if (tag !== 'style' || child.kind !== 'text') return child;
    const objection = this.#policy.objectionToChange('sheet', attributes.get('nonce'));
    return { ...child, data: await this.#text(child.data, cssLinks(child.data), { sheets: [], objection }) };
  }

  async #text(text: string, links: readonly Link[], place: Place): Promise<string> {
    const declarations = declarationsWithVariables(text, place.variable).map((declaration) => ({
      ...declaration,
      length:
        declaration.end -
        declaration.start +
        this.#files.sizeIn(text.slice(declaration.start, declaration.end)),
      files: [] as [string, number][],
    }));
    const addresses = links.map(async (link) => {
      const isCss = link.write !== undefined;
      const holder = isCss
        ? declarations.find(({ start, end }) => start <= link.start && link.end <= end)
        : undefined;
      const { url, address } = await this.#link(link, place, holder !== undefined);
      if (holder && address?.startsWith('data:')) {
        holder.length += address.length;
        holder.files.push([url, address.length]);
      }
      return address;
    });
    const embedded = replaceLinks(text, links, await Promise.all(addresses));
    for (const declaration of declarations) this.#values.push(declaration);
    return embedded;
  }

  /** The file that a link names, and the address to write in its place, if any. */
  async #link(link: Link, place: Place, hasVariables: boolean): Promise<{ url: string; address?: string }> {
    const { kind } = link;
    const { sheets } = place;
    const isData = /^\s*data:/i.test(link.address);
    if (/^\s*(#|$)/.test(link.address) || (isData && kind !== 'sheet')) return { url: '' };
    const written = this.#files.restore(link.address.trim());
    const base = sheets.findLast((sheet) => /^https?:/.test(sheet)) ?? this.#base;
    const [, url = written, hash = ''] = /^([^#]*)(.*)/.exec(URL.parse(written, base)?.href ?? '') ?? [];
    try {
      if (!/^(https?|blob|data):/.test(url)) throw new Error('It is no web address.');
      if (kind === 'symbol') throw new Error('Browsers let <use> draw no embedded file.');
      const objection = place.objection ?? this.#policy.objectionToData(kind, place.nonce);
      if (objection && isData) return { url };
      if (objection) throw new Error(objection);
      if (kind === 'sheet') return { url, address: await this.#sheet(url, link.integrity, sheets) };
      if (hasVariables && this.#tooLarge.has(url)) throw new Error(TOO_LARGE);
      return { url, address: (await this.#asset(url)) + hash };
    } catch (error) {
      this.missing.set(url || written, (error as Error).message);
      // In the page it stays as written, for the file may be saved beside it. An embedded sheet has no place.
      return { url, address: url && sheets.length > 0 ? url + hash : undefined };
    }
  }

  #asset(url: string): Promise<string> {
    const asset = this.#assets.get(url) ?? this.#loader.load(url).then(assetUrl);
    this.#assets.set(url, asset);
    return asset;
  }

  async #sheet(
    url: string,
    integrity: string | undefined,
    sheets: readonly string[],
  ): Promise<string | undefined> {
    if (sheets.length >= MAX_IMPORT_DEPTH) throw new Error('It is imported through too many other sheets.');
    const file = await this.#loader.load(url, integrity);
    // Browsers skip an import that closes a circle.
    if (sheets.includes(file.url)) return sheetUrl('');
    const css = sheetText(file);
    const embedded = await this.#text(css, cssLinks(css), { sheets: [...sheets, file.url] });
    return embedded === css && url.startsWith('data:') ? undefined : sheetUrl(embedded);
  }
}
