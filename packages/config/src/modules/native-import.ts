// The bundle's chunks are scripts, which cannot import a file of the user's. The loader lends them this module.
export const importNatively = (url: string): Promise<unknown> => import(url);
