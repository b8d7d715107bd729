export const splitCalls = {};
