# Settings for the whole lab, one section for each stage. Facts about a test belong in raw/.

ingest:
  steady_within_percent: 1.5     # a logger's readings are steady while they drift less than this

reduce:
  speed_drift_percent: 6.5       # points this close in speed lie on one curve, since motors slip
  unsteady_above_percent: 3      # warn of a logged point that fluctuates by more than this

validate:                        # the suites in expectations/ use these
  lowest_flow_percent: -3        # of the test's top flow: a meter's zero may be a little off
  lowest_head_percent: -10       # of its top head: a booster can push the head below zero

fit:
  head_tolerance_percent: 3      # the affinity laws hold if the speeds agree within these
  power_tolerance_percent: 5
  smallest_outlier_percent: 3    # a point nearer than this to the curve is never excluded
  working_range_percent: 90      # of the best efficiency

report:
  language: en                   # or: ru
  units: metric                  # or: us
  lab_name: ""
  lab_address: ""
  logo: ""                       # a PNG, JPEG or SVG file, such as logo.png
  number_prefix: ""              # of issued certificates: "PT-" gives PT-0001
  limits_checked_by: ""          # who has held expectations/ against the standards' own text, and when
