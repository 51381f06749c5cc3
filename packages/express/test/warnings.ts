/** Collects the warnings of each test, in place of printing them. */
export function collectWarnings(): string[] {
  const warnings: string[] = [];
  let spy: jest.SpyInstance;
  beforeEach(() => {
    warnings.length = 0;
    spy = jest.spyOn(process, 'emitWarning').mockImplementation((text) => void warnings.push(String(text)));
  });
  afterEach(() => spy.mockRestore());
  return warnings;
}
