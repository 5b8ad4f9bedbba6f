// Makes styles that were written for a shadow root work in the light DOM.

const QUOTED = /\\.|"(?:\\.|[^"\\])*"/g;
const HOST = /\\.|"(?:\\.|[^"\\])*"|:host(?![\w-])\(?/g;

/** The text with all that is quoted or in brackets blanked out, so that the commas and spaces left are its own. */
function outline(selectors: string): string {
  let depth = 0;
  return selectors
    .replace(QUOTED, (text) => '_'.repeat(text.length))
    .replace(/[^]/g, (char) => {
      if ('(['.includes(char)) depth += 1;
      if (')]'.includes(char)) depth -= 1;
      return depth ? '_' : char;
    });
}

/** The selectors of a list. */
function split(selectors: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const { length } of outline(selectors).split(',')) {
    parts.push(selectors.slice(start, start + length).trim());
    start += length + 1;
  }
  return parts;
}

/** Limits a selector to `root`, for which `:host` stands. One in a nested rule is limited already, unless it reaches out. */
function limit(selector: string, root: string, nested: boolean): string {
  const scoped = selector.replace(HOST, (token) => {
    if (token === ':host(') return `${root}:is(`;
    return token === ':host' ? root : token;
  });
  const startsAtHost = /^:host(?![\w-])/.test(selector);
  const startsAtParentRule = nested && selector.indexOf('&') < 1;
  if (startsAtHost || startsAtParentRule) return scoped;
  const mayMatchHost = /^:(is|where)\(.*:host/.test(selector);
  return mayMatchHost ? `:is(${root},${root} *)${scoped}` : `${root} ${scoped}`;
}

/** What a rule styles: the host itself, or what is inside it. */
type Subject = 'host' | 'content';

/** Limits the rules in `parent` to `root`, and drops those whose subject is not to be kept. `outer` is the subject of the rule around them. */
function scopeRules(
  parent: CSSGroupingRule | CSSStyleSheet,
  root: string,
  keep: Subject | 'all',
  outer?: Subject,
): void {
  const nested = outer !== undefined;
  const hostPattern = outer === 'host' ? /^(&|:scope|:host)/ : /^(:(is|where)\()?:host/;
  const isHost = (selector: string): boolean =>
    !/[ >+~]/.test(outline(selector)) && hostPattern.test(selector);
  const subjectOf = (selectors: string[]): Subject => (selectors.every(isHost) ? 'host' : 'content');
  const isKept = (subject: Subject): boolean => keep === 'all' || keep === subject;
  const limited = (selectors: string[]): string => selectors.map((each) => limit(each, root, nested)).join();

  function scopeStyleRule(rule: CSSStyleRule, index: number): void {
    const selectors = split(rule.selectorText);
    if (rule.cssRules?.length) {
      // The rules inside may have another subject, so this one stays and loses only its own declarations.
      const subject = subjectOf(selectors);
      rule.selectorText = limited(selectors);
      if (!isKept(subject)) rule.style.cssText = '';
      scopeRules(rule, root, keep, subject);
      return;
    }
    const kept = selectors.filter((selector) => isKept(subjectOf([selector])));
    if (kept.length > 0) rule.selectorText = limited(kept);
    else parent.deleteRule(index);
  }

  /** The start of an `@scope` cannot be set, so the rule is made anew. */
  function replaceScopeRule({ cssText, start }: CSSRule & { start?: string | null }, index: number): void {
    const selectors = split(start ?? (nested ? '&' : ':host'));
    const prelude = start ? `@scope (${start})` : '@scope';
    parent.deleteRule(index);
    parent.insertRule(`@scope (${limited(selectors)})${cssText.slice(prelude.length)}`, index);
    scopeRules(parent.cssRules[index] as CSSGroupingRule, root, keep, subjectOf(selectors));
  }

  // Backwards, so that deleting a rule does not move those that are still to come.
  for (let index = parent.cssRules.length - 1; index >= 0; index -= 1) {
    const rule = parent.cssRules[index] as CSSStyleRule &
      Partial<CSSKeyframeRule> & { start?: string | null };
    if (rule.type === rule.STYLE_RULE) {
      scopeStyleRule(rule, index);
    } else if (rule.start !== undefined) {
      replaceScopeRule(rule, index);
    } else if (rule.cssRules) {
      scopeRules(rule, root, keep, outer);
    } else {
      // Declarations that follow a nested rule, or stand in a nested at-rule, have the subject of the rule around them.
      const isBareDeclarations = nested && rule.style && !rule.keyText;
      if (isBareDeclarations && !isKept(outer)) parent.deleteRule(index);
    }
  }
}

/**
 * Fills `sheet` with `text`, limited to the inside of `tag`. The tag adds no specificity, and what styles
 * the host goes in the layer `lamella`, so that the page can override it as it could from outside a shadow root.
 */
export function fillScoped(sheet: CSSStyleSheet, text: string, tag: string): void {
  const root = `:where(${CSS.escape(tag)})`;
  const layered = `@layer lamella{${text}}`;
  // A stray brace would end the layer early. Then all rules stay outside it.
  const trial = new CSSStyleSheet();
  trial.replaceSync(layered);
  const fitsInLayer = trial.cssRules.length === 1;
  sheet.replaceSync(text);
  if (!fitsInLayer) return scopeRules(sheet, root, 'all');
  scopeRules(sheet, root, 'content');
  const layerIndex = sheet.insertRule(layered, sheet.cssRules.length);
  scopeRules(sheet.cssRules[layerIndex] as CSSGroupingRule, root, 'host');
}
