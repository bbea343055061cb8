/** Source that cannot be run, and the offset of the reason. */
export class SourceFault extends Error {
  readonly offset: number | undefined;

  constructor(name: string, message: string, offset?: number) {
    super(message);
    this.name = name;
    this.offset = offset;
  }
}

export const tooDeep = (): SourceFault =>
  new SourceFault('RangeError', 'The code is nested too deeply to be read');
