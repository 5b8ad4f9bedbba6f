/** The pages that are made from the source, as a path in the checkout. They are not committed. */
export const GENERATED = 'site/generated';
