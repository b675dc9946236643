/** The browser build: the main one loads Node's `stream`, which a notebook cannot. */
declare module "papaparse/papaparse.min.js" {
  import Papa from "papaparse";
  export default Papa;
}
