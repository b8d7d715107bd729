export const deliveryCalls = {};
