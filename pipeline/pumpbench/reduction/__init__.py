"""From readings to points: head, power, efficiency, speeds and uncertainty."""
