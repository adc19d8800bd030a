// Results are kept beside an owner: an object that never changes, such as a workspace, a report or a file's text.
// They go when the owner does, so nothing ever has to be cleared.

/** Remembers the one result of each owner. */
export function perOwner<Owner extends object, Result>(compute: (owner: Owner) => Result): (owner: Owner) => Result {
  const results = new WeakMap<Owner, Result>();
  return (owner) => {
    if (!results.has(owner)) results.set(owner, compute(owner));
    return results.get(owner) as Result;
  };
}

/**
 * Remembers the last `keep` results of each owner, told apart by their parameters.
 * If those are not plain data, `keyOf` picks the plain data that the result depends on.
 */
export function cached<Owner extends object, Params, Result>(
  compute: (owner: Owner, params: Params) => Result,
  keep = 4,
  keyOf: (params: Params) => unknown = (params) => params,
): (owner: Owner, params: Params) => Result {
  const resultsOf = perOwner<Owner, Map<string, Result>>(() => new Map());
  return (owner, params) => {
    const results = resultsOf(owner);
    const key = JSON.stringify(keyOf(params)) ?? '';
    const result = results.has(key) ? (results.get(key) as Result) : compute(owner, params);
    // A map keeps its order, so the first key is the one that was used longest ago.
    results.delete(key);
    results.set(key, result);
    if (results.size > keep) results.delete(results.keys().next().value!);
    return result;
  };
}
