import { findDeclarations, type SymbolDeclaration } from '../../core/messages/declarations.ts';
import { loadHierarchy } from '../../core/messages/diff/hierarchy.ts';
import { classesOfPair, diffTypes, type TypeDiff } from '../../core/messages/diff/type-diff.ts';
import { classIndexOf } from '../../core/php/project/class-index.ts';
import type { Workspace } from '../workspace.ts';

/** What keeps a message's given type from fitting the expected one. Null if it has no such pair. */
export async function diff(
  { project, hasFolder }: Workspace,
  { message, tip }: { message: string; tip: string | null },
): Promise<TypeDiff | null> {
  const unaided = diffTypes(message, { tip });
  if (!unaided || !project || !hasFolder) return unaided;
  const isSubclass = await loadHierarchy(classIndexOf(project.tree), classesOfPair(unaided));
  return diffTypes(message, { tip, isSubclass });
}

/** Where the open folder declares the classes and members of a message. */
export async function declarations(
  { project, hasFolder }: Workspace,
  { message }: { message: string },
): Promise<SymbolDeclaration[]> {
  return project && hasFolder ? findDeclarations(classIndexOf(project.tree), message) : [];
}
