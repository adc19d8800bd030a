import type { Json } from '../../tree/to-json.ts';
import type { Schema } from '../schema/schema.ts';

/** One parameter: its dotted name, type, default (undefined where it has none, or we do not know it) and description. */
export type Row = readonly [name: string, type: Schema, initial: Json | undefined, description: string];

/** Stands for PHPStan's archive in the defaults, whose path depends on the project. */
export const PHAR = '<phar>';
