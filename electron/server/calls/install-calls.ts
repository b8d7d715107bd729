export const installCalls = {};
