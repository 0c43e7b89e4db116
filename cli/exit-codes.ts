export const EXIT = { clean: 0, errorsRemain: 1, couldNotRun: 2 } as const;
