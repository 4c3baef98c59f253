"""The bench page: forms and tables over the commands. It works out nothing itself."""
