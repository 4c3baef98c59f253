# Acceptance limits, in per cent of the guaranteed values. Edit a grade, or add one for a contract.
#
# These are recalled from ISO 9906:2012 and ANSI/HI 14.6, and only partly confirmed by secondary
# sources. Check them against the lab's own copy of the standard before signing anything.
#
# flow, head: the two bars of the tolerance cross.  power: the most.  efficiency: the least.
1U: {flow: [0, 10], head: [0, 6], power: 10, efficiency: 0}
1E: {flow: [-5, 5], head: [-3, 3], power: 4, efficiency: 0}
1B: {flow: [-5, 5], head: [-3, 3], power: 4, efficiency: -3}
2B: {flow: [-8, 8], head: [-5, 5], power: 8, efficiency: -5}
2U: {flow: [0, 16], head: [0, 10], power: 16, efficiency: -5}
3B: {flow: [-9, 9], head: [-7, 7], power: 9, efficiency: -7}
