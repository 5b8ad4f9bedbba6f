import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { create, ts } from '@custom-elements-manifest/analyzer';
import * as library from 'lamella';
import 'lamella/components';
import { lamella } from 'lamella/manifest';
import { fromRoot } from '../../scripts/lib/paths.mjs';

const elementsOf = ({ modules }) =>
  modules.flatMap((module) => module.declarations).filter((doc) => doc.tagName);
const namesOf = (entries = []) => entries.map(({ name }) => name);
// Every element has the first two, and the third is private, so a manifest does not list them.
const UNLISTED = ['id', 'style', 'data-lm-written'];
const observedBy = (Class) => Class.observedAttributes.filter((name) => !UNLISTED.includes(name));

const folder = mkdtempSync(join(tmpdir(), 'lamella-'));
after(() => rmSync(folder, { recursive: true }));

function analyzeWith(options, ...sources) {
  const modules = sources.map((text, index) =>
    ts.createSourceFile(join(folder, `${index}.ts`), text, ts.ScriptTarget.Latest, true),
  );
  return create({ modules, plugins: [lamella(options)] });
}

const analyze = (...sources) => analyzeWith({}, ...sources);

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

describe("the manifest of a library's elements", () => {
  const lean = (...sources) => elementsOf(analyzeWith({ builtIns: false }, ...sources))[0];
  const drawer = `import { Popup as Base } from 'lamella/components/classes';
    /** @slot handle - A grip. */
    @tag('x-y') export class Popup extends Base.with(Unknown) { @prop label = 'Drawer'; @prop({ attribute: false }) width = ''; }`;

  it('gives a subclass of a shipped element all that it inherits, and lets it overrule that', () => {
    const { attributes, events, slots, cssParts, cssProperties } = elementOf(drawer);
    const expected = observedBy(customElements.get('lm-popup')).filter((name) => name !== 'width');
    assert.deepEqual(
      namesOf(attributes).sort(),
      [...new Set([...expected, 'state-value', 'track-visit', 'track-duration', 'log-level'])].sort(),
    );
    assert.equal(attributes.find(({ name }) => name === 'label').default, "'Drawer'");
    assert.match(events.find(({ name }) => name === 'exit').description, /close-button/);
    assert.deepEqual(namesOf(slots), ['handle', '', 'label', 'footer']);
    assert.deepEqual(cssParts[0].inheritedFrom, { name: 'Popup', package: 'lamella' });
    assert.ok(namesOf(cssProperties).includes('--lm-popup-padding'));
  });

  it('passes slots and parts on through .with()', () => {
    const { slots, cssParts, members } = elementOf(
      "import { Base as B } from './1.js'; @tag('x-y') export class X extends B.with(Stateful) {}",
      '/**\n * @slot top\n * @csspart box\n */ export class Base extends CoreComponent { open() {} private shut() {} }',
    );
    assert.deepEqual([namesOf(slots), namesOf(cssParts)], [['top'], ['box']]);
    assert.deepEqual(namesOf(members), ['entered', 'stateGroup', 'open']);
  });

  it("reads another package's manifest, and names one that is broken", () => {
    const kit = join(folder, 'node_modules/@acme/kit');
    const source = "import { Chip } from '@acme/kit/chip.js'; @tag('x-y') export class X extends Chip {}";
    assert.equal(elementOf(source).attributes, undefined);
    mkdirSync(kit, { recursive: true });
    writeFileSync(join(kit, 'package.json'), '{ "customElements": "manifest.json" }');
    assert.equal(elementOf(source).attributes, undefined);
    const manifest = analyze('export class Chip extends Component { @prop size = 1; }');
    writeFileSync(join(kit, 'manifest.json'), JSON.stringify(manifest));
    assert.deepEqual(namesOf(lean(source).attributes), ['size']);
    writeFileSync(join(kit, 'manifest.json'), '{');
    assert.throws(() => elementOf(source), /cannot read .*manifest\.json/);
  });

  it('never lists data-lm-written', () => {
    const source =
      "@tag('x-y') export class X extends Component.with(ElementsAligner, BackgroundImageArea) {}";
    assert.doesNotMatch(JSON.stringify(analyze(source, drawer)), /data-lm-written/);
  });

  it('leaves out what the author did not choose, with builtIns: false', () => {
    const plain = lean("@tag('x-y') export class X extends Component { @prop size = 1; }");
    assert.deepEqual([plain.attributes, plain.members, plain.events].map(namesOf), [['size'], ['size'], []]);
    const { attributes, members, events } = lean(drawer);
    assert.deepEqual(namesOf(attributes).sort(), [
      'background-color',
      'close-label',
      'entered',
      'label',
      'modeless',
    ]);
    assert.ok(namesOf(members).includes('entered') && !namesOf(members).includes('borderWidth'));
    assert.equal(events.length, 5);
  });

  it('keeps what the author chose by a doc tag or a mixin', () => {
    const tagged = lean(
      "/**\n * @attr entered\n * @fires exit\n */ @tag('x-y') export class X extends Component {}",
    );
    assert.deepEqual(summary(tagged), [['entered', 'boolean', undefined]]);
    assert.deepEqual(namesOf(tagged.events), ['exit']);
    const { attributes } = lean("@tag('x-y') export class X extends Component.with(Bordered) {}");
    assert.deepEqual(namesOf(attributes), ['border-width', 'border-style', 'border-color', 'border-radius']);
  });

  it('gives a field the members and the events of an <input>', () => {
    const { members, events, attributes } = elementOf(`import { FormControl } from 'lamella';
      @tag('x-y') export class X extends CoreComponent.with(FormControl) { declare checked: boolean; }`);
    const field = new (library.CoreComponent.with(library.FormControl))();
    for (const name of 'form labels validity validationMessage willValidate checkValidity reportValidity setCustomValidity'.split(
      ' ',
    )) {
      const kind = typeof field[name] === 'function' ? 'method' : 'field';
      assert.equal(members.find((member) => member.name === name)?.kind, kind, name);
    }
    assert.deepEqual(
      events.map(({ type }) => type.text),
      ['Event', 'Event', 'Event'],
    );
    assert.ok(namesOf(attributes).includes('checked'));
  });

  it('refuses options that it cannot use', () => {
    assert.throws(() => lamella({ builtins: false }), /no option "builtins"/);
    assert.throws(() => lamella({ builtIns: 'no' }), /true or false, but is "no"/);
    assert.throws(() => lamella({ tagTypes: true }), /must name a \.ts file, but is true/);
  });
});

describe('tagTypes', () => {
  const source = `
    @tag('x-list') export class List<Item> extends CoreComponent.with(FormControl) {
      /** Ends with *\\/. */ @prop kind: 'a' | 'b' = 'a';
      @prop items: Item[] = [];
    }
    /** @slot top - Above. */ @tag('x-main') export default class Main extends CoreComponent {}`;

  function write(name, ...sources) {
    const tagTypes = join(folder, name);
    analyzeWith({ tagTypes }, ...sources);
    return readFileSync(tagTypes, 'utf8');
  }

  it('maps each tag to its class, and types only what lit-analyzer can read', () => {
    const text = write('types/tags.ts', source);
    for (const line of [
      "import type { List as List_0 } from '../0.js';",
      "'x-list': List_0<any>;",
      "import type { default as Main_1 } from '../0.js';",
      'interface List<Item> {}',
      "@attr {'a' | 'b'} kind",
      '@attr items\n',
      '@prop {string} value',
      '@slot top - Above.',
    ]) {
      assert.ok(text.includes(line), line);
    }
  });

  it('leaves an unchanged file alone, and never replaces one of the author', () => {
    write('same.ts', source);
    utimesSync(join(folder, 'same.ts'), 1, 1);
    write('same.ts', source);
    assert.equal(statSync(join(folder, 'same.ts')).mtimeMs, 1000);
    writeFileSync(join(folder, 'own.ts'), 'export const mine = 1;');
    assert.throws(() => write('own.ts', source), /did not write .*own\.ts/);
  });

  it('says that a class must be exported', ({ mock }) => {
    const warn = mock.method(console, 'warn', () => {});
    assert.doesNotMatch(write('none.ts', "@tag('x-y') class X extends Component {}"), /x-y/);
    assert.match(warn.mock.calls[0].arguments[0], /<x-y> gets no type\. Export X/);
  });
});

describe("the editors' data", () => {
  const read = (path) => JSON.parse(readFileSync(fromRoot(path), 'utf8'));
  const shipped = elementsOf(read('custom-elements.json'));
  const lists = {
    'VS Code': () => read('dist/vscode.html-custom-data.json').tags,
    JetBrains: () => read(read('package.json')['web-types']).contributions.html.elements,
  };

  for (const [editor, tagsOf] of Object.entries(lists)) {
    it(`gives ${editor} each shipped element with its attributes`, () => {
      assert.deepEqual(
        tagsOf().map(({ name, attributes }) => [name, namesOf(attributes)]),
        shipped.map(({ tagName, attributes }) => [tagName, namesOf(attributes)]),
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
