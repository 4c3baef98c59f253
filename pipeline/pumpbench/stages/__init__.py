"""The workspace, the five stages and the runner that keeps their outputs up to date."""
