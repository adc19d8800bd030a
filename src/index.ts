export { findTypes } from './core/messages/parts.ts';
export { type ParsedType, parseType } from './core/messages/types/parse-type.ts';
export { printType } from './core/messages/types/print-type.ts';
export type { CallableParameter, ShapeItem, TypeNode } from './core/messages/types/tree.ts';
export { parse, type Word, type WordType } from './core/messages/words.ts';
