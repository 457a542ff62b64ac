/** Numbers for strings, in order of first use. */
export class Symbols {
  readonly names: string[] = [];
  private readonly ids = new Map<string, number>();

  constructor(first: Iterable<string> = []) {
    for (const name of first) this.id(name);
  }

  readonly id = (name: string): number => {
    let id = this.ids.get(name);
    if (id === undefined) {
      id = this.names.push(name) - 1;
      this.ids.set(name, id);
    }
    return id;
  };

  find(name: string): number | undefined {
    return this.ids.get(name);
  }
}
