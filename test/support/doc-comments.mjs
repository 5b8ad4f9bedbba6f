// Reads the doc comments of the built package. It goes by their text, because the compiler takes a decorator at the
// start of a line for a tag, even inside a fenced block.
import ts from 'typescript';
import { entryPoints } from '../../scripts/lib/entry-points.mjs';

const entries = entryPoints();
const program = ts.createProgram(
  entries.map(({ types }) => types),
  { module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ES2023, skipLibCheck: true, types: [] },
);
const checker = program.getTypeChecker();

const isOwn = (node) => !node.getSourceFile().fileName.includes('/node_modules/');

/** The doc comments before a position in a file, as Markdown. */
function commentsAt({ text }, position) {
  return (ts.getLeadingCommentRanges(text, position) ?? [])
    .map(({ pos, end }) => text.slice(pos, end))
    .filter((comment) => comment.startsWith('/**'))
    .map((comment) =>
      comment
        .slice(3, -2)
        .replace(/^ *\* ?/gm, '')
        .trim(),
    );
}

function commentsOn(declaration) {
  const node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return commentsAt(node.getSourceFile(), node.pos).filter((comment) => !comment.includes('@module'));
}

/** The public members of a class or an interface, static and inherited ones too, that are Lamella's own. */
function membersOf(symbol) {
  if (!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return [];
  const isPublic = (node) =>
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !ts.isPrivateIdentifier(node.name);
  return [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)]
    .flatMap((type) => checker.getPropertiesOfType(type))
    .filter(({ declarations }) => declarations?.every((node) => isOwn(node) && isPublic(node)))
    .map((member) => ({
      name: checker.symbolToString(member),
      // An override may do with its parent's comment.
      hasComment: member.getDocumentationComment(checker).length > 0,
    }));
}

/** Each entry point as `{ name, comment }`. */
export const modules = entries.map(({ name, types }) => ({
  name,
  comment: commentsAt(program.getSourceFile(types), 0).find((comment) => comment.endsWith('@module')) ?? '',
}));

const names = new Map();
for (const { name, types } of entries) {
  for (const exported of checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(types)),
  )) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (!names.has(symbol) && symbol.declarations.every(isOwn))
      names.set(symbol, `${exported.name} of ${name}`);
  }
}

/** Each export but Lit's, once, as `{ name, isValue, comments, members }`. Each overload may have a comment. */
export const exported = [...names].map(([symbol, name]) => ({
  name,
  isValue: !!(symbol.flags & ts.SymbolFlags.Value),
  comments: symbol.declarations.flatMap(commentsOn),
  members: membersOf(symbol),
}));

/** Every comment of an entry point or an export, as `{ name, comment }`. */
export const allComments = [
  ...modules,
  ...exported.flatMap(({ name, comments }) => comments.map((comment) => ({ name, comment }))),
];
