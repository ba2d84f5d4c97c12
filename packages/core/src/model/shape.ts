/** What the types know of a sheet: names and variant values, and none of the styles. */
export interface SheetShape {
  /** Each element, with the names of the variants that it mentions. */
  elements: object;
  /** Each variant, with its values from the whole sheet. */
  variants: object;
  /** Whether there may be more variants, under keys that are only known at run time. */
  open: boolean;
  /** The named conditions that a responsive selection may use. */
  conditions: string;
}

/** Drops the alias of a mapped type, so that declaration files and tooltips spell out its members. */
export type Spelt<Members> = { [Key in keyof Members]: Members[Key] } & {};
