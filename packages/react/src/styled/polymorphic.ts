/*
 * A component with an `as` prop has one call signature, since with overloads TypeScript answers a
 * mistake with an error for each of them. These types make that signature as exact and as quick.
 */
import type { Uninferred } from '@atomsheet/core/parser';
import type { ElementType } from 'react';

/**
 * The bound of `As`. `ComponentProps` reads a generic signature at its bound, so `symbol`, which no
 * caller passes, tells that reading from a call.
 */
export type AsBound = ElementType | undefined | symbol;

/** What is rendered. An `as` that could be anything says nothing about the props. */
export type TypeAs<As extends AsBound, Type> = ElementType extends As
  ? Type
  : [As] extends [undefined]
    ? Type
    : Exclude<As, undefined | symbol>;

/** Hides props until `As` is known, or TypeScript would work them out for every tag. */
type Hidden<Props> = [Props] extends [infer Known extends object] ? Known : never;

type IsBound<As> = symbol extends As ? (unknown extends As ? false : true) : false;

/** The props: `Own` without `as`, and `Other` with it. The last branch only serves to infer `As`. */
export type Polymorphic<As, Own, Other> =
  IsBound<As> extends true
    ? Uninferred<Own, As>
    : IsBound<As> extends false
      ? Hidden<{ as?: ElementType | undefined } & (undefined extends As ? Own | Other : Other)>
      : { as: As };
