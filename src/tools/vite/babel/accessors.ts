import babel from '@babel/core';

const { types } = babel;

type Field = babel.NodePath<babel.types.ClassProperty>;

// These treat a field and an `accessor` alike. Any other decorator might not.
const DECORATORS = ['prop', 'uiElement', 'uiElements'];

/** The name that a key spells out, if it does. */
function nameOf(key: babel.types.Node, computed?: boolean): string | undefined {
  const isLiteral = types.isStringLiteral(key) || types.isNumericLiteral(key) || types.isBigIntLiteral(key);
  if (isLiteral) return String(key.value);
  return types.isIdentifier(key) && !computed ? key.name : undefined;
}

/** The specifier in an import from `lamella` that a variable is bound to. */
function specifierOf(variable: babel.types.Node, { scope }: Field): babel.types.Node | undefined {
  const path = types.isIdentifier(variable) ? scope.getBinding(variable.name)?.path : undefined;
  return types.isImportDeclaration(path?.parent) && path.parent.source.value === 'lamella'
    ? path.node
    : undefined;
}

/** The export of `lamella` that an expression names. */
function exportOf(used: babel.types.Node, field: Field): string | undefined {
  if (types.isMemberExpression(used)) {
    const isNamespace = types.isImportNamespaceSpecifier(specifierOf(used.object, field));
    return isNamespace ? nameOf(used.property, used.computed) : undefined;
  }
  const specifier = specifierOf(used, field);
  return types.isImportSpecifier(specifier) ? nameOf(specifier.imported) : undefined;
}

/** A field hides a method or an earlier field of its name, where an accessor would replace it or be hidden. */
function hasNamesake({ node, parent }: Field): boolean {
  return (parent as babel.types.ClassBody).body.some(
    (other) =>
      other !== node &&
      'computed' in other &&
      !other.static &&
      nameOf(other.key, other.computed) === nameOf(node.key),
  );
}

function canBeAccessor(field: Field): boolean {
  const { decorators, computed, static: isStatic } = field.node;
  if (!decorators?.length || computed || isStatic || hasNamesake(field)) return false;
  return decorators.every(({ expression }) => {
    const used = types.isCallExpression(expression) ? expression.callee : expression;
    return DECORATORS.includes(exportOf(used, field) ?? '');
  });
}

/**
 * A field takes the place of a parent class's field of its name, which would hide an accessor. So under a
 * parent that is not Lamella's own, the initialiser deletes that field. Where there is none, V8 changes nothing.
 */
function initialiserOf(field: Field): babel.types.Expression | null | undefined {
  const { key, value } = field.node;
  const { superClass } = field.parentPath.parent as babel.types.Class;
  if (!superClass || exportOf(superClass, field)) return value;
  return babel.template.expression('[%%value%%, delete this[%%name%%]][0]')({
    value: value ?? types.buildUndefinedNode(),
    name: types.stringLiteral(nameOf(key)!),
  });
}

/**
 * A Babel plugin that turns Lamella's decorated fields into `accessor` members. The library would have to
 * delete such a field from each instance, after which V8 keeps that instance's properties in a hash table.
 */
export const fieldsToAccessors: babel.PluginObj = {
  visitor: {},
  // Before any visitor, while the classes and their scopes are still as they were written.
  pre(file) {
    file.path.traverse({
      ClassProperty(field) {
        if (!canBeAccessor(field)) return;
        const { key, decorators } = field.node;
        const value = initialiserOf(field);
        field.replaceWith(
          types.inherits(types.classAccessorProperty(key, value, null, decorators), field.node),
        );
      },
    });
  },
};
