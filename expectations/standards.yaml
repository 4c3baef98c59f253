# What the standards ask beside the grades' limits. What is left out here is taken as shipped.
# No standard's own text was at hand: docs/standards.md says how sure each figure is.

# The edition that each standard's limits are from, which a certificate names. Add the others'.
editions: {ISO 9906: 2012}

# ISO 9906's grade where none is agreed: the rule for small pumps, and above that by `application`,
# first up to `large_above_kw` of shaft power and then beyond it.
small_pumps: 10kW
large_above_kw: 100
applications:
  municipal: [2B, 1B]
  building: [2B, 1B]
  power: [1B, 1B]
  oil: [1B, 1B]
  pipeline: [1B, 1B]
  chemical: [2B, 2B]
  cooling: [2B, 2B]
  paper: [2B, 2B]
  slurry: [3B, 3B]
  general: [3B, 2B]
  drainage: [3B, 2B]
  irrigation: [3B, 2B]

# Test speeds, in per cent of the rated one. A grade's own `speed` is for flow and head.
npsh_speed: [80, 120]
efficiency_speed: [80, 120]

# The most that each class of bench may be off at the guarantee point, in ± per cent.
instruments:
  1: {flow: 1.5, head: 1.0, power: 1.0, speed: 0.35, torque: 0.9, npsh: 0.5}
  2: {flow: 2.5, head: 2.5, power: 2.0, speed: 1.4, torque: 2.0, npsh: 1.0}
# The same, with the scatter of repeated readings.
overall:
  1: {flow: 2.0, head: 1.5, power: 1.5, torque: 1.4, efficiency: 2.9, efficiency_by_motor: 3.2}
  2: {flow: 3.5, head: 3.5, power: 3.5, torque: 3.0, efficiency: 6.1, efficiency_by_motor: 6.4}
# The most that a logged reading may swing about its mean there, in ± per cent.
fluctuation:
  1: {flow: 2, head: 3, speed: 0.5, power: 2}
  2: {flow: 3, head: 4, speed: 1, power: 3}
  3: {flow: 6, head: 10, speed: 2, power: 6}

# How long a calibration holds if it has no `due`. No standard sets this: put the lab's own here.
calibration_months: 24

# Regulation (EU) 547/2012: the constant C for each `pump_type` and speed, at each index.
least_index: 0.4
indices: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]
index_constants:
  ESOB:
    1450: [132.58, 130.68, 129.35, 128.07, 126.97, 126.10, 124.85]
    2900: [135.60, 133.43, 131.61, 130.27, 129.18, 128.12, 127.06]
  ESCC:
    1450: [132.74, 131.20, 129.77, 128.46, 127.38, 126.57, 125.46]
    2900: [135.93, 133.82, 132.23, 130.77, 129.86, 128.80, 127.75]
  ESCCI:
    1450: [136.67, 134.60, 133.44, 132.30, 131.00, 130.32, 128.98]
    2900: [139.45, 136.53, 134.91, 133.69, 132.65, 131.34, 129.83]
  MS-V:
    2900: [138.19, 135.41, 134.89, 133.95, 133.43, 131.87, 130.37]
  MSS:
    2900: [134.31, 132.43, 130.94, 128.79, 127.27, 125.22, 123.84]
# What it covers, at the best point, and the stages and the water that it is tested with.
index_scope:
  ESOB: &end-suction
    {most_stages: 1, most_bar: 16, type_number: [6, 80], least_m3_h: 6, most_kw: 150, most_head_m: {1450: 90, 2900: 140}}
  ESCC: *end-suction
  ESCCI: *end-suction
  MS-V: {tested_stages: 3, most_bar: 25, most_m3_h: 100}
  MSS: {tested_stages: 9}
index_water: {most_degc: 40, most_cst: 1.5, most_kg_m3: 1050}

# Rules of thumb, recalled from handbooks. Put the lab's own in their place.
# The deepest usual trim, in per cent of the diameter, at each specific speed n_s.
cut_specific_speeds: [60, 120, 200, 300]
usual_cuts: [20, 15, 11, 7]
# Moody's exponent: the losses fall with the size to this power.
scale_exponent: 0.2
# The power that admitted air saves, in per cent of the share of head that it sheds.
air_saving: 25
