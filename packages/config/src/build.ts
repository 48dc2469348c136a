// The build replaces both texts.

export const VERSION: string = '<version>';

/** A hash of the bundle, so that no cache outlives a change to it. */
export const BUILD_ID: string = '<build id>';
