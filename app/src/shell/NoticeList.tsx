import { CircleAlert, X } from "lucide-react";
import type { ReactNode } from "react";
import { Button, IconButton } from "../design/index.ts";
import { dismissNotice, useNotices } from "./notices.ts";

export function NoticeList(): ReactNode {
  const notices = useNotices();
  return (
    <section className="notices" aria-label="Notices" aria-live="polite">
      {notices.map(({ id, message, tone, action }) => (
        <div key={id} className="notice" role={tone === "error" ? "alert" : undefined}>
          {tone === "error" && <CircleAlert size={16} />}
          <p>{message}</p>
          {action && (
            <Button
              onClick={() => {
                dismissNotice(id);
                action.run();
              }}
            >
              {action.label}
            </Button>
          )}
          <IconButton icon={X} label="Dismiss" onClick={() => dismissNotice(id)} />
        </div>
      ))}
    </section>
  );
}
