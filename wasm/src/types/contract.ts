export type ContractOperations = object;
