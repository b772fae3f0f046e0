export type UsageOperations = object;
