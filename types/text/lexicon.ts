/** Finds what a spelling may mean, in the order that src/text/lexicon.ts does. A doubtful reading is in a tuple. */
import type * as Table from "../generated/spellings.js";

type At<T, Key> = Key extends keyof T ? T[Key] : never;

export type Sure<Readings> = Readings extends [unknown] ? never : Readings;

type PrefixedSymbol<Word extends string, Prefix, Stems> = Word extends `${infer A}${infer AfterA}`
  ?
      | (A extends Prefix ? At<Stems, AfterA> : never)
      | (AfterA extends `${infer B}${infer AfterB}` ? (`${A}${B}` extends Prefix ? At<Stems, AfterB> : never) : never)
  : never;

type Symbol<Word extends string> = [Sure<At<Table.Symbols, Word>>] extends [never]
  ?
      | At<Table.Symbols, Word>
      | PrefixedSymbol<Word, Table.SmallPrefix, Table.SmallStems>
      | PrefixedSymbol<Word, Table.LargePrefix, Table.LargeStems>
      | PrefixedSymbol<Word, Table.BinaryPrefix, Table.BinaryStems>
  : At<Table.Symbols, Word>;

type Spaced<S extends string> = S extends `${infer A}-${infer B}`
  ? Spaced<`${A} ${B}`>
  : S extends `${infer A}_${infer B}`
    ? Spaced<`${A} ${B}`>
    : S;

export type NameKey<S extends string> = Spaced<Lowercase<S>>;

type Name<Names, Key> = Key extends keyof Names
  ? Names[Key]
  : Key extends `${infer Singular}s`
    ? At<Names, Singular>
    : never;

type AfterPrefix<Key, Prefix extends string, Names> = Prefix extends unknown
  ? Key extends `${Prefix}${infer Stem}`
    ? Name<Names, Stem extends ` ${infer Rest}` ? Rest : Stem>
    : never
  : never;

// The first test costs no instantiations, and spares most words the search through the prefixes.
type PrefixedName<Key, Prefix extends string, Names> = Key extends `${Prefix}${string}`
  ? AfterPrefix<Key, Prefix, Names>
  : never;

type AnyName<Key> = [Name<Table.Names, Key>] extends [never]
  ?
      | PrefixedName<Key, Table.SmallPrefixName, Table.SmallStemNames>
      | PrefixedName<Key, Table.LargePrefixName, Table.LargeStemNames>
      | PrefixedName<Key, Table.BinaryPrefixName, Table.BinaryStemNames>
  : Name<Table.Names, Key>;

type Catalogued<Word extends string> = [Symbol<Word>] extends [never]
  ? [AnyName<NameKey<Word>>] extends [never]
    ? Word extends keyof Table.Folded
      ? Table.Folded[Word]
      : At<Table.Folded, Lowercase<Word>>
    : AnyName<NameKey<Word>>
  : Symbol<Word>;

/** The readings of a spelling. `Own` holds the user's, each with the type of its quantities. */
export type UnitReadings<Word extends string, Own> = Word extends keyof Own
  ? Own[Word]
  : [Catalogued<Word>] extends [never]
    ? Word extends `${infer Singular}s`
      ? At<Own, Singular>
      : never
    : Catalogued<Word>;

export type DimensionReadings<Word extends string> = At<Table.DimensionsByName, NameKey<Word>>;

/** What the editor offers inside a unit's quotes. */
export type Suggested<Own> = keyof Table.Symbols | Table.CommonPrefixedSymbol | (keyof Own & string);
