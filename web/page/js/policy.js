// The page's content security policy.

/**
 * Safari 15 does not know 'wasm-unsafe-eval', and compiles the game only under 'unsafe-eval'. So
 * index.html allows that, and this takes it back once every part of the game is loaded.
 */
export function forbidEval() {
  const policy = document.createElement("meta");
  policy.httpEquiv = "Content-Security-Policy";
  policy.content = "script-src 'self' 'wasm-unsafe-eval'";
  document.head.append(policy);
}
