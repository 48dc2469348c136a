/** A recipe that is malformed, or that cannot go on. The message is for the user. */
export class RecipeError extends Error {}
