/**
 * The identifier, then the messages that carry it. In a message, `{name}` is a part that the catalogue can quote, `{}`
 * any other part, and `[a|b]` a choice. Several identifiers mean that the message does not tell which it is.
 * The first wording that fits wins; those that start with a fixed word go before those that start with a part.
 */
export type WordingRow = readonly [identifiers: string, ...messages: string[]];
