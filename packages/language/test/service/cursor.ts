import { compile } from "../../src/index.ts";

/** Compiles a script in which `‸` marks the cursor. */
export function at(marked: string) {
  const offset = marked.indexOf("‸");
  if (offset < 0) throw new Error(`no cursor in ${marked}`);
  return { compilation: compile(marked.replace("‸", "")), offset };
}

export const DRINKS = `set list: DRINKS
1. Coffee {{KIND: hot}}
2. Tea {{KIND: hot}} [#leaf]
3. Cocoa {{KIND: hot}}
4. Juice {{KIND: cold}}

1. [@drank] Which did you drink?
type: checkbox
optsfrom: DRINKS
97. Something else {autoother: y}

2. Which is your favourite?
type: radio
1. Coffee
2. Tea
3. Cocoa

3. [cups = 2] [liked << "tea"] How old are you?
type: integer

4. How often?
type: radio table
1. Daily
2. Weekly
rows:
1. At home
2. At work

`;
