import { useSettings } from "./settings.ts";

/** Keeps `<html data-theme>` at `light` or `dark`, as the setting or else the system says. */
export function followTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  function apply(): void {
    const { theme } = useSettings.getState();
    document.documentElement.dataset["theme"] = theme !== "system" ? theme : system.matches ? "dark" : "light";
  }
  system.addEventListener("change", apply);
  useSettings.subscribe(apply);
  apply();
}
