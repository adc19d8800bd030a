/** A long computation, which can be done at once or a little at a time between other work. */
export class Gradual<T> {
  readonly #steps: Iterator<void, T>;
  #result: { value: T } | null = null;

  constructor(steps: Iterator<void, T>) {
    this.#steps = steps;
  }

  get isDone(): boolean {
    return this.#result !== null;
  }

  step(): void {
    if (this.#result) return;
    const next = this.#steps.next();
    if (next.done) this.#result = next;
  }

  finish(): T {
    while (!this.#result) this.step();
    return this.#result.value;
  }
}

/** Remembers one result for each owner, for as long as the owner lives. */
export function perOwner<Owner extends object, Result>(compute: (owner: Owner) => Result): (owner: Owner) => Result {
  const results = new WeakMap<Owner, Result>();
  return (owner) => {
    if (!results.has(owner)) results.set(owner, compute(owner));
    return results.get(owner)!;
  };
}
