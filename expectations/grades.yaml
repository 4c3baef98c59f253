# Acceptance limits, in per cent of the guaranteed values. Edit a grade, or add one for a contract.
#
# No standard's own text was at hand: docs/standards.md says how sure each limit is. Check them
# against the lab's own copy before signing anything. What is left out here is taken as shipped.

# ISO 9906:2012 and ANSI/HI 14.6.
# flow, head: the two bars of the tolerance cross.  power: the most.  efficiency: the least.
# instruments: the class in standards.yaml that the bench must meet, which is also that of its
# fluctuation, unless another is given.
1U: {standard: ISO 9906, flow: [0, 10], head: [0, 6], power: 10, efficiency: 0, instruments: 1}
1E: {standard: ISO 9906, flow: [-5, 5], head: [-3, 3], power: 4, efficiency: 0, instruments: 1}
1B: {standard: ISO 9906, flow: [-5, 5], head: [-3, 3], power: 4, efficiency: -3, instruments: 1}
2B: {standard: ISO 9906, flow: [-8, 8], head: [-5, 5], power: 8, efficiency: -5, instruments: 2}
2U: {standard: ISO 9906, flow: [0, 16], head: [0, 10], power: 16, efficiency: -5, instruments: 2}
3B: {standard: ISO 9906, flow: [-9, 9], head: [-7, 7], power: 9, efficiency: -7, instruments: 2, fluctuation: 3}

# Small pumps, of shaft power P. With t = 7 + widening·(1 − P/up_to_kw), the efficiency's limit
# is −t and the power's √(7² + t²).
10kW: {standard: ISO 9906, flow: [-10, 10], head: [-8, 8], power: 7, efficiency: -7, instruments: 2, fluctuation: 3, up_to_kw: 10, widening: 10}

API610:
  standard: API 610
  method: rated-flow            # no cross: head and power are read at the guaranteed flow
  head: [-3, 3]
  power: 4
  shutoff_head: [10, 8, 5]      # ±, for rated heads up to each of the next, and above
  rated_heads_m: [75, 300]
  speed: [97, 103]              # of the rated speed
  least_degree: 3               # of a polynomial
  preferred_region: [70, 120]   # of the best flow
  rated_region: [80, 110]
  rise_to_shutoff: 10           # for pumps in parallel
  vibration: 3.0                # mm/s RMS on an overhung pump's bearing housing, in the preferred region
  vibration_outside: 30         # so much more is allowed outside it
  bearing_temperature: 93       # °C
  instruments: 1

NFPA20:
  standard: NFPA 20
  method: fire
  least_head: 0                 # at the guaranteed flow
  shutoff_head: [40]            # the most
  overload: [50, -35]           # at 150 % of the flow, at least 65 % of the head

NFPA25:
  standard: NFPA 25
  method: fire-in-service       # against the curve of the test that is named as `reference`
  least_head: -5                # at shut-off, at the guaranteed flow and at overload
  overload: [50, -5]
