import { type Place, placeOf } from '../../config/nodes.ts';
import { type ConfigFile, ENTRY } from './config-file.ts';

/** Says how a file came to be reached again, and which of the two includes is at fault. */
export function explainRepeat(file: ConfigFile, earlier: ConfigFile): { blamed: ConfigFile; message: string } {
  const route = routeTo(file);
  if (route.includes(earlier)) {
    const circle = route.slice(route.indexOf(earlier)).map(({ layer }) => layer.label);
    return { blamed: file, message: `These includes go round in a circle: ${circle.join(' → ')}.` };
  }
  // The line to delete is one that the project wrote, and the one nearer to the entry if it wrote both.
  const [blamed = file] = [file, earlier]
    .filter(isProjectInclude)
    .toSorted((a, b) => routeTo(a).length - routeTo(b).length);
  const place = includedAt(blamed);
  const advice = isProjectInclude(blamed) ? ` Delete line ${place!.line} of ${place!.file}.` : '';
  return {
    blamed,
    message: `${file.layer.label} is included twice: through ${describeRoute(earlier)}, and through ${describeRoute(file)}.${advice}`,
  };
}

/** Outermost first, ending with the file itself. */
function routeTo(file: ConfigFile): ConfigFile[] {
  return [...(file.parent ? routeTo(file.parent) : []), file];
}

function includedAt({ layer }: ConfigFile): Place | undefined {
  return layer.includedBy && placeOf(layer.includedBy.span);
}

function isProjectInclude(file: ConfigFile): boolean {
  const place = includedAt(file);
  return place !== undefined && place.line !== null && !/(?:^|\/)vendor\//.test(place.file);
}

function describeRoute(file: ConfigFile): string {
  const route = routeTo(file);
  const steps = route
    .flatMap((each) => includedAt(each) ?? [])
    .map(({ file: name, line }) => (line === null ? name : `${name}:${line}`));
  const { askedBy } = route[0]!;
  return (askedBy === ENTRY && steps.length > 0 ? steps : [askedBy, ...steps]).join(' → ');
}
