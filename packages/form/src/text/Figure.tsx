import type { Picture } from "@canvass/engine";
import { type CSSProperties, type ReactNode, useContext, useEffect, useRef, useState } from "react";
import { HostContext } from "../context.ts";
import { Icon } from "../Icon.tsx";

interface FigureProps {
  readonly picture: Picture;
  readonly style?: CSSProperties;
}

export function Figure({ picture, style }: FigureProps): ReactNode {
  const { resolveImage } = useContext(HostContext);
  const [broken, setBroken] = useState<string>();
  const [enlarged, setEnlarged] = useState(false);
  const { source, alt, display } = picture;
  const isFile = !/^([a-z][a-z\d+.-]*:|[/\\]{2})/i.test(source.trim());
  const address = /^https:\/\//i.test(source) ? source : isFile ? resolveImage?.(source) : undefined;

  if (!address || address === broken) {
    return (
      <span className="cf-missing" role="img" aria-label={alt || "Missing picture"} title={source}>
        <Icon name="picture" />
        {isFile ? source : alt || source}
      </span>
    );
  }
  const image = (
    <img
      className="cf-image"
      src={address}
      alt={alt}
      style={style}
      draggable={false}
      referrerPolicy="no-referrer"
      onError={() => setBroken(address)}
    />
  );
  if (display === "plain") return image;
  if (display === "scrolling") {
    return (
      // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the keyboard scrolls only what it can focus
      <span className="cf-scrolling" role="group" aria-label={`${alt || "Picture"} (scrolls)`} tabIndex={0}>
        {image}
      </span>
    );
  }
  return (
    <span className="cf-expandable">
      {image}
      <button type="button" aria-label={`Enlarge ${alt || "picture"}`} onClick={() => setEnlarged(true)}>
        <Icon name="enlarge" />
      </button>
      {enlarged && <Enlarged address={address} alt={alt} onClose={() => setEnlarged(false)} />}
    </span>
  );
}

function Enlarged({ address, alt, onClose }: { address: string; alt: string; onClose: () => void }): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const dialog = ref.current;
    if (!dialog) return undefined;
    if (!dialog.open) dialog.showModal();
    const close = (event: MouseEvent): void => {
      // The dialog may stand inside an option's label, which this click must not choose.
      event.preventDefault();
      event.stopPropagation();
      dialog.close();
    };
    dialog.addEventListener("click", close);
    return () => dialog.removeEventListener("click", close);
  }, []);
  return (
    <dialog ref={ref} className="cf-enlarged" aria-label={alt || "Picture"} onClose={onClose}>
      <button type="button" aria-label="Close">
        <Icon name="close" />
      </button>
      <img src={address} alt={alt} referrerPolicy="no-referrer" />
    </dialog>
  );
}
