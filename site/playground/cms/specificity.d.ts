// The package's `exports` leave out its own types.
declare module '@bramus/specificity' {
  export type SpecificityObject = Record<'a' | 'b' | 'c', number>;

  const Specificity: {
    calculate(selectors: string): SpecificityObject[];
    compare(one: SpecificityObject, other: SpecificityObject): number;
  };
  export default Specificity;
}
