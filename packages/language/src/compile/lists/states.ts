type Region = "Northeast" | "Midwest" | "South" | "West";

/** A state, its census region, and the runs of three-digit ZIP prefixes that lie in it. */
type State = readonly [name: string, region: Region, prefixes: string];

const TABLE: readonly State[] = [
  ["Alabama", "South", "350-369"],
  ["Alaska", "West", "995-999"],
  ["Arizona", "West", "850-865"],
  ["Arkansas", "South", "716-729"],
  ["California", "West", "900-961"],
  ["Colorado", "West", "800-816"],
  ["Connecticut", "Northeast", "060-069"],
  ["Delaware", "South", "197-199"],
  ["Florida", "South", "320-339 341-349"],
  ["Georgia", "South", "300-319 398-399"],
  ["Hawaii", "West", "967-968"],
  ["Idaho", "West", "832-838"],
  ["Illinois", "Midwest", "600-629"],
  ["Indiana", "Midwest", "460-479"],
  ["Iowa", "Midwest", "500-528"],
  ["Kansas", "Midwest", "660-679"],
  ["Kentucky", "South", "400-427"],
  ["Louisiana", "South", "700-714"],
  ["Maine", "Northeast", "039-049"],
  ["Maryland", "South", "206-219"],
  ["Massachusetts", "Northeast", "010-027 055-055"],
  ["Michigan", "Midwest", "480-499"],
  ["Minnesota", "Midwest", "550-567"],
  ["Mississippi", "South", "386-397"],
  ["Missouri", "Midwest", "630-658"],
  ["Montana", "West", "590-599"],
  ["Nebraska", "Midwest", "680-693"],
  ["Nevada", "West", "889-898"],
  ["New Hampshire", "Northeast", "030-038"],
  ["New Jersey", "Northeast", "070-089"],
  ["New Mexico", "West", "870-884"],
  ["New York", "Northeast", "005-005 100-149"],
  ["North Carolina", "South", "270-289"],
  ["North Dakota", "Midwest", "580-588"],
  ["Ohio", "Midwest", "430-459"],
  ["Oklahoma", "South", "730-731 734-749"],
  ["Oregon", "West", "970-979"],
  ["Pennsylvania", "Northeast", "150-196"],
  ["Rhode Island", "Northeast", "028-029"],
  ["South Carolina", "South", "290-299"],
  ["South Dakota", "Midwest", "570-577"],
  ["Tennessee", "South", "370-385"],
  ["Texas", "South", "733-733 750-799 885-885"],
  ["Utah", "West", "840-847"],
  ["Vermont", "Northeast", "050-054 056-059"],
  ["Virginia", "South", "201-201 220-246"],
  ["Washington", "West", "980-994"],
  ["West Virginia", "South", "247-268"],
  ["Wisconsin", "Midwest", "530-549"],
  ["Wyoming", "West", "820-831"],
  ["Washington, D.C.", "South", "200-200 202-205 569-569"],
];

export interface Area {
  readonly name: string;
  /** Inclusive runs of ZIP prefixes. The last area has none, and takes every other code. */
  readonly prefixes: readonly (readonly number[])[];
}

function area(name: string, states: readonly State[]): Area {
  return { name, prefixes: states.flatMap((state) => state[2].split(" ").map((run) => run.split("-").map(Number))) };
}

/** `system.states`: an area's id is its place, from 1. */
export const STATES: readonly Area[] = [...TABLE.map((state) => area(state[0], [state])), area("Other", [])];

export const REGIONS: readonly Area[] = ["Northeast", "Midwest", "South", "West", "Other"].map((region) =>
  area(
    region,
    TABLE.filter((state) => state[1] === region),
  ),
);
