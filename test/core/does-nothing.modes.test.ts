import { expect } from '@open-wc/testing';
import { action, Component, mediaQuery, renderAsync } from 'lamella';
import { LitElement } from 'lit';
import { captureConsole, mount, register } from '../support/elements.js';

for (const [Base, count] of [
  [LitElement, 1],
  [Component, 0],
]) {
  describe(`on a ${Base.name}`, () => {
    @mediaQuery('all')
    class Wide extends Base {}
    @renderAsync
    class Waiting extends Base {}
    class Loading extends Base {
      @renderAsync load() {}
    }

    for (const [decorator, Class] of [
      ['@mediaQuery', Wide],
      ['@renderAsync', Waiting],
      ['@renderAsync', Loading],
    ]) {
      it(`${decorator} on ${Class.name} gives ${count} warnings`, async () => {
        const warnings = captureConsole('warn');
        await mount(register(Class), '<x-x></x-x><x-x></x-x>');
        expect(warnings).to.have.length(count);
        for (const text of warnings) expect(text).to.include(decorator).and.include('Extend CoreComponent');
      });
    }
  });
}

describe("an action in Stimulus's syntax", () => {
  class Host extends Component {
    @action go() {}
  }
  const name = register(Host);

  for (const [text, fix] of [
    ['ping@window->x-x#go', "@uiEvent('window', 'ping') on go()"],
    ['keydown.esc@document->x-x#go', "@uiEvent('document', 'keydown.esc') on go()"],
    ['click->x-x#go:prevent', "'click', { prevent: true }) on go()"],
  ]) {
    it(`is given its fix: ${text}`, async () => {
      const [warnings, errors] = [captureConsole('warn'), captureConsole('error')];
      const host = await mount(name, `<x-x><button data-action="${text}"></button></x-x>`);
      host.firstChild.click();
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(fix);
      expect(errors.join()).not.to.include('not marked');
    });
  }
});
