# Every rule that a finding can have. `Rule` in rules.py says what each column means.
#
# A finding's sentence stands under the same key in each language. A case of a rule, such as
# `no-power.arm`, needs a row only if its severity differs or one of the other columns applies.

# The gravest: what can make every number wrong. Findings of these rules come first, in this order.
changed-since-issue: {severity: warning, order: first, told: true, draft: false,
  cure: "Undo the change, or issue the test again with a `--reason`."}
changed-since-issue.damaged: {severity: warning, told: true, draft: false}
machine: {severity: warning, order: first,
  cure: "Say which machine it is with `machine`, or which test with `kind`."}
unit: {severity: warning, order: first, doubts_curves: true,
  cure: "Check the units in the header, or set them under `columns`."}
implausible: {severity: warning, order: first, doubts_curves: true,
  cure: "Check the facts, such as the pipes' bores and the stages, and what each column holds."}
motor-efficiency: {severity: warning, order: first, doubts_curves: true,
  cure: "Correct `motor_efficiency`, or check the units if it is right."}
results-disagree: {severity: warning, may_be_harmless: true, order: first,
  cure: "Find why your own results differ from the readings, and correct whichever is wrong."}
vacuum-sign: {severity: warning, order: first,
  cure: "Say under `columns` whether the gauge reads a vacuum or a signed pressure."}
vacuum-sign.signed: {severity: warning, may_be_harmless: true}
liquid: {severity: warning, order: first, told: true, cure: "Give the liquid's `density`."}
which-gas: {severity: warning, order: first,
  cure: "Name a known `gas`, or give its `molar_mass` and `heat_capacity_ratio`."}
qualified: {severity: warning, order: first,
  cure: "Say under `columns` what the column holds, or list it under `columns.ignore`."}
qualified.beside: {severity: note}
unused-column: {severity: warning, order: first,
  cure: "Give the column its role under `columns`, or list it under `columns.ignore`."}
unknown-column: {severity: warning, weighed: along,
  cure: "If the column holds that reading, name it under `columns`."}
mixed-curves: {severity: warning, order: first,
  cure: "Name the column that tells the pumps apart, or give each its own `test`."}
mixed-curves.pooled: {severity: error}
mixed-curves.sheets: {severity: note}
mixed-curves.blocks: {severity: note}
two-verdicts: {severity: warning, order: first,
  cure: "Take the points that were set aside again, or settle them with `keep` or `exclude`."}
two-verdicts.by-lab: {severity: warning, told: true, draft: false}
viscous: {severity: warning, order: first, told: true, draft: false,
  cure: "Test on the liquid itself, or give what the correction lacks."}
viscous.density: {severity: warning, told: true}
viscous.beyond-data: {severity: note, told: true}
affinity: {severity: warning, order: first, told: true, draft: false,
  cure: "Look for cavitation, air, seal friction, a gauge's zero or a wrong speed; never static head."}
affinity.undecided: {severity: note}
surge: {severity: warning, order: first, told: true, draft: false,
  cure: "Move the duty off the rising part of the curve."}
rising-curve: {severity: note, order: first, told: true,
  cure: "Keep the duty off the rising part. If the head rises throughout, check the columns."}
rising-curve.throughout: {severity: warning}
poor-fit: {severity: warning, order: first,
  cure: "Check whether several pumps or speeds are mixed, or the readings were unsteady."}
not-evaluable: {severity: warning, order: first, told: true, draft: false, is_unfinished: true,
  cure: "Measure what the guarantee names and the test lacks."}
mei: {severity: warning, order: first, told: true, draft: false,
  cure: "Check `pump_type`, and test from part load to overload."}
mei.out-of-scope: {severity: note, told: true}
mei.more-stages: {severity: note, told: true}
marginal: {severity: warning, order: first, told: true, draft: false,
  cure: "Take more points near the guarantee."}

# The mildest, which only ask for more. They come last, in this order.
electrical-power: {severity: warning, order: last, told: true, cure: "Give `motor_efficiency`."}
acceptance-points: {severity: warning, order: last, told: true, draft: false, departs: true, is_unfinished: true,
  cure: "Take five points at least, with one close to each side of the guaranteed flow."}
acceptance-points.near: {severity: warning, told: true, draft: false, departs: true}
few-points: {severity: warning, may_be_harmless: true, order: last, told: true, draft: false, is_unfinished: true,
  cure: "Take more points."}

# Opening a file
empty: {severity: error, cure: "Export or save the readings again."}
encoding: {severity: error, cure: "Set `encoding` to a known one, such as utf-8 or cp1251."}
not-text: {severity: error, cure: "Save the readings as CSV or .xlsx."}
workbook: {severity: error,
  cure: "Open the workbook, remove any password, and save it again as .xlsx."}
tdms: {severity: error,
  cure: "Copy the file again once it is written, and install npTDMS if that is lacking."}
limit: {severity: error, cure: "Split the file by test, or leave out what is not a reading."}
unexpected-error: {severity: error,
  cure: "Run again. If it recurs, report it with the stage's `errors.log`."}

# Facts
facts: {severity: error, cure: "Correct the fact on the line that is named."}
fact-ignored: {severity: warning, weighed: along,
  cure: "Correct the fact and put it above the header, or give it in the facts file."}
two-facts: {severity: error, weighed: never, cure: "Give the fact once."}
two-facts.bench: {severity: warning}
two-facts.first: {severity: note}
two-facts.neither: {severity: note}
two-facts.nearer: {severity: note}
facts-disagree: {severity: error, cure: "Correct the fact, or give each file its own `test`."}
facts-sheet: {severity: note,
  cure: "If the sheet's facts do not hold, overrule them in the facts file."}
remembered: {severity: note,
  cure: "If the answers do not suit this file, overrule them in its own facts file."}
title: {severity: note, cure: "If the line is a fact, give it in the facts file."}
outside-guarantee: {severity: warning, cure: "Indent the line under `guarantee`, or remove it."}
issued-for-another: {severity: note, cure: "Give each pump's test a file of its own."}
no-bench: {severity: warning, may_be_harmless: true, cure: "Name one of `benches` with `bench`."}
no-bench.unknown: {severity: warning}
no-such-test: {severity: warning, cure: "Correct the name under `tests`."}
comment: {severity: warning, cure: "Put text that holds a # in quotes."}

# Sheets and tables
no-readings: {severity: error, is_unfinished: true, is_empty: true,
  cure: "Give the file a header with units, and rows of plain numbers under it."}
no-readings.empty: {severity: error, is_empty: true}
no-header: {severity: error,
  cure: "Add a header, or name each column by its position under `columns`."}
sheet-missing: {severity: error, cure: "Correct the name under `sheets`."}
sheet-skipped: {severity: warning, weighed: never,
  cure: "Mend the sheet, or list those that are wanted under `sheets`."}
sheet-skipped.hidden: {severity: note}
sheet-skipped.empty: {severity: note}
other-table: {severity: warning, may_be_harmless: true,
  cure: "If the table holds readings, give it a sheet or a file of its own."}
reshaped: {severity: note,
  cure: "Nothing is needed. It says how lines are counted in such a file."}

# Columns
column-missing: {severity: error, weighed: to-rank,
  cure: "Add the column, or name it under `columns`."}
column-missing.recognised: {severity: warning}
column-ambiguous: {severity: error, cure: "Name the right column under `columns`."}
column-ignored: {severity: warning, may_be_harmless: true, cure: "Settle the column's role and unit under `columns`."}
column-empty: {severity: warning,
  cure: "If the column holds formulas, open the workbook and save it."}
column-by-unit: {severity: note,
  cure: "If the column holds something else, list it under `columns.ignore`."}
unit-missing: {severity: error, cure: "Put the unit in the header, or under `columns`."}
multiplier: {severity: note,
  cure: "If the multiplier means otherwise, give the unit under `columns`."}
percent-cells: {severity: note,
  cure: "If the cells are not formatted as per cent, give the unit under `columns`."}
same-column: {severity: note, cure: "To use another of them, name it under `columns`."}
at-inlet: {severity: note, cure: "To use another of them, name it under `columns`."}
thermometer: {severity: note, cure: "To use another thermometer, name it under `columns`."}
thermometer.differ: {severity: warning}
power-at-motor: {severity: note,
  cure: "If it is the power at the shaft, name it as `shaft_power` under `columns`."}
power-at-shaft: {severity: note, told: true,
  cure: "If it is the motor's input, name it as `motor_power` under `columns`."}
no-power: {severity: note, is_unfinished: true, weighed: along,
  cure: "Add a column of torque or power, or the fact that it needs."}
no-power.speed: {severity: warning}
no-power.voltage: {severity: warning}
no-power.unknown: {severity: warning}
no-power.too-few: {severity: warning}
no-power.polytropic: {severity: warning}
no-power.arm: {severity: warning}
no-power.power-factor: {severity: warning}

# Rows and cells
decimal-mark: {severity: error, cure: "Set `decimal_mark` to `point` or `comma`."}
row-width: {severity: warning, cure: "Correct the row, so that it has one cell for each column."}
unreadable-row: {severity: warning, told: true, draft: false,
  cure: "Enter the number, or take the point again."}
missing-value: {severity: warning, may_be_harmless: true,
  cure: "Enter the number, or take the point again."}
missing-condition: {severity: note, cure: "Enter the number, if the column's median will not do."}
filled-down: {severity: note, cure: "If the value does not hold below, write it on each row."}
column-numbers: {severity: note, cure: "Nothing is needed. The row numbers the columns."}
totals-row: {severity: note, cure: "Nothing is needed. The row sums up the others."}
remark: {severity: note, cure: "If the row is a reading, remove its #."}
lost-line: {severity: warning, cure: "If the lines are readings, put them under the header of their table."}
stopwatch: {severity: note, cure: "If the times are hours and minutes, write them in seconds."}
stopwatch.unclear: {severity: warning}
shut-off: {severity: note, cure: "If there was a flow, enter its fill time."}
power-apart: {severity: note, told: true,
  cure: "To have no power interpolated, read head and power at the same flows."}
power-apart.unused: {severity: warning}

# Loggers
time-series: {severity: note, told: true,
  cure: "To count more or fewer rows as steady, change `steady_within_percent`."}
no-steady-stretch: {severity: warning, may_be_harmless: true,
  cure: "Hold each setting of the valve until the readings settle."}
pump-stopped: {severity: note, cure: "Nothing is needed. Rows at rest give no point."}
spikes: {severity: warning, may_be_harmless: true,
  cure: "If there are many, check the sensor and its cable."}
unsteady: {severity: warning, cure: "Look for air, surge or cavitation, and take the point again."}
unsteady.throughout: {severity: note}

# What had to be assumed
default-barometer: {severity: note, told: true, cure: "Give `barometric_pressure`."}
default-density: {severity: note, told: true,
  cure: "Give the liquid's `temperature` or `density`."}
default-humidity: {severity: note, told: true, cure: "Give `humidity`."}
default-inlet: {severity: warning, may_be_harmless: true, told: true,
  cure: "Give `suction_temperature`."}
default-phases: {severity: warning, told: true, cure: "Give `phases`."}
default-rated-speed: {severity: note, told: true, cure: "Give `rated_speed`."}
default-vapour-pressure: {severity: note, told: true,
  cure: "For a liquid other than water, give `vapour_pressure`."}
default-vapour-pressure.assumed: {severity: note, told: true}
gauge-height: {severity: note, told: true, cure: "Give `gauge_height`."}
npsh-plane: {severity: note, told: true, cure: "Give `suction_gauge_height`."}
no-pipe-bores: {severity: warning, may_be_harmless: true, told: true,
  cure: "Give `suction_diameter` and `discharge_diameter`."}
no-pipe-bores.well: {severity: note, told: true}
tapping: {severity: note, told: true, cure: "Give `pipe_roughness`, and both pipe bores."}
tapping.no-bores: {severity: warning}
open-side: {severity: note, cure: "If that side is not open to the atmosphere, add its gauge."}
open-side.inlet: {severity: note, told: true}
open-side.outlet: {severity: note, told: true}
flow-meter: {severity: error, cure: "Describe the meter under `flow_meter`."}
flow-meter.gas: {severity: note}
standard-flow: {severity: error, cure: "Give `standard_temperature`, and the `machine`."}
constant-power: {severity: warning,
  cure: "Add a column of the power's readings, or remove the fact."}
no-speed: {severity: warning, may_be_harmless: true, told: true,
  cure: "Give `speed`, or add its column."}
no-speed.frequency: {severity: warning, may_be_harmless: true, told: true}
missing-speed: {severity: warning, cure: "Enter the point's speed."}
speed-by-frequency: {severity: warning, told: true, draft: false,
  cure: "Add a column of the speed."}
no-diameter: {severity: note, cure: "Give `impeller_diameter`."}
accuracy-incomplete: {severity: note, weighed: never,
  cure: "Give each instrument's limit under `accuracy`."}
accuracy-incomplete.motor: {severity: warning, may_be_harmless: true}
motor-load: {severity: warning, cure: "Add rows to `motor_efficiency` that cover every load."}

# Instruments
calibration: {severity: warning, told: true, draft: false, departs: true, weighed: never,
  cure: "Enter the calibration that was in force on the day of the test, with the date it is `due`."}
calibration.old: {severity: warning, told: true, draft: false, departs: true}
calibration.later: {severity: warning, told: true, draft: false, departs: true}
calibration.beyond: {severity: warning, told: true, draft: false, departs: true}
calibration.which: {severity: warning}
calibration.doubtful: {severity: warning}
calibration.unknown: {severity: note}
correction: {severity: note, told: true,
  cure: "Give a table that covers the readings, in the kind of unit that they have."}
correction.beyond: {severity: note, told: true}
correction.unsuited: {severity: warning}

# Tests and curves
same-id: {severity: error, cure: "Rename or remove one of the files, or pool them with `test`."}
device-name: {severity: error, cure: "Rename the file or its folder, or add a `test` fact."}
pooled: {severity: note, cure: "To part the files, give each its own `test`."}
cavitation-series: {severity: note,
  cure: "If the rows are no cavitation test, set `kind: performance`."}
family: {severity: note, told: true, cure: "To rate another impeller, give `rated_diameter`."}
viscosity-drifts: {severity: warning, told: true, draft: false,
  cure: "Hold the liquid's temperature while a curve is taken."}
rated-diameter: {severity: warning, cure: "Correct `rated_diameter`, or test that impeller."}

# The lab's own orders
excluded-by-lab: {severity: note, cure: "To have the point back, remove its line from `exclude`."}
excluded-by-lab.because: {severity: note, stands_alone: true}
kept-by-lab: {severity: note,
  cure: "To let the checks judge the point, remove its line from `keep`."}
kept-by-lab.because: {severity: note, stands_alone: true}
reading-changed: {severity: note, told: true, stands_alone: true,
  cure: "Nothing is needed. It keeps the old value of a row that was corrected on the page."}
keep-and-exclude: {severity: warning, cure: "Remove the line from `keep` or from `exclude`."}
no-such-line: {severity: warning, cure: "Correct the line's number under `keep` or `exclude`."}

# Screening
no-flow: {severity: error, cure: "Correct the flow's sign."}
no-head: {severity: error,
  cure: "Correct the signs or the units, in the headers or under `columns`."}
swapped-gauges: {severity: error, cure: "Exchange the two pressures, or correct their units."}
swapped-gauges.row: {severity: warning}
lost-minus: {severity: warning, cure: "Correct the reading's sign, or `keep` the line."}
decimal-place: {severity: warning,
  cure: "Correct the reading's decimal point, or `keep` the line."}
duplicate-row: {severity: warning,
  cure: "Remove the copy, or `keep` the line if it is a true repeat."}
resolution: {severity: warning, told: true, draft: false, cure: "Read or export more digits."}
stuck-gauge: {severity: warning, may_be_harmless: true,
  cure: "Check the instrument, and take those points again."}
low-efficiency: {severity: note, cure: "Nothing is needed if the liquid or the valve explains it."}

# The suites. A lab may give its own rules any name, and make any of them a note.
lab-rule: {severity: warning, may_be_harmless: true,
  cure: "Check the reading against the limit in your own suite, or `keep` the line."}
no-suites: {severity: note, cure: "Put the suites back into `expectations/`."}
negative-flow: {severity: warning, cure: "Correct the flow's sign, or the meter's zero."}
negative-head: {severity: warning, cure: "Check the signs, and whether the gauges are swapped."}
impossible-speed: {severity: warning,
  cure: "Check that the pump was running and the tachometer on."}
impossible-power: {severity: warning, cure: "Check the sign, and that the instrument was on."}
impossible-efficiency: {severity: warning, cure: "Check the row's flow, head and power."}
impossible-efficiency.common: {severity: note}
impossible-pressure: {severity: warning, cure: "Check the pressure and its unit."}
impossible-density: {severity: warning, cure: "Check the density and its unit."}
impossible-temperature: {severity: warning, cure: "Check the temperature and its unit."}
impossible-delivery: {severity: warning,
  cure: "Check `displacement`, which is for one revolution, and the flow's unit."}
below-vapour-pressure: {severity: warning,
  cure: "Check the suction gauge, its unit and the temperature."}
beyond-a-fan: {severity: warning,
  cure: "Check the pressure's unit, or work the machine as a compressor."}
heat-balance: {severity: warning,
  cure: "Check the thermometers, the flow, and whether the pressures are absolute."}

# The fit
no-points: {severity: error, cure: "Mend what the other findings name."}
too-few-points: {severity: warning, is_unfinished: true,
  cure: "Take sound points at three different flows at least."}
narrow-range: {severity: warning, is_unfinished: true,
  cure: "Take points at other valve settings."}
outlier: {severity: warning,
  cure: "Correct the reading, take the point again, or `keep` the line."}
run-out: {severity: note, is_unfinished: true,
  cure: "If the head did not break down there, `keep` those lines."}
run-out.decides: {severity: warning}
not-contested: {severity: note, cure: "Run the pipeline, which looks at every point."}
controlled: {severity: note, cure: "Nothing is needed if the pump controls its own speed."}
mixed-speeds: {severity: warning, cure: "Take three points at least at each speed."}
stray-speed: {severity: note, cure: "Take more points at that speed, or correct it."}
stray-speed.off: {severity: warning}
far-from-rated: {severity: warning, told: true, draft: false,
  cure: "Check `rated_speed` and the speed's unit, or test nearer to it."}
extended: {severity: note, told: true,
  cure: "To have the whole curve measured, test the whole range at the rated speed."}
short-run: {severity: warning, may_be_harmless: true, told: true, draft: false, is_unfinished: true,
  cure: "Test the whole range at the rated speed."}
best-not-bracketed: {severity: note, told: true,
  cure: "Test past the best point, if the bench allows."}
affinity-shape: {severity: warning, told: true, draft: false,
  cure: "Look for cavitation, air, or a flow meter's zero."}
friction: {severity: note, cure: "Check the seals, the bearings and the torque meter's zero."}
speed-sweep: {severity: note, cure: "To test the affinity laws, add a throttle curve."}
viscous-speed: {severity: warning, told: true, draft: false, cure: "Test at the rated speed."}
viscous-speed.others: {severity: note}

# Cavitation
no-npsh: {severity: warning, cure: "Add a column of the suction pressure."}
short-series: {severity: warning,
  cure: "Hold the flow while the suction is lowered, and take more points."}
npsh3-not-reached: {severity: warning, told: true, draft: false,
  cure: "Lower the suction further."}
no-plateau: {severity: warning, cure: "Start from a higher suction pressure."}
coarse-series: {severity: warning, cure: "Take more points where the head falls."}
noisy-series: {severity: warning, cure: "Measure the head more finely."}
head-dip: {severity: warning, cure: "Check the readings where the head dips."}
first-stage: {severity: note, told: true, cure: "Check `stages`."}

# The guarantee
unknown-grade: {severity: warning,
  cure: "Correct the grade, or add it to `expectations/grades.yaml`."}
default-grade: {severity: warning, told: true, cure: "Give the contract's `guarantee.grade`."}
default-grade.application: {severity: note, told: true}
pump-grade: {severity: note,
  cure: "For another standard's limits, add a grade to `expectations/grades.yaml`."}
small-pump-rule: {severity: warning, cure: "Check the contract's grade."}
polynomial-degree: {severity: warning, cure: "Raise `guarantee.polynomial`."}
acceptance-speed: {severity: warning, told: true, draft: false, departs: true,
  cure: "Test nearer to the rated speed, and give `rated_speed`."}
acceptance-speed.efficiency: {severity: warning, told: true, draft: false, departs: true}
acceptance-speed.cavitation: {severity: warning, told: true, draft: false, departs: true}
acceptance-speed.as-tested: {severity: note}
acceptance-excluded: {severity: warning, told: true, draft: false,
  cure: "Take the point at the guaranteed flow again."}
acceptance-run-out: {severity: warning, told: true, draft: false,
  cure: "Take the points of the breakdown again."}
efficiency-not-judged: {severity: note, told: true,
  cure: "To have efficiency judged, agree on a grade that does so."}
npsh-stated: {severity: note, told: true, cure: "To have NPSH tested, add a cavitation series."}
instruments: {severity: warning, told: true, draft: false, departs: true,
  cure: "Use a better instrument, and give each one's `accuracy`."}
instruments.overall: {severity: warning, told: true, draft: false, departs: true}
instruments.unknown: {severity: note}
instruments.good: {severity: note, told: true}
fluctuation: {severity: warning, told: true, draft: false, departs: true,
  cure: "Steady the bench or damp the instrument, and take the point again."}
unjudged-column: {severity: warning, weighed: never,
  cure: "List every column of vibration or of a bearing under `columns`, and the others under `ignore`."}
not-judged: {severity: note, told: true, cure: "To have it judged, agree on a grade that does so."}
agreed: {severity: note, cure: "Only a departure can be agreed. Cure any other finding as it says."}
reference: {severity: warning, cure: "Under `reference`, give the id of a test that has a curve."}
reference.draft: {severity: warning, may_be_harmless: true}
preferred-region: {severity: warning, told: true, draft: false,
  cure: "Check that the pump suits its duty."}
preferred-region.rated: {severity: note}
preferred-region.unknown: {severity: note}
rise-to-shutoff: {severity: note,
  cure: "Do not run such pumps in parallel without a check of their curves."}

# Other machines and other kinds of test
no-outlet: {severity: warning, told: true,
  cure: "Give the size of each duct, as a diameter or an area."}
no-outlet.static: {severity: note}
standard-air: {severity: note, cure: "For another density, give `rated_density`."}
stall: {severity: warning, cure: "Choose a smaller fan, or lower the duct's resistance."}
ideal-gas: {severity: note, told: true,
  cure: "Nothing is needed, unless the gas is far from ideal."}
gas-power: {severity: note, told: true,
  cure: "To include the losses in bearings and gears, add a column of the power."}
corrected: {severity: note, told: true, cure: "For another reference day, give `standard_temperature`."}
inlet-varies: {severity: warning, cure: "Give `rated_suction_pressure`."}
rated-inlet: {severity: warning,
  cure: "Remove `rated_density`, or correct the rated inlet's pressure and temperature."}
no-affinity: {severity: note, cure: "Nothing is needed. The affinity laws are an impeller's."}
displacement: {severity: warning, cure: "Check `displacement`, and the flow's unit."}
relief: {severity: warning,
  cure: "Test below the pressure at which the relief valve opens, or `keep` the lines."}
leakage-bends: {severity: note, cure: "If a relief valve opened there, `exclude` those lines."}
carried: {severity: note, told: true, cure: "Test at the rated speed."}
carried.far: {severity: warning}
quadrants: {severity: warning, cure: "Give each row its signed speed, and test all the way round."}
quadrants.no-speed: {severity: error}
quadrants.not-judged: {severity: note}
coast-down: {severity: warning,
  cure: "Log the rotor slowing against a shut valve, with its torque."}
coast-down.no-start: {severity: note}
coast-down.another: {severity: note}
