// Stands in for the logger of @babel/traverse, which loads Node's terminal and network modules at each start.
export const createDebug = () => Object.assign(() => {}, {enabled: false});
