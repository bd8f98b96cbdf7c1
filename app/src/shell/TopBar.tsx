import { Keyboard, Moon, Settings2, Sun, SunMoon } from "lucide-react";
import type { ReactNode } from "react";
import { LaunchStatus } from "../analysis/LaunchStatus.tsx";
import { IconButton, Menu, MenuItem, MenuSeparator, Tooltip } from "../design/index.ts";
import { ProjectMenu } from "../projects/ProjectMenu.tsx";
import { SaveState } from "../projects/SaveState.tsx";
import { Boundary } from "./Boundary.tsx";
import { HELP_SHORTCUT } from "./frame-commands.ts";
import logo from "./logo.svg";
import { showView, useNavigation } from "./navigation.ts";
import { toggleSetting, useSettings } from "./settings.ts";
import { showShortcuts } from "./ShortcutsDialog.tsx";
import { shortcutOf, VIEWS } from "./views.ts";

const THEMES = [
  { theme: "light", title: "Light", icon: Sun },
  { theme: "dark", title: "Dark", icon: Moon },
  { theme: "system", title: "Match the system", icon: SunMoon },
] as const;

function ViewSwitch(): ReactNode {
  const current = useNavigation((navigation) => navigation.view);
  return (
    <nav className="views" aria-label="Views">
      {VIEWS.map((view) => (
        <Tooltip key={view.id} label={view.title} shortcut={shortcutOf(view)}>
          <button type="button" aria-current={view.id === current && "page"} onClick={() => showView(view.id)}>
            <view.icon size={14} />
            {view.title}
          </button>
        </Tooltip>
      ))}
    </nav>
  );
}

function SettingsMenus(): ReactNode {
  const settings = useSettings();
  return (
    <div className="top-bar-tools">
      <Menu
        align="end"
        trigger={
          <IconButton icon={THEMES.find(({ theme }) => theme === settings.theme)?.icon ?? SunMoon} label="Theme" />
        }
      >
        {THEMES.map(({ theme, title, icon }) => (
          <MenuItem
            key={theme}
            icon={icon}
            checked={theme === settings.theme}
            onSelect={() => useSettings.setState({ theme })}
          >
            {title}
          </MenuItem>
        ))}
      </Menu>
      <Menu align="end" trigger={<IconButton icon={Settings2} label="Settings" />}>
        <MenuItem checked={settings.autocomplete} onSelect={() => toggleSetting("autocomplete")}>
          Autocomplete
        </MenuItem>
        <MenuItem checked={settings.wrapLines} onSelect={() => toggleSetting("wrapLines")}>
          Wrap long lines
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon={Keyboard} shortcut={HELP_SHORTCUT} onSelect={showShortcuts}>
          Keyboard shortcuts
        </MenuItem>
      </Menu>
    </div>
  );
}

export function TopBar(): ReactNode {
  return (
    <div className="top-bar" data-pane>
      <div className="top-bar-side">
        <h1 className="brand">
          <img src={logo} alt="" width={22} height={22} />
          Canvass
        </h1>
        <ProjectMenu />
      </div>
      <ViewSwitch />
      <div className="top-bar-side">
        <SaveState />
        <Boundary name="The launch check" compact>
          <LaunchStatus />
        </Boundary>
        <SettingsMenus />
      </div>
    </div>
  );
}
