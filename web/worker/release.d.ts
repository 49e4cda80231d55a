/** What the build says of the site: a hash of its contents, and the address of each file. */
declare const RELEASE: { version: string; files: string[] };
