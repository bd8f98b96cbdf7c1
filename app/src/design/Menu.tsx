import { CheckboxItem, Content, Item, Label, Portal, Root, Separator, Trigger } from "@radix-ui/react-dropdown-menu";
import { Check, type LucideIcon } from "lucide-react";
import { createContext, use, useRef, type ReactElement, type ReactNode, type RefObject } from "react";
import { Keys } from "./Keys.tsx";

const TriggerContext = createContext<RefObject<HTMLButtonElement | null> | undefined>(undefined);

interface MenuProps {
  /** A `Button` or an `IconButton`. */
  readonly trigger: ReactElement;
  readonly align?: "start" | "end";
  readonly children: ReactNode;
}

export function Menu({ trigger, align = "start", children }: MenuProps): ReactNode {
  const button = useRef<HTMLButtonElement>(null);
  return (
    <Root modal={false}>
      <Trigger asChild ref={button}>
        {trigger}
      </Trigger>
      <Portal>
        <Content className="menu" align={align} sideOffset={4} collisionPadding={8} loop>
          <TriggerContext value={button}>{children}</TriggerContext>
        </Content>
      </Portal>
    </Root>
  );
}

interface MenuItemProps {
  readonly icon?: LucideIcon;
  readonly shortcut?: string;
  /** Given, the item is one that can be ticked. */
  readonly checked?: boolean;
  readonly danger?: boolean;
  readonly disabled?: boolean;
  readonly onSelect: () => void;
  readonly children: ReactNode;
}

export function MenuItem({ icon, shortcut, checked, danger, disabled, onSelect, children }: MenuItemProps): ReactNode {
  const Icon = checked ? Check : icon;
  const trigger = use(TriggerContext);

  // The item is about to go, so a dialog that it opens would have nowhere to give the focus back to.
  function select(): void {
    trigger?.current?.focus();
    onSelect();
  }

  const props = { className: "menu-item", "data-danger": danger ? "" : undefined, disabled, onSelect: select };
  const content = (
    <>
      <span className="menu-icon">{Icon && <Icon size={15} />}</span>
      <span className="truncate">{children}</span>
      {shortcut && <Keys shortcut={shortcut} />}
    </>
  );
  if (checked === undefined) return <Item {...props}>{content}</Item>;
  return (
    <CheckboxItem {...props} checked={checked}>
      {content}
    </CheckboxItem>
  );
}

export function MenuHeading({ children }: { readonly children: ReactNode }): ReactNode {
  return <Label className="menu-heading">{children}</Label>;
}

export function MenuSeparator(): ReactNode {
  return <Separator className="menu-separator" />;
}
