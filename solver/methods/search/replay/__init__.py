"""States, sentences, proofs and pictures of a recorded search. static/js/run/search has the page's own."""
