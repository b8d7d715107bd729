export const attachmentCalls = {};
