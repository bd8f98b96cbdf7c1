import { Content, Portal, Provider, Root, Trigger } from "@radix-ui/react-tooltip";
import type { FocusEvent, ReactElement, ReactNode } from "react";
import { Keys } from "./Keys.tsx";

interface TooltipProps {
  readonly label: ReactNode;
  readonly shortcut?: string;
  readonly children: ReactElement;
}

/** A menu or dialog hands the focus back as it closes, which is no request for a tooltip. */
function ignoreReturningFocus(event: FocusEvent<HTMLElement>): void {
  if (!event.relatedTarget || !event.currentTarget.matches(":focus-visible")) event.preventDefault();
}

export function Tooltip({ label, shortcut, children }: TooltipProps): ReactNode {
  return (
    <Provider delayDuration={400}>
      <Root>
        <Trigger asChild onFocus={ignoreReturningFocus}>
          {children}
        </Trigger>
        <Portal>
          <Content className="tooltip" side="bottom" sideOffset={6} collisionPadding={8}>
            {label}
            {shortcut && <Keys shortcut={shortcut} />}
          </Content>
        </Portal>
      </Root>
    </Provider>
  );
}
