// What the project's source adds to a message. It is plain data, gathered by `read-code-facts.ts`.

export interface CodeFacts {
  /** The value at fault as the source writes it, if only one on the line can be meant. */
  value?: ValueInCode;
  /** The declaration that lets `mixed` or null in, such as `Shop\Order::add($item)`. */
  origin?: string;
  /** The class on which a member was not found. */
  owner?: OwnerFacts;
  /** For the message's classes that were found: everything that each extends, implements or uses. */
  lineages?: Record<string, Lineage>;
  /** The function has a body, and that neither returns nor yields a value. */
  returnsNothing?: boolean;
}

export interface ValueInCode {
  text: string;
  /** A free variable to keep it in, if it is computed anew each time. */
  variable?: string;
  /** The literals, such as `null`, that it is compared with on this line or further down in its function. */
  comparedWith: string[];
  /** It stands in the head of a `while` or `for`, and may be another value in each round. */
  changesWithLoop?: boolean;
}

export interface Lineage {
  ancestors: string[];
  /** False if some ancestor was not found, so that there may be more. */
  isWhole: boolean;
  isInterface: boolean;
}

export interface OwnerFacts extends Lineage {
  /** False for a class of an installed package. */
  isOwn: boolean;
  isTrait: boolean;
  /** Its own and its inherited members, such as `total()` and `$items`. */
  members: string[];
  /** For an Eloquent resource, the project's model of the same name. */
  model?: string;
}
