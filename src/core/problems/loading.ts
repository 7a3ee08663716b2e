/** Thrown or reported by work that needs something which has not arrived. The work runs again once it has. */
export class Loading extends Error {
  /** @param blocks False if the work is worth doing meanwhile, as a first frame is while fonts load. */
  constructor(
    readonly done: Promise<unknown>,
    readonly blocks = true,
  ) {
    super();
  }
}
