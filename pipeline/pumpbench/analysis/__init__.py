"""From points to curves, verdicts and answers about the pump in its system."""
