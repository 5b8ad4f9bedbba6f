import { kebabCase } from '../../shared/kebab-case.js';
import type { Facts, PropFacts } from './facts.js';

function prop(name: string, description: string, type = 'string'): PropFacts {
  return { name, attribute: kebabCase(name), type, description, reflects: true };
}

/** A button's prop that overrules an attribute of its form. */
function override(name: string, type?: string): PropFacts {
  const attribute = name.toLowerCase();
  return { ...prop(name, `Overrules the form’s \`${attribute.slice('form'.length)}\`.`, type), attribute };
}

/** A prop for a CSS length. */
function length(name: string, description: string): PropFacts {
  return prop(name, `${description} A bare number means pixels.`, 'string | number');
}

type Member = NonNullable<Facts['members']>[number] & Record<string, unknown>;

function getter(name: string, type: string, description: string): Member {
  return { kind: 'field', name, type: { text: type }, readonly: true, description };
}

function method(name: string, returns: string, description: string, text?: string): Member {
  const parameters = text ? [{ name: text, type: { text: 'string' } }] : undefined;
  return { kind: 'method', name, parameters, return: { type: { text: returns } }, description };
}

const inForm = [
  getter('form', 'HTMLFormElement | null', 'The form that it belongs to.'),
  getter('labels', 'NodeListOf<HTMLLabelElement>', 'The labels that name it.'),
];

/** The layers that every `Component` has, whether its author wants them or not. */
export const COMPONENT_LAYERS = ['Logger', 'Bordered', 'Stateful'];

/** What Lamella's own layers give an element. The analyzer sees only the user's source, and so not these. */
export const builtIns: Facts[] = [
  { name: 'Component', parents: COMPONENT_LAYERS, props: [], events: [] },
  {
    name: 'Logger',
    parents: [],
    props: [
      {
        attribute: 'log-level',
        type: "'debug' | 'info' | 'warn' | 'error'",
        description: 'The logging threshold of this element. `debug` traces what it does.',
      },
    ],
    events: [],
  },
  {
    name: 'Stateful',
    parents: [],
    props: [
      prop('entered', 'Whether the state is entered.', 'boolean'),
      prop('stateGroup', 'At most one state of a group is entered.', 'string | null'),
      { attribute: 'state-value', type: 'string', description: 'The value that the state is entered with.' },
      { attribute: 'track-visit', type: "'on' | 'off'", description: 'Whether the monitor hears of visits.' },
      {
        attribute: 'track-duration',
        type: "'on' | 'off'",
        description: 'Whether the monitor hears of exits.',
      },
    ],
    events: [
      { name: 'beforeenter', description: 'Before the state is entered. Cancelable.' },
      { name: 'enter', description: 'After the state was entered.' },
      { name: 'beforeexit', description: 'Before the state is exited. Cancelable.' },
      { name: 'exit', description: 'After the state was exited.' },
      { name: 'afterexit', description: 'After the animations of an exit have ended.' },
    ],
  },
  {
    name: 'FormControl',
    parents: [],
    props: [
      prop('name', 'The name under which the value is submitted.'),
      { name: 'value', type: 'string', description: 'The present value.' },
      { ...prop('defaultValue', 'The value at first, and after a reset.'), attribute: 'value' },
      prop('disabled', 'Whether the field is out of use, and left out of the form’s data.', 'boolean'),
      prop('required', 'Whether the form needs a value here.', 'boolean'),
      {
        ...prop('readOnly', 'Whether the person cannot change the value.', 'boolean'),
        attribute: 'readonly',
      },
      {
        attribute: 'checked',
        type: 'boolean',
        description: 'Whether it is ticked at first.',
        needs: 'checked',
      },
      { attribute: 'autocomplete', type: 'string', description: 'What the browser may fill in or restore.' },
      { attribute: 'form', type: 'string', description: 'The id of the form, if the field is outside it.' },
    ],
    members: [
      ...inForm,
      getter('validity', 'ValidityState', 'What is wrong with the value, if anything.'),
      getter('validationMessage', 'string', 'What the person is told about a wrong value.'),
      getter('willValidate', 'boolean', 'Whether the form checks this field.'),
      method('checkValidity', 'boolean', 'Whether the value is valid. If not, it fires `invalid`.'),
      method('reportValidity', 'boolean', 'As `checkValidity`, and shows the message.'),
      method(
        'setCustomValidity',
        'void',
        'Makes the field invalid. An empty message undoes that.',
        'message',
      ),
    ],
    events: [
      { name: 'input', type: 'Event', description: 'The person is changing the value.' },
      { name: 'change', type: 'Event', description: 'The person has changed the value.' },
      { name: 'invalid', type: 'Event', description: 'The value has failed a check. Cancelable.' },
    ],
  },
  {
    name: 'ButtonControl',
    parents: [],
    props: [
      prop('type', 'What a press does to the form.', "'submit' | 'reset' | 'button'"),
      prop('name', 'The name under which the value is submitted when this button was pressed.'),
      prop('value', 'What the button submits, or sends with its command.'),
      prop('disabled', 'Whether the button is out of use.', 'boolean'),
      { attribute: 'form', type: 'string', description: 'The id of the form, if the button is outside it.' },
      override('formAction'),
      override('formEnctype'),
      override('formMethod'),
      override('formNoValidate', 'boolean'),
      override('formTarget'),
    ],
    members: inForm,
    events: [],
  },
  {
    name: 'Bordered',
    parents: [],
    props: [
      length('borderWidth', 'The width of the border.'),
      prop('borderStyle', 'The style of the border.'),
      prop('borderColor', 'The colour of the border.'),
      length('borderRadius', 'The radius of the corners.'),
    ],
    events: [],
  },
  {
    name: 'ElementsAligner',
    parents: [],
    props: [
      prop('direction', 'The direction in which the children are laid out.', "'row' | 'column'"),
      prop('align', 'The alignment of the children across that direction.'),
      prop('justify', 'The alignment of the children along that direction.'),
      length('gap', 'The space between the children.'),
    ],
    events: [],
  },
  {
    name: 'BackgroundImageArea',
    parents: [],
    props: [
      prop('backgroundImage', 'The URL of the background image.'),
      prop('backgroundSize', 'The size of the background image.'),
      prop('backgroundPosition', 'The position of the background image.'),
      prop('backgroundRepeat', 'How the background image repeats.'),
    ],
    events: [],
  },
];
