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
