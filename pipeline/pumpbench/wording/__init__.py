"""Every sentence, in each language, and the one place where a number gets its unit and digits."""
