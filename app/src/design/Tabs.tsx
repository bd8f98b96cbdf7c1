import { useId, type KeyboardEvent, type ReactNode } from "react";

interface TabsProps<Id extends string> {
  /** The name of the region. */
  readonly label: string;
  readonly tabs: readonly { readonly id: Id; readonly label: string; readonly count?: number }[];
  readonly value: Id;
  readonly onChange: (id: Id) => void;
  readonly actions?: ReactNode;
  /** The content of the selected tab. */
  readonly children: ReactNode;
}

/** A panel with tabs in place of a title. */
export function Tabs<Id extends string>({ label, tabs, value, onChange, actions, children }: TabsProps<Id>): ReactNode {
  const prefix = useId();

  function move(event: KeyboardEvent, index: number): void {
    const target = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 }[event.key];
    const tab = target === undefined ? undefined : tabs.at(target);
    if (!tab) return;
    event.preventDefault();
    onChange(tab.id);
    document.getElementById(`${prefix}-${tab.id}`)?.focus();
  }

  return (
    <section className="panel" aria-label={label}>
      <div className="panel-header">
        <div className="tab-list" role="tablist" aria-label={label}>
          {tabs.map((tab, index) => (
            <button
              key={tab.id}
              id={`${prefix}-${tab.id}`}
              type="button"
              role="tab"
              className="tab"
              aria-selected={tab.id === value}
              aria-controls={prefix}
              tabIndex={tab.id === value ? 0 : -1}
              onClick={() => onChange(tab.id)}
              onKeyDown={(event) => move(event, index)}
            >
              {tab.label}
              {tab.count !== undefined && <span className="badge">{tab.count}</span>}
            </button>
          ))}
        </div>
        <div className="panel-actions">{actions}</div>
      </div>
      <div id={prefix} className="panel-body" role="tabpanel" aria-labelledby={`${prefix}-${value}`} tabIndex={0}>
        {children}
      </div>
    </section>
  );
}
