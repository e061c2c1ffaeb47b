/** The part of WebAssembly that is used here. Its own types come only with the DOM's, and a host may not have it. */

export interface Memory {
  readonly buffer: ArrayBuffer;
}

export interface WebAssemblyApi {
  readonly Memory: new (pages: { initial: number; maximum: number }) => Memory;
  readonly Module: new (bytes: Uint8Array) => object;
  readonly Instance: new (module: object, imports: object) => { readonly exports: { run(...bytes: number[]): void } };
}

export function webAssembly(): WebAssemblyApi | undefined {
  return (globalThis as { WebAssembly?: WebAssemblyApi }).WebAssembly;
}
