/** What Psalm adds to a message in every format but JSON. */
export const PSALM_LINK = /\s\(see\shttps:\/\/psalm\.dev\/\d+\)$/;
