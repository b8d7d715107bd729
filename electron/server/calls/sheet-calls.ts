export const sheetCalls = {};
