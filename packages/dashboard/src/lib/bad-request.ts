/** A mistake in what was asked. Its message is for whoever asked, and holds nothing of an event. */
export class BadRequest extends Error {}
