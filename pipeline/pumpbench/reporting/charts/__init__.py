"""Charts. A builder returns the description in `chart`, and `svg` draws it by way of `layout`."""
