"""One description of a report, its figures, and a writer for each kind of file."""
