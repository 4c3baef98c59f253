"""From readings to points, by physics alone: head, power, efficiency and uncertainty."""
