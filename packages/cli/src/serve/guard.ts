import type { MiddlewareHandler } from "hono";
import { secureHeaders } from "hono/secure-headers";
import { refusal } from "./refusal.ts";

/** Any port will do, since a tunnel or a container may forward another to ours. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

/** Answers the IDE's own pages, and programs that are no browser. Another site may link to the IDE, and no more. */
export const ownOriginOnly: MiddlewareHandler = async ({ req }, next) => {
  // A site that points its own name at 127.0.0.1 still sends that name.
  const host = req.header("Host") ?? "";
  if (!LOOPBACK_HOST.test(host)) throw refusal(403, "Canvass answers only at 127.0.0.1 and localhost.");

  const origin = req.header("Origin");
  const site = req.header("Sec-Fetch-Site") ?? "none";
  const foreign = (origin !== undefined && origin !== `http://${host}`) || (site !== "none" && site !== "same-origin");
  const followsLink = req.method === "GET" && req.path === "/" && req.header("Sec-Fetch-Dest") === "document";
  if (foreign && !followsLink) throw refusal(403, "Canvass answers only its own pages.");
  await next();
};

export const securityHeaders: MiddlewareHandler = secureHeaders({
  strictTransportSecurity: false,
  xFrameOptions: "DENY",
  contentSecurityPolicy: {
    defaultSrc: ["'self'"],
    // CodeMirror writes its styles into the page.
    styleSrc: ["'self'", "'unsafe-inline'"],
    // A questionnaire may show a picture or a clip by its web address.
    imgSrc: ["'self'", "data:", "blob:", "https:"],
    mediaSrc: ["'self'", "data:", "blob:", "https:"],
    objectSrc: ["'none'"],
    baseUri: ["'none'"],
    formAction: ["'none'"],
    frameAncestors: ["'none'"],
  },
});
