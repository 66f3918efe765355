"""NF EN 1992-1-1:2005 with the French annex of 2007: the rules that are not also NBR 6118's."""
