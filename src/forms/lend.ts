// An element lends attributes to the field that it wraps, such as `disabled`. The record of them is an attribute too.
// So a clone knows which attributes to take back, and a morph removes the record along with them.

const RECORD = 'data-lm-lent';

interface Loan {
  /** The tag of the lender. Two elements, one inside the other, can wrap the same field. */
  by: string;
  text: string;
  /** The author's text, which comes back when the loan ends. */
  own: string | null;
}

type Loans = Record<string, Loan | undefined>;

function loansOf(element: Element): Loans {
  return JSON.parse(element.getAttribute(RECORD) ?? '{}') as Loans;
}

/** Sets an attribute, or removes it for `null`. */
export function writeAttribute(element: Element, name: string, text: string | null): void {
  if (text === null) element.removeAttribute(name);
  else element.setAttribute(name, text);
}

export function isLent(element: Element, name: string): boolean {
  return name in loansOf(element);
}

/** The text that was lent, even if a script has replaced it since. */
export function lentText(element: Element, name: string): string | null {
  return loansOf(element)[name]?.text ?? null;
}

/** The attribute as its author wrote it. Text that has replaced the lent one is the author's too. */
export function ownAttribute(element: Element, name: string): string | null {
  const present = element.getAttribute(name);
  const loan = loansOf(element)[name];
  return loan?.text === present ? loan.own : present;
}

/** Lends an attribute in place of the author's. `null` ends the loan. */
export function impose(lender: Element, element: Element, name: string, text: string | null): void {
  const loans = loansOf(element);
  const loan = loans[name];
  if (loan && loan.by !== lender.localName) return;
  const isUpToDate = loan ? loan.text === text && element.getAttribute(name) === text : text === null;
  if (isUpToDate) return;

  const own = ownAttribute(element, name);
  if (text === null) delete loans[name];
  else loans[name] = { by: lender.localName, text, own };
  writeAttribute(element, RECORD, Object.keys(loans).length > 0 ? JSON.stringify(loans) : null);
  writeAttribute(element, name, text ?? own);
}

/** Lends an attribute unless the author has written it. `null` ends the loan. */
export function lend(lender: Element, element: Element, name: string, text: string | null): void {
  impose(lender, element, name, ownAttribute(element, name) === null ? text : null);
}

/** Lends a boolean attribute. Its text is its name, so that a script's `field.disabled = true` can be told from it. */
export function lendFlag(lender: Element, element: Element, name: string, isOn: boolean): void {
  lend(lender, element, name, isOn ? name : null);
}

export function endLoans(lender: Element, element: Element): void {
  for (const name of Object.keys(loansOf(element))) impose(lender, element, name, null);
}
