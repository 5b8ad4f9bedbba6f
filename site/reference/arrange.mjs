import { CommentTag, ReflectionKind } from 'typedoc';
import { GROUPS } from './groups.mjs';

/** Whether an export is only a type. */
export const isType = (reflection) => reflection.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias);

/** The exports that have a page, as TypeDoc's reflections. */
export function exportsOf(project) {
  return project.children.flatMap(({ children = [] }) => children.filter((child) => !child.isReference()));
}

/** Adds a section to the page of an export. `@fooBar` gets the heading "Foo Bar". */
export function addSection(reflection, tag, markdown) {
  const comment = reflection.comment ?? reflection.signatures?.[0].comment;
  comment?.blockTags.push(new CommentTag(tag, [{ kind: 'text', text: markdown }]));
}

/** Gives each module its public name, from a map of source files to names, and groups its exports. */
export function arrange(project, names) {
  for (const module of project.children) {
    module.name = names.get(project.getSymbolIdFromReflection(module).packagePath);
  }
  for (const each of exportsOf(project)) {
    addSection(each, '@group', isType(each) ? GROUPS.types : GROUPS.values);
  }
  // A field with the keyword `accessor` would be shown without its type.
  for (const each of project.getReflectionsByKind(ReflectionKind.Accessor)) {
    if (!each.getSignature && !each.setSignature) each.kind = ReflectionKind.Property;
  }
}

/** A base class that is not exported, such as a stack of mixins, has no page, and its name would mean nothing to a reader. */
export function hideInnerBases(project) {
  const isKnown = (type) => type.reflection || (type.package && type.package !== 'lamella');
  for (const each of Object.values(project.reflections)) {
    if (!each.inheritedFrom?.reflection) delete each.inheritedFrom;
    if (!each.overwrites?.reflection) delete each.overwrites;
    const bases = each.extendedTypes?.filter(isKnown);
    if (bases?.length === 0) delete each.typeHierarchy;
    else if (bases && each.typeHierarchy) each.typeHierarchy.types = bases;
  }
}
