"""The conformity dossier. Each part is a module with `add_to(document, tx, pieces)`; `whole` puts them in order."""
