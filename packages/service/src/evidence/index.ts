// What the rules about unused code and imports rest on, for the user to see.
export * from './graph.ts';
export * from './why.ts';
