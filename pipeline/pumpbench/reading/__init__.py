"""From the bytes of a bench file to tables of SI readings with their facts."""
