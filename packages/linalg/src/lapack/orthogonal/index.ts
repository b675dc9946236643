export * from "./qr.ts";
