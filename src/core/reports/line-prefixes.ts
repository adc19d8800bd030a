const TIME = String.raw`\d\d:\d\d:\d\d(?:[.,]\d+)?`;
const MONTH = '[A-Z][a-z]{2}';
const DATE = String.raw`\d{4}[-/]\d\d[-/]\d\d|(?:\w{3}, )?\d\d[ -]${MONTH}[ -]\d{4}|${MONTH} [ \d]\d`;
const STAMP = String.raw`(?:(?:${DATE})[T ])?${TIME}(?:Z|[+-]\d\d:?\d\d| GMT| UTC)?`;
// `gh run view --log` puts the job and the step first, and Bamboo the kind of line.
const BEFORE_STAMP = String.raw`(?:[^\t\n]{1,200}\t){0,2}\ufeff?`;
// GitLab and Kubernetes name the stream, and TeamCity the severity and the step.
const AFTER_STAMP = String.raw` \d\d[OE]| std(?:out|err) [FP]|[ WEi]?:(?:\t+ ?\[[^\]\n]+\])?`;
// Its page puts two spaces after the time.
const JENKINS = String.raw`\d\d:\d\d:\d\d (?= )`;

/** What CI systems, containers and mail put before every line. */
const PREFIXES = [
  {
    name: 'timestamps',
    source: String.raw`(?:${JENKINS}|${BEFORE_STAMP}(?:\[${STAMP}\]|${STAMP})(?:${AFTER_STAMP})?)`,
  },
  { name: 'service names', source: String.raw`(?:[a-zA-Z][\w.-]*|\[[^\]\n]+\]) +\|` },
  { name: 'build step numbers', source: String.raw`#\d+ \d+\.\d+` },
  { name: 'task names', source: String.raw` *\[[a-z][\w:-]*\]` },
  { name: 'quotation marks', source: '>' },
].map(({ name, source }) => ({ name, pattern: new RegExp(String.raw`^${source}(?:[ \t]|$)`, 'gm') }));

/** A line that only a report has. */
const LANDMARK =
  /\[ERROR\] Found \d|FOUND \d+ [EW]|"(?:totals|fingerprint|line_from|ruleId)":|<(?:checkstyle|testsuite)|::error file=|##teamcity\[insp|\.php:\d+:[A-Z]/;
const SAMPLE = 1 << 16;

/** Prefixes nest in any order, as where a CI job runs `docker compose`. */
export function stripPrefixes(prefixed: string): { text: string; names: string[] } {
  let text = prefixed;
  const left = new Set(PREFIXES);
  const names: string[] = [];
  for (;;) {
    const [sample, landmark] = [text.slice(0, SAMPLE), beforeLandmark(text)];
    const half = Math.max(1, (sample.match(/^./gm)?.length ?? 0) / 2);
    // In a long log, just the step that made the report may have the prefix.
    const prefix = [...left].find(
      ({ pattern }) => landmark.match(pattern) ?? (sample.match(pattern)?.length ?? 0) >= half,
    );
    if (!prefix) return { text, names };
    left.delete(prefix);
    names.push(prefix.name);
    text = text.replace(prefix.pattern, '');
  }
}

function beforeLandmark(text: string): string {
  const at = text.search(LANDMARK);
  return at === -1 ? '' : text.slice(text.lastIndexOf('\n', at) + 1, at);
}
