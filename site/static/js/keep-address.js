// The theme takes any ?q= for its own word search and covers the page with it. So the
// parameters are out of the address while the theme starts.
window.qeulerSearch = location.search;
history.replaceState(null, "", location.pathname + location.hash);
addEventListener("load", () => {
  history.replaceState(null, "", location.pathname + window.qeulerSearch + location.hash);
});
