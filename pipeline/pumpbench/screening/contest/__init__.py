"""The one contest among the explanations of an odd point, each scored by its evidence [BoxTiao]."""
