"""What is declared once: the tables of roles, facts, rules and machines."""
