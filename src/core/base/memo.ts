/** Remembers the last few results for an owner (a workspace, a report), by parameters that are plain data. */
export function cached<Owner extends object, Params, Result>(
  compute: (owner: Owner, params: Params) => Result,
  keep = 4,
): (owner: Owner, params: Params) => Result {
  const byOwner = new WeakMap<Owner, Map<string, Result>>();
  return (owner, params) => {
    const results = byOwner.get(owner) ?? new Map<string, Result>();
    byOwner.set(owner, results);
    const key = JSON.stringify(params) ?? '';
    const result = results.has(key) ? results.get(key)! : compute(owner, params);
    results.delete(key);
    results.set(key, result);
    if (results.size > keep) results.delete(results.keys().next().value!);
    return result;
  };
}
