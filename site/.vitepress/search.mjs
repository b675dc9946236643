export const search = {
  provider: "local",
  options: {
    detailedView: true,
    miniSearch: {
      searchOptions: {
        combineWith: "AND",
        // A near miss of a short word is most often one of LAPACK's names.
        fuzzy: (word) => (word.length > 6 ? 0.2 : false),
        // The manual explains, so it comes before the lists of names. This is sent to the browser as text.
        boostDocument: (id) => (/api\/lapack|routines/.test(id) ? 0.25 : id.includes("/api/") ? 0.4 : 1),
      },
    },
  },
};
