import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { create, ts } from '@custom-elements-manifest/analyzer';
import * as library from 'lamella';
import 'lamella/components';
import { lamella } from 'lamella/manifest';
import { fromRoot } from '../../scripts/lib/paths.mjs';

const elementsOf = ({ modules }) =>
  modules.flatMap((module) => module.declarations).filter((doc) => doc.tagName);
const namesOf = (entries = []) => entries.map(({ name }) => name);
// Every element has these two, so a manifest does not list them.
const observedBy = (Class) => Class.observedAttributes.filter((name) => name !== 'id' && name !== 'style');

function analyze(...sources) {
  const modules = sources.map((text, index) =>
    ts.createSourceFile(`${index}.ts`, text, ts.ScriptTarget.Latest, true),
  );
  return create({ modules, plugins: [lamella()] });
}

const elementOf = (...sources) => elementsOf(analyze(...sources))[0];
const withMembers = (members) => elementOf(`@tag('x-y') export class X extends CoreComponent { ${members} }`);
const summary = ({ attributes }) => attributes.map((entry) => [entry.name, entry.type.text, entry.default]);

describe('the manifest plugin', () => {
  for (const source of [
    "@tag('x-y') class X extends Component {}",
    "class X extends Component {} define('x-y', X);",
    "class X extends Lamella.Component {} Lamella.define('x-y', X);",
    "class X extends Component {} customElements.define('x-y', X);",
  ]) {
    it(`finds the one element in: ${source}`, () => {
      const manifest = analyze(source);
      assert.deepEqual(namesOf(manifest.modules[0].exports), ['x-y']);
      assert.ok(namesOf(elementsOf(manifest)[0].attributes).includes('entered'));
    });
  }

  it('gives a prop its attribute, type, default and description', () => {
    const { attributes, members } = withMembers('\n/** How far. */ @prop stepSize = 1; other = 2;');
    assert.deepEqual(attributes, [
      {
        name: 'step-size',
        fieldName: 'stepSize',
        type: { text: 'number' },
        default: '1',
        description: 'How far.',
      },
    ]);
    assert.deepEqual([members[0].attribute, members[0].reflects], ['step-size', true]);
  });

  it('gives a FormControl its attributes and events', () => {
    const element = elementOf("@tag('x-y') export class X extends CoreComponent.with(FormControl) {}");
    const observed = observedBy(library.CoreComponent.with(library.FormControl));
    assert.deepEqual(namesOf(element.attributes).sort(), [...observed, 'form'].sort());
    assert.deepEqual(namesOf(element.events), ['input', 'change', 'invalid']);
    const value = element.members.find(({ name }) => name === 'value');
    assert.deepEqual([value.attribute, value.reflects], [undefined, undefined]);
  });

  it('gives a ButtonControl its attributes', () => {
    const element = elementOf("@tag('x-y') export class X extends CoreComponent.with(ButtonControl) {}");
    const observed = observedBy(library.CoreComponent.with(library.ButtonControl));
    assert.deepEqual(namesOf(element.attributes).sort(), observed.sort());
  });

  it("reads a prop's options", () => {
    const element = withMembers(`
      @prop() accessor open = false;
      @prop({ attributeName: 'data-n', type: Number, defaultValue: -2, reflect: false }) amount;
      @prop({ type: Array }) items: string[];
      @prop({ selectOptions: ['a', 'b'] } as const) choice = 'a';
      @prop text;`);
    assert.deepEqual(summary(element), [
      ['open', 'boolean', 'false'],
      ['data-n', 'number', '-2'],
      ['items', 'string[]', undefined],
      ['choice', "'a' | 'b'", "'a'"],
      ['text', 'string', undefined],
    ]);
    assert.deepEqual(
      element.members.map((member) => member.reflects),
      [true, false, false, true, true],
    );
  });

  it('reads a prop on a getter or a setter, and gives none an attribute that has none', () => {
    const element = withMembers(`
      @prop get level(): number { return 1; }
      @prop({ attribute: 'data-step' }) set step(step: number) {}
      @prop({ attribute: false }) secret = '';`);
    assert.deepEqual(summary(element), [
      ['level', 'number', undefined],
      ['data-step', 'number', undefined],
    ]);
    assert.equal(element.members.find(({ name }) => name === 'secret').reflects, false);
  });

  it('reads the options object', () => {
    const props = "{ stepSize: { type: 'number' }, disabled: false, point: { x: 1 } }";
    assert.deepEqual(summary(withMembers(`constructor() { super({ props: ${props} }); }`)), [
      ['step-size', 'number', undefined],
      ['disabled', 'boolean', 'false'],
      ['point', 'object', '{ x: 1 }'],
    ]);
  });

  it("reads static properties with metadata, and leaves Lit's own", () => {
    const table = "{ 'back-color': { fieldType: 'ColorPicker', value: 'red' }, plain: { type: String } }";
    for (const member of [`static properties = ${table}`, `static get properties() { return ${table} }`]) {
      assert.deepEqual(summary(withMembers(member)), [['back-color', 'string', "'red'"]]);
    }
  });

  it('lists each emitted event once', () => {
    const { events } = withMembers("a(name) { this.emit('saved'); this.emit('saved', 1); this.emit(name); }");
    assert.deepEqual(namesOf(events), ['saved']);
  });

  it('lists the events of $emits, with their details and descriptions', () => {
    const { events } = withMembers(`
      declare $emits: {
        /** A star was picked. */
        rate: { stars: number };
        'stars-cleared': void;
      };
      pick() { this.emit('rate', { stars: 1 }); }`);
    assert.deepEqual(
      events.map(({ name, type, description }) => [name, type.text, description]),
      [
        ['rate', 'CustomEvent<{ stars: number }>', 'A star was picked.'],
        ['stars-cleared', 'CustomEvent<void>', undefined],
      ],
    );
  });

  it('follows $emits through named types, intersections and parents', () => {
    const { events } = elementOf(
      `@tag('x-y') export class X extends Base { declare $emits: Base['$emits'] & Saving & { own: string }; }`,
      `export class Base extends CoreComponent { declare $emits: { base: number }; }
       export interface Saving extends Failing { saved: void }
       export type Failing = { failed: Error };`,
    );
    assert.deepEqual(namesOf(events).sort(), ['base', 'failed', 'own', 'saved']);
  });

  for (const stack of ['Base.with(Sized)', 'applyMixins(Base, [Sized])', 'Sized(Base)', 'Stack']) {
    it(`follows ${stack} across modules`, () => {
      const element = elementOf(
        `@tag('x-y') export class X extends ${stack} { @prop size = 2; }`,
        `export class Base extends CoreComponent { @prop base = ''; }
         export const Named = createMixin((Base) => class extends Base { @prop name = ''; });
         export const Sized = createMixin((Base) => class extends Base { @prop size = 1; }, { requires: [Named] });
         export const Stack = Base.with(Sized);`,
      );
      assert.deepEqual(namesOf(element.attributes).sort(), ['base', 'name', 'size']);
      assert.equal(element.attributes.find(({ name }) => name === 'size').default, '2');
      assert.equal(element.superclass.name, stack === 'Stack' ? 'Stack' : 'Base');
    });
  }

  it("drops a mixin's attribute when the class gives the prop another", () => {
    const { attributes } = elementOf(`
      const Sized = createMixin((Base) => class extends Base { @prop size = 1; });
      @tag('x-y') class X extends CoreComponent.with(Sized, Unknown) { @prop({ attributeName: 'data-size' }) size = 1; }`);
    assert.deepEqual(namesOf(attributes), ['data-size']);
  });

  for (const name of ['Stateful', 'Bordered', 'ElementsAligner', 'BackgroundImageArea']) {
    it(`knows every attribute that ${name} observes`, () => {
      const listed = namesOf(elementOf(`@tag('x-y') class X extends ${name}(CoreComponent) {}`).attributes);
      const observed = observedBy(class extends library[name](library.CoreComponent) {});
      assert.ok(observed.length > 0);
      assert.deepEqual(
        observed.filter((attribute) => !listed.includes(attribute)),
        [],
      );
    });
  }
});

describe('custom-elements.json', () => {
  const manifest = JSON.parse(readFileSync(fromRoot('custom-elements.json'), 'utf8'));

  it('has the shipped elements, in modules that the package holds', () => {
    const tags = elementsOf(manifest).map(({ tagName }) => tagName);
    assert.deepEqual(tags.sort(), [
      'lm-editor',
      'lm-group',
      'lm-list',
      'lm-menu',
      'lm-popup',
      'lm-state-container',
      'lm-tabs',
    ]);
    for (const { path } of manifest.modules) assert.match(path, /^dist\/.*\.js$/);
    for (const { path } of manifest.modules) assert.ok(readFileSync(fromRoot(path)));
  });

  for (const { tagName, attributes } of elementsOf(manifest).filter(
    ({ tagName }) => tagName !== 'lm-editor',
  )) {
    it(`lists every attribute that ${tagName} observes`, () => {
      const missing = observedBy(customElements.get(tagName)).filter(
        (name) => !namesOf(attributes).includes(name),
      );
      assert.deepEqual(missing, []);
    });
  }
});
