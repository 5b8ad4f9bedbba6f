// A page's own content security policy goes into its export unchanged, and may block there what was embedded.
import { type ElementNode, elementsIn, hasTag, type Page, section } from '../../model/nodes.js';

/** For each use, the directives that may govern it. The first that a policy has decides. */
const DIRECTIVES = {
  asset: ['img-src', 'default-src'],
  font: ['font-src', 'default-src'],
  sheet: ['style-src-elem', 'style-src', 'default-src'],
  attribute: ['style-src-attr', 'style-src', 'default-src'],
};

type Directive = readonly [name: string, ...sources: string[]];

function isPolicy(node: ElementNode): boolean {
  return (
    hasTag(node, 'meta') && node.attributes.get('http-equiv')?.toLowerCase() === 'content-security-policy'
  );
}

function parse(policy: string): Directive[] {
  return policy.split(';').map((directive) => {
    const [name = '', ...sources] = directive.trim().split(/\s+/);
    return [name.toLowerCase(), ...sources];
  });
}

/** The policies in a page's `<meta>` elements. */
export class Policy {
  readonly #policies: Directive[][];

  constructor(page: Page) {
    this.#policies = elementsIn(section(page, 'head'))
      .filter(isPolicy)
      .flatMap(({ attributes }) => attributes.get('content')?.split(',') ?? [])
      .map(parse);
  }

  /** Why a `data:` URL would not load, if it would not. `nonce` is that of the element that links to it. */
  objectionToData(use: 'asset' | 'font' | 'sheet', nonce?: string): string | undefined {
    const allows = (source: string): boolean =>
      source.toLowerCase() === 'data:' || (use === 'sheet' && source === `'nonce-${nonce}'`);
    const [name] = this.#governing(use).find((sources) => !sources.some(allows)) ?? [];
    return name && `The page’s content security policy would block it. Add data: to its ${name}.`;
  }

  /** Why the text of a `<style>` or a `style` attribute must not change, if it must not. */
  objectionToChange(use: 'sheet' | 'attribute', nonce?: string): string | undefined {
    const goesByHash = (sources: Directive): boolean =>
      sources.some((source) => /^'sha\d+-/i.test(source)) && !sources.includes(`'nonce-${nonce}'`);
    if (!this.#governing(use).some(goesByHash)) return undefined;
    return 'The page’s content security policy knows the style that uses it by a hash, which would change.';
  }

  #governing(use: keyof typeof DIRECTIVES): Directive[] {
    return this.#policies.flatMap((policy) => {
      const found = DIRECTIVES[use].map((wanted) => policy.find(([name]) => name === wanted));
      return found.filter((directive) => directive !== undefined).slice(0, 1);
    });
  }
}
