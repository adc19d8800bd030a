import { endRegister, entryRegister, startRegister, type Loop, type Program, type Run, type Step } from './program.ts';
import { GaveUp, type Subject } from './subject.ts';

/** Registers are copied on write, so going back to a choice needs no undoing. -1 is unset. */
export type Registers = readonly number[];

/** A group that was called with `(?1)`, and how to go on once it closes. */
interface Call {
  group: number;
  at: number;
  next: Step;
  registers: Registers;
  outer: Call | null;
}

/** A way not yet tried: `step` at each position from `at` to `last`. For a verb, failing back to here ends the attempt. */
interface Choice {
  step: Step;
  at: number;
  last: number;
  registers: Registers;
  call: Call | null;
  verb: 'prune' | 'skip' | null;
}

const MAX_CHOICES = 500_000;
const MAX_NESTING = 1000;

/** A backtracking matcher with PCRE's semantics, which counts its steps and throws `GaveUp` when they run out. */
export class Machine {
  stepsLeft: number;
  private readonly program: Program;
  private readonly subject: Subject;
  private readonly choices: Choice[] = [];
  private at = 0;
  private registers: Registers = [];
  private call: Call | null = null;
  private nesting = 0;
  private skipTo = 0;
  private refusesEmptyAt = -1;

  constructor(program: Program, subject: Subject, steps: number) {
    this.program = program;
    this.subject = subject;
    this.stepsLeft = steps;
  }

  /** The first match that starts between `from` and `lastStart`. `notEmpty` refuses one that ends at `from`. */
  search(from: number, lastStart: number, notEmpty: boolean): Registers | null {
    const { tree, groups, registerCount } = this.program;
    const unset = Array.from({ length: registerCount }, () => -1);
    this.refusesEmptyAt = notEmpty ? from : -1;
    for (let start = from; start <= lastStart; start = Math.max(start + 1, this.skipTo)) {
      if (start > from && !tree.namesNewline && this.subject.newlineAt(start - 1) === 2) continue;
      this.at = start;
      this.registers = unset;
      this.call = null;
      if (this.matches(groups.get(0)!)) return this.registers;
    }
    return null;
  }

  /** Runs to the first `accept`, and forgets the choices made on the way. */
  private matches(first: Step): boolean {
    const floor = this.choices.length;
    if (++this.nesting > MAX_NESTING) throw new GaveUp('it recurses too deeply');
    let step: Step | null = first;
    while (step !== null && step.op !== 'accept') {
      if (--this.stepsLeft < 0) throw new GaveUp('it backtracks too much');
      step = this.take(step) ?? this.backtrack(floor);
    }
    this.nesting--;
    this.choices.length = floor;
    return step !== null;
  }

  /** The step to take next, or null if this one fails. */
  private take(step: Step): Step | null {
    const { subject, at } = this;
    const code = subject.units[at];
    switch (step.op) {
      case 'char':
        return this.advance(Number(code === step.code), step.next);
      case 'set':
        return this.advance(Number(code !== undefined && step.set(code)), step.next);
      case 'run':
        return this.takeRun(step);
      case 'notNewline':
        return this.advance(Number(code !== undefined && subject.newlineAt(at) === 0), step.next);
      case 'lineBreak':
        return this.advance(subject.lineBreakAt(at), step.next);
      case 'grapheme':
        return this.advance(subject.graphemeAt(at), step.next);
      case 'anchor':
        return subject.isAt(step.anchor, at) ? step.next : null;
      case 'back':
        return at < step.length ? null : this.advance(-step.length, step.next);
      case 'either':
        this.remember(step.otherwise);
        return step.next;
      case 'mark':
        this.write(step.register, at);
        return step.next;
      case 'close':
        return this.close(step.group, step.next);
      case 'enterLoop':
        this.write(step.register, 0, -1);
        return step.next;
      case 'round':
        this.write(step.register, this.registers[step.register]! + 1, at);
        return step.next;
      case 'loop':
        return this.takeLoop(step);
      case 'atomic':
        return this.matches(step.body) ? step.next : null;
      case 'ifMatches':
        return this.looksAt(step.body) ? step.next : step.otherwise;
      case 'ifCaptured':
        return this.firstCaptured(step.groups) === undefined ? step.otherwise : step.next;
      case 'backreference':
        return this.repeatsCapture(step.groups, step.caseless) ? step.next : null;
      case 'call':
        return this.enter(step.group, step.next);
      case 'prune':
      case 'skip':
        this.remember(step, at, at, step.op);
        return step.next;
      default:
        return null;
    }
  }

  private advance(length: number, next: Step): Step | null {
    this.at += length;
    return length === 0 ? null : next;
  }

  private write(register: number, value: number, nextValue?: number): void {
    this.stepsLeft -= 4 + (this.registers.length >> 2);
    const registers = this.registers.slice();
    registers[register] = value;
    if (nextValue !== undefined) registers[register + 1] = nextValue;
    this.registers = registers;
  }

  private remember(step: Step, at = this.at, last = at, verb: Choice['verb'] = null): void {
    if (this.choices.length >= MAX_CHOICES) throw new GaveUp('it backtracks too much');
    this.choices.push({ step, at, last, registers: this.registers, call: this.call, verb });
  }

  private backtrack(floor: number): Step | null {
    if (this.choices.length === floor) return null;
    const choice = this.choices.at(-1)!;
    if (choice.verb === 'skip') this.skipTo = choice.at;
    if (choice.verb !== null) return null;
    ({ at: this.at, registers: this.registers, call: this.call } = choice);
    if (choice.at === choice.last) this.choices.pop();
    else choice.at += Math.sign(choice.last - choice.at);
    return choice.step;
  }

  private takeRun({ set, min, max, mode, next }: Run): Step | null {
    const { units } = this.subject;
    const shortest = this.at + min;
    const limit = Math.min(units.length, this.at + max);
    let longest = this.at;
    while (longest < limit && set(units[longest]!)) longest++;
    this.stepsLeft -= (longest - this.at) >> 2;
    if (longest < shortest) return null;
    this.at = mode === 'lazy' ? shortest : longest;
    if (longest > shortest && mode === 'lazy') this.remember(next, shortest + 1, longest);
    if (longest > shortest && mode === 'greedy') this.remember(next, longest - 1, shortest);
    return next;
  }

  private takeLoop({ min, max, lazy, register, body, next }: Loop): Step {
    const rounds = this.registers[register]!;
    if (rounds < min) return body;
    // An open-ended loop stops after a round that took nothing.
    if (rounds === max || (max === Infinity && this.registers[register + 1] === this.at)) return next;
    this.remember(lazy ? body : next);
    return lazy ? next : body;
  }

  private looksAt(body: Step): boolean {
    const { at, registers, call } = this;
    const found = this.matches(body);
    if (!found) this.registers = registers;
    this.at = at;
    this.call = call;
    return found;
  }

  private firstCaptured(groups: readonly number[]): number | undefined {
    return groups.find((group) => this.registers[endRegister(group)] !== -1);
  }

  private repeatsCapture(groups: readonly number[], caseless: boolean): boolean {
    const group = this.firstCaptured(groups);
    if (group === undefined) return false;
    const start = this.registers[startRegister(group)]!;
    const end = this.registers[endRegister(group)]!;
    this.stepsLeft -= (end - start) >> 2;
    const repeats = this.subject.repeatsAt(this.at, start, end, caseless);
    this.at += end - start;
    return repeats;
  }

  private enter(group: number, next: Step): Step {
    for (let call = this.call; call?.at === this.at; call = call.outer) {
      if (call.group === group) throw new GaveUp('it calls itself without moving on');
    }
    this.call = { group, at: this.at, next, registers: this.registers, outer: this.call };
    return this.program.groups.get(group)!;
  }

  private close(group: number, next: Step): Step | null {
    const { call } = this;
    if (call?.group === group) {
      // What a call captured is forgotten when it returns.
      ({ registers: this.registers, outer: this.call } = call);
      return call.next;
    }
    if (group === 0 && this.at === this.refusesEmptyAt) return null;
    this.write(startRegister(group), this.registers[entryRegister(group)]!, this.at);
    return next;
  }
}
