/** What `toSQL` takes. */

export interface SQLOptions<Name extends string = string> {
  readonly table: string;
  readonly fields?: readonly Name[] | undefined;
}
