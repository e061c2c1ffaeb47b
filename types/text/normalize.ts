/** Makes look-alike characters one and collapses spaces, as src/text/source.ts does at run time. */

interface LookAlikes {
  "\u03bc": "\u00b5";
  "\u2126": "\u03a9";
  "\u212a": "K";
  "\u212b": "\u00c5";
  "\u2206": "\u0394";
  "\u00ba": "°";
  "\u02da": "°";
  "\u2212": "-";
  "\u2013": "-";
  "\u2019": "'";
  "\u201d": '"';
  "\u22c5": "·";
  "\u2219": "·";
  "\u2022": "·";
  "\u00d7": "*";
  "\u2215": "/";
  "\u2044": "/";
  "\t": " ";
  "\n": " ";
  "\r": " ";
  "\u00a0": " ";
  "\u2002": " ";
  "\u2003": " ";
  "\u2007": " ";
  "\u2009": " ";
  "\u200a": " ";
  "\u202f": " ";
  "\ufeff": " ";
}

type Replace<S extends string, Done extends string = ""> = S extends `${infer C}${infer Rest}`
  ? Replace<Rest, `${Done}${C extends keyof LookAlikes ? LookAlikes[C] : C}`>
  : Done;

type Collapse<S extends string> = S extends `${infer Before}  ${infer After}` ? Collapse<`${Before} ${After}`> : S;

export type Normalize<S extends string> = Collapse<S extends `${string}${keyof LookAlikes}${string}` ? Replace<S> : S>;
