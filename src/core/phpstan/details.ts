import type { Resolution } from '../config/model.ts';
import type { Schema } from './schema/schema.ts';
import type { Registrations } from './services.ts';

/** What a resolution of PHPStan's config holds besides the parameters. */
export interface PhpstanDetails extends Registrations {
  schema: Schema;
  /** True if a file could not be read, which may add to any list. */
  isIncomplete: boolean;
}

/** A resolution as PHPStan's preset gives it. Another preset's has no details. */
export interface PhpstanResolution extends Resolution {
  phpstan?: PhpstanDetails;
}
