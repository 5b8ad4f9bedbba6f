import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { allComments, exported, modules } from '../support/doc-comments.mjs';
import { checkExample, examplesOf } from '../support/examples.mjs';

const assertNone = (faulty) =>
  assert.deepEqual(
    faulty.map(({ name }) => name),
    [],
  );

describe('the doc comments', () => {
  it('say what each entry point is for', () => {
    assertNone(modules.filter(({ comment }) => !/^[^@]/.test(comment)));
  });

  it('describe every export', () => {
    assert.ok(exported.some(({ name }) => name === 'Component of lamella'));
    assertNone(exported.filter(({ comments: [first = ''] }) => !/^[^@]/.test(first)));
  });

  it('describe every public member of an exported class or interface', () => {
    const members = exported.flatMap((owner) =>
      owner.members.map((member) => ({ ...member, name: `${member.name} in ${owner.name}` })),
    );
    assertNone(members.filter(({ hasComment }) => !hasComment));
  });

  it('give every value an example', () => {
    assertNone(exported.filter(({ isValue, comments }) => isValue && !comments[0]?.includes('@example')));
  });

  it('have each example in a fenced block that names its language', () => {
    assertNone(allComments.filter(({ comment }) => /@example(?!\n```\w)/.test(comment)));
  });

  it('have no tag outside code, which would be read as HTML', () => {
    assertNone(allComments.filter(({ comment }) => /<\w/.test(comment.replace(/```[^]*?```|`[^`]*`/g, ''))));
  });

  for (const { name, comment } of allComments) {
    for (const example of examplesOf(comment)) {
      it(`have an example that type-checks: ${name}`, () => assert.equal(checkExample(example), ''));
    }
  }
});
