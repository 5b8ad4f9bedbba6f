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

type Loans = Readonly<Record<string, Loan | undefined>>;

const NO_LOANS: Loans = {};

/** Each record as it was last read. It is read many times for each change. */
const parsed = new WeakMap<Element, { text: string; loans: Loans }>();

function loansOf(element: Element): Loans {
  const text = element.getAttribute(RECORD);
  if (text === null) return NO_LOANS;
  const known = parsed.get(element);
  if (known?.text === text) return known.loans;
  const loans = JSON.parse(text) as Loans;
  parsed.set(element, { text, loans });
  return loans;
}

function record(element: Element, loans: Loans): void {
  const text = JSON.stringify(loans);
  parsed.set(element, { text, loans });
  writeAttribute(element, RECORD, Object.keys(loans).length > 0 ? text : null);
}

/** Sets an attribute, or removes it for `null`. */
export function writeAttribute(element: Element, name: string, text: string | null): void {
  if (text === null) element.removeAttribute(name);
  else element.setAttribute(name, text);
}

/** Sets an attribute from a property. */
export function setText(element: Element, name: string, text: unknown): void {
  writeAttribute(element, name, text == null ? null : String(text));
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

/** A native field's name, unless that is only lent. */
export function ownNameOf(control: Element): string {
  return ownAttribute(control, 'name') ?? '';
}

/** Whether no other element has lent the attribute. */
export function mayLend(lender: Element, element: Element, name: string): boolean {
  const loan = loansOf(element)[name];
  return !loan || loan.by === lender.localName;
}

/** Lends an attribute in place of the author's. `null` ends the loan. */
export function impose(lender: Element, element: Element, name: string, text: string | null): void {
  const loans = loansOf(element);
  const loan = loans[name];
  if (loan && loan.by !== lender.localName) return;
  const isUpToDate = loan ? loan.text === text && element.getAttribute(name) === text : text === null;
  if (isUpToDate) return;

  const own = ownAttribute(element, name);
  const next = { ...loans };
  if (text === null) delete next[name];
  else next[name] = { by: lender.localName, text, own };
  record(element, next);
  writeAttribute(element, name, text ?? own);
}

/** Lends an attribute unless the author has written it. `null` ends the loan. */
export function lend(lender: Element, element: Element, name: string, text: string | null): void {
  if (text === null && !isLent(element, name)) return;
  impose(lender, element, name, ownAttribute(element, name) === null ? text : null);
}

/** Lends a boolean attribute. Its text is its name, so that a script's `field.disabled = true` can be told from it. */
export function lendFlag(lender: Element, element: Element, name: string, isOn: boolean): void {
  lend(lender, element, name, isOn ? name : null);
}

export function endLoans(lender: Element, element: Element): void {
  for (const name of Object.keys(loansOf(element))) impose(lender, element, name, null);
}
