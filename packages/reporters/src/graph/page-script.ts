/** `page/main.ts` with all that it imports. The build fills it in. */
export declare const SCRIPT: string;
