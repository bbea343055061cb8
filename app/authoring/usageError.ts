/** The command could not do its work at all. Printed without a stack; the exit code is 2. */
export class UsageError extends Error {}
