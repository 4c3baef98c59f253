"""The typed, frozen records that the stages pass on."""
