/** Ends a command with a plain message, and no stack. */
export class Refusal extends Error {}

/** The arguments are wrong, so the message is followed by the help. */
export class WrongCall extends Refusal {}
