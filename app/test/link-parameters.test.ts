import fc from "fast-check";
import { expect, it } from "vitest";
import { readParameters, writeParameters } from "../src/preview/link.ts";

it.each([
  ["gender=f&age=30", { gender: "f", age: "30" }],
  [" ?gender = f & age=30& ", { gender: "f", age: "30" }],
  ["https://example.com/s?town=S%C3%A3o+Paulo#top", { town: "São Paulo" }],
  ["example.com/s?id=7", { id: "7" }],
  ["https://example.com/s", {}],
  ["ask=why?&share=100%", { ask: "why?", share: "100%" }],
  ["", {}],
])("reads %j", (typed, parameters) => {
  expect(readParameters(typed)).toEqual(parameters);
});

it("reads back what it writes", () => {
  const text = fc.string({ unit: fc.constantFrom(..."a1é &=+%#?/:".split("")) }).map((typed) => typed.trim());
  fc.assert(
    fc.property(fc.dictionary(text.filter(Boolean), text), (parameters) => {
      expect(readParameters(writeParameters(parameters))).toEqual(parameters);
    }),
    { seed: 1 },
  );
});
