import { fieldDecorator, type FieldDecorator } from '../member-decorator.js';
import { addProp } from './declare.js';
import type { PropOptions } from './types.js';

/** `@prop`: bare, called, or called with options. */
export interface PropDecorator extends FieldDecorator {
  (prototype: object, name: string, descriptor?: PropertyDescriptor): void;
  (target: unknown, context: ClassFieldDecoratorContext<never> | ClassAccessorDecoratorContext<never>): void;
  (options?: PropOptions): FieldDecorator;
}

function withOptions(options?: PropOptions): FieldDecorator {
  return fieldDecorator('prop', (description, name, legacy) => {
    const replaced = Object.getOwnPropertyDescriptor(description.Class.prototype, name)?.set;
    addProp(description, name, { ...options, ...(replaced && { replaced }), legacy, fromOptions: false });
  });
}

/**
 * Makes a field a prop: a reactive property that follows its attribute and writes it back.
 *
 * @example
 * ```ts
 * @prop stepSize = 1;
 * @prop({ reactions: ['show'], reactOnInit: true }) count = 0;
 * ```
 */
export const prop = ((...args: Parameters<FieldDecorator>) =>
  args.length > 1 ? withOptions()(...args) : withOptions(args[0] as PropOptions)) as PropDecorator;
