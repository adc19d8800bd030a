import type { VariableFlag } from '../../../core/config-view/variable-matrix.ts';
import type { Tone } from '../../../ui/tones.ts';

export const FLAGS: Record<VariableFlag, { chip: string; choice: string; tone: Tone; meaning: string }> = {
  undefined: {
    chip: 'not set',
    choice: 'Used but undefined',
    tone: 'warn',
    meaning: 'The config asks for it with no default, and nothing that is read sets it.',
  },
  defaulted: {
    chip: 'default',
    choice: 'Left to a default',
    tone: 'neutral',
    meaning: 'Nothing that is read sets it, and every use has a default.',
  },
  unused: {
    chip: 'unused',
    choice: 'Defined but unused',
    tone: 'neutral',
    meaning: 'No config file asks for it. Other code may still read it.',
  },
  undocumented: {
    chip: 'no example',
    choice: 'Missing from the example',
    tone: 'warn',
    meaning: 'The example file does not list it.',
  },
};
