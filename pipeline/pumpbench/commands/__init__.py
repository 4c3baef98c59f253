"""What each command does. They return records, and leave the printing to their caller."""
