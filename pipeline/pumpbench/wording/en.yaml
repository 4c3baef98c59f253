# Every sentence, in English. Another language is a file like this one, named by its code.
#
# {name}          a part of the phrase. A number gets its unit and digits from the end of its name.
# {name:+}        with its sign;  {name:number}  without its unit
# {*}             the phrase's only part, whatever its name
# {name!c}        with a capital
# {names}         a list, with commas; also {names:and}, {names:or}, {names:clauses}, {names:sentences}
# {{ and }}       a brace itself. Backticks set what they hold as code.
# one: … other: … plural forms, by the language's CLDR rules, chosen by {count}
#
# A key that names a finding starts with its rule. Under `ask.`, {file} is the facts file and
# {choices} are the lines that could be added to it. {detail} is a library's own English, which
# another language may leave out. Only this file has `epanet.`, since EPANET garbles other scripts.

# --- Joints
sentences: "{sentences:sentences}"
list: "{items}"
list.and: "{first} and {last}"
list.or: "{first} or {last}"
quoted: “{text}”
span: "{low} to {high}"
amount: "{*}"
amount.missing: missing
at-least: at least {amount}
at-most: at most {amount}
placed: "{place}: {message}"
place.line: line {line}
place.lines: lines {lines}
many-rows: "{count} rows have this finding. On line {line}: {first}"
yes: "yes"
no: "no"
none: none
capital: "{words!c}"
numbers: "{numbers}"
at-speed: " at {speed}"
clauses: "{items:clauses}"

# --- Units
unit.m3/h: m³/h
unit.L/h: L/h
unit.gpm: gpm
unit.m: m
unit.ft: ft
unit.mm: mm
unit.in: in
unit.kW: kW
unit.W: W
unit.hp: hp
unit.kPa: kPa
unit.psi: psi
unit.kg/m3: kg/m³
unit.lb/ft3: lb/ft³
unit.degC: °C
unit.degF: °F
unit.m/s: m/s
unit.mm/s: mm/s
unit.in/s: in/s
unit.ft/s: ft/s
unit.kWh/m3: kWh/m³
unit.kWh/kgal: kWh/1000 gal
unit.rpm: rpm
unit.percent: "%"
unit.m2: m²
unit.ft2: ft²
unit.m3: m³
unit.ft3: ft³
unit.m3/s: m³/s
unit.ft3/s: ft³/s
unit.m/s2: m/s²
unit.ft/s2: ft/s²
unit.kg: kg
unit.slug: slug
unit.kg/s: kg/s
unit.slug/s: slug/s
unit.slug/ft3: slug/ft³
unit.N: N
unit.lbf: lbf
unit.Pa: Pa
unit.lbf/ft2: lbf/ft²
unit.N*m: N·m
unit.lbf*ft: lbf·ft
unit.ft*lbf/s: ft·lbf/s
unit.Hz: Hz
unit.deg: °
unit.cSt: cSt
unit.L/s: L/s
unit.L/min: L/min
unit.m3/min: m³/min
unit.m3/day: m³/day
unit.cm: cm
unit.MPa: MPa
unit.bar: bar
unit.mbar: mbar
unit.kgf/cm2: kgf/cm²
unit.mmHg: mmHg
unit.lb*ft2: lb·ft²
unit.mH2O: mH₂O
unit.mmH2O: mmH₂O
unit.inH2O: inH₂O
unit.kgf*m: kgf·m
unit.lbf*in: lbf·in
unit.lb: lb
unit.none: ""
unit.ratio: ""
unit.s: s
unit.kg*m2: kg·m²
unit.cfm: cfm
unit.kJ/kg: kJ/kg
unit.L: L
unit.cm3: cm³
unit.in3: in³

# --- Quantities, on axes and over tables
quantity.flow: Flow
quantity.head: Head
quantity.shaft-power: Shaft power
quantity.electrical-power: Electrical power
quantity.shaft-efficiency: Efficiency
quantity.electrical-efficiency: Pump and motor
quantity.npsh: Net positive suction head
quantity.speed: Speed
quantity.diameter: Diameter
quantity.density: Density
quantity.energy: Energy
quantity.frequency: Frequency
quantity.angle: Blade angle
quantity.viscosity: Viscosity
quantity.vibration_m_s: Vibration
quantity.bearing_temperature_c: Bearing temperature
quantity.npsh_required_m: Required NPSH
quantity.torque_n_m: Torque
quantity.time_s: Time
quantity.suter_angle_deg: Suter's angle
quantity.suter_value: Suter's functions
symbol.flow: Q
symbol.head: H
symbol.shaft-power: N
symbol.electrical-power: N el.
symbol.shaft-efficiency: η
symbol.electrical-efficiency: η overall
symbol.npsh: NPSH
symbol.speed: n
symbol.diameter: D
symbol.density: ρ
symbol.energy: E
symbol.frequency: f
symbol.angle: φ
symbol.viscosity: ν
symbol.vibration_m_s: Vib.
symbol.bearing_temperature_c: Bearing
symbol.npsh_required_m: NPSHr
symbol.torque_n_m: M
symbol.time_s: t
symbol.suter_angle_deg: x
symbol.suter_value: WH, WB
whose.electrical: ", pump and motor together"
whose.service: ", in service"
speed.known: "{speed_rpm}"
speed.as-tested: the tested speed
quantity.total_pressure_pa: Total pressure
quantity.static_pressure_pa: Static pressure
quantity.static_efficiency: Static efficiency
quantity.pressure_rise_pa: Pressure rise
quantity.volumetric_efficiency: Volumetric
quantity.mechanical_efficiency: Mechanical
quantity.pressure_ratio: Pressure ratio
quantity.isothermal_efficiency: Isothermal
quantity.isentropic_efficiency: Isentropic
quantity.polytropic_efficiency: Polytropic
quantity.delivery_share: Delivery coefficient
quantity.flow_number: Flow coefficient
quantity.pressure_number: Pressure coefficient
quantity.power_number: Power coefficient
symbol.total_pressure_pa: pt
symbol.static_pressure_pa: ps
symbol.static_efficiency: ηs
symbol.pressure_rise_pa: Δp
symbol.volumetric_efficiency: ηv
symbol.mechanical_efficiency: ηm
symbol.pressure_ratio: ε
symbol.isothermal_efficiency: ηT
symbol.isentropic_efficiency: ηs
symbol.polytropic_efficiency: ηp
symbol.delivery_share: λ
symbol.flow_number: φ
symbol.pressure_number: ψ
symbol.power_number: λ
quantity.rated_pressure_ratio: Rated pressure ratio
symbol.rated_pressure_ratio: Rated ε

# --- Roles of columns
role.flow: flow
role.meter_pressure: meter pressure
role.volume: volume
role.fill_time: fill time
role.suction_pressure: suction pressure
role.suction_vacuum: suction vacuum
role.discharge_pressure: discharge pressure
role.differential_pressure: differential pressure
role.head: head
role.torque: torque
role.brake_force: brake force
role.shaft_power: shaft power
role.motor_power: motor power
role.voltage: voltage
role.current: current
role.efficiency: efficiency
role.speed: speed
role.temperature: temperature
role.density: density
role.time: time
role.barometric_pressure: barometric pressure
role.motor_efficiency: motor efficiency
role.power_factor: power factor
role.power: power
role.suction_diameter: suction diameter
role.discharge_diameter: discharge diameter
role.gauge_height: gauge height
role.torque_arm: torque arm
role.discharge_coefficient: discharge coefficient
role.suction_lift: suction lift
role.suction_velocity: suction velocity
role.discharge_velocity: discharge velocity
role.velocity_head: velocity head
role.vibration: vibration
role.bearing_temperature: bearing temperature
role.repeats: scatter of repeated readings
role.npsh: NPSH
role.frequency: frequency
role.impeller_diameter: impeller diameter
role.blade_angle: blade angle
role.viscosity: viscosity
role.test: test
role.serial: serial number
role.model: model
role.total_pressure: total pressure
role.static_pressure: static pressure
role.pressure_ratio: pressure ratio
role.humidity: humidity
role.wet_bulb: wet bulb
role.velocity_pressure: velocity pressure
role.npsh_required: required NPSH
role.suction_temperature: inlet temperature
role.discharge_temperature: outlet temperature

# --- Columns of the points and curves
points.source: source
points.line: line
points.last_line: last line
points.samples: samples
points.excluded: excluded
points.curve: curve
points.power_basis: power basis
points.speed_rpm: speed
points.flow_m3_s: flow
points.head_m: head
points.shaft_power_w: shaft power
points.efficiency: efficiency
points.npsh_m: npsh
points.density_kg_m3: density
points.temperature_c: temperature
points.suction_absolute_pa: absolute suction pressure
points.flow_coefficient: flow coefficient
points.head_coefficient: head coefficient
points.power_coefficient: power coefficient
points.rated_flow_m3_s: rated flow
points.rated_head_m: rated head
points.rated_shaft_power_w: rated shaft power
points.flow_fluctuation_m3_s: flow fluctuation
points.head_fluctuation_m: head fluctuation
points.electrical.shaft_power_w: electrical power
points.electrical.rated_shaft_power_w: rated electrical power
points.electrical.best_point_shaft_power_w: best point electrical power
points.electrical.efficiency: pump and motor efficiency
points.electrical.best_point_efficiency: best point pump and motor efficiency
points.severity: severity
points.rule: rule
points.message: message
points.test: test
points.status: status
points.affinity: affinity
points.acceptance: acceptance
points.rated_speed_rpm: rated speed
points.rated_density_kg_m3: rated density
points.best_point_flow_m3_s: best point flow
points.best_point_head_m: best point head
points.best_point_shaft_power_w: best point shaft power
points.best_point_efficiency: best point efficiency
points.best_point_bracketed: best point bracketed
points.working_range_from_m3_s: working range from
points.working_range_to_m3_s: working range to
points.specific_speed_ns: specific speed ns
points.specific_speed_us: specific speed US
points.steepness_percent: steepness
points.frequency_hz: frequency
points.impeller_diameter_m: impeller diameter
points.blade_angle_deg: blade angle
points.viscosity_m2_s: viscosity
points.regime: regime
points.vibration_m_s: vibration
points.bearing_temperature_c: bearing temperature
points.npsh_required_m: required npsh
points.torque_n_m: torque
edge.low: "{words} low"
edge.high: "{words} high"
edge.u95: "{words} u95"
points.total_pressure_pa: total pressure
points.static_pressure_pa: static pressure
points.rated_total_pressure_pa: rated total pressure
points.rated_static_pressure_pa: rated static pressure
points.static_efficiency: static efficiency
points.pressure_rise_pa: pressure rise
points.volumetric_efficiency: volumetric efficiency
points.mechanical_efficiency: mechanical efficiency
points.pressure_ratio: pressure ratio
points.rated_pressure_ratio: rated pressure ratio
points.isothermal_efficiency: isothermal efficiency
points.isentropic_efficiency: isentropic efficiency
points.polytropic_efficiency: polytropic efficiency
points.delivery_share: delivery coefficient

# --- Questions: what the lab can add to its facts
ask.add: Add {choices:or} to {file}.
ask.add-like: Add a line like {choices} to {file}.
ask.give: Add {names:and} to {file}.
ask.if-not: If not, add {names} to {file}.
ask.other-liquid: For another liquid, add {names} to {file}.
ask.liquid: Add `temperature` or `density` to {file}.
ask.which: "Say which in {file}: {choices:or}."
ask.table: "Say in {file} which table is the test's: {choices:or}."
ask.if-right: If it is right, add {choices} to {file}.
ask.if-wrong: If it is wrong, add {choices} to {file}.
ask.read-sheet: To read it, list it under `sheets` in {file}.
ask.skip-sheet: To leave it out for good, list the others under `sheets` in {file}.
ask.if-at-shaft: If it is at the shaft, add {choices} to {file}.
ask.if-electrical: If it is electrical, add {choices} to {file}.
ask.unit: Write the unit in the header, or add {choices} with the right unit to {file}.
ask.unit-or-hertz: >-
  Write the unit in the header, or add {unit} with the right unit to {file}. If it is a drive's
  frequency, add {hertz}.
ask.name-column: "Name it in {file}: {choices}."
ask.speed: Add a speed column, or a line like {choices} to {file}.
ask.if-power: If {column} is the {role}, add {choices} to {file}.
ask.header: >-
  Add a first line such as `flow [m3/h], head [m]`, or name each column in {file}, as in {choices}.
ask.vacuum-sign: >-
  The readings do not show whether that is right. If it is, add {signed} to {file}; if the inlet was
  above the atmosphere, add {flooded}.
ask.pool: If they are parts of one test, add {choices} to their facts file.
ask.keep-all: The point is left out of the fits. Correct it, or add {choices} to {file}.
ask.keep-head: The point is left out of the head fit. Correct it, or add {choices} to {file}.
ask.keep-power: The point is left out of the power fit. Correct it, or add {choices} to {file}.
ask.keep-rows: These points are left out of the fits. Correct them, or add {choices} to {file}.
ask.keep-or-exclude: The point is still in the fits. Correct it, or add {choices:or} to {file}.
ask.keep-or-exclude-rows: >-
  These points are still in the fits. Correct them or the others, or add {choices:or} to {file}.
ask.keep-efficiency: >-
  The point is left out of the efficiency fit. Correct it, or add {choices} to {file}.
ask.keep-repeat: Delete it, or if it is a true repeat add {choices} to {file}.
ask.grade: Add the contract's to {file}, as in {choices}.
ask.whole-head: >-
  If one column holds the pump's whole head, its pressure rise, or the gauge at its outlet with
  the inlet open, name it in {file}: {choices:or}.
ask.inlet: >-
  Name the inlet's column in {file}: {signed} if it is below zero under vacuum, {vacuum} if a vacuum
  reads above zero, or {depth} if it is the depth of the water below the discharge gauge.
ask.no-inlet-gauge: >-
  If the pump stands in a well or an open tank with no inlet gauge, give the depth of the water
  below the discharge gauge in {file}, as in {choices}.
ask.if-open: >-
  If the inlet is at the atmosphere's pressure, or the pump is one that displaces, add
  {choices:or} to {file}.
ask.use-or-ignore: To use it, add {use} to {file}; if it does not belong, add {unwanted}.
ask.as-measured: >-
  If it is the reading itself, add {use} to {file}; if not, add {unwanted} and give the reading.
ask.if-unwanted: If it does not matter, add {choices} to {file}.
ask.current: Add a line like {alternating} to {file}, or {direct} for a direct-current motor.
ask.rated-diameter: To rate another diameter, add `rated_diameter` to {file}.
ask.correct: Correct it in {file}.
ask.if-any: "If any of {columns} gives the power, name it in {file}: {choices:or}."
ask.give-one: Add {names:or} to {file}.
ask.name-one: "Name its column in {file}: {choices:or}."
ask.if-so: If so, add {choices:or} to {file}.
ask.if-so-or-not: If so, add {yes} to {file}; if not, add {no}.
ask.if-gas: If it is a gas, add {choices:or} to {file}.
ask.confirm: If that is right, add {yes} to {file}; if not, add {no}.

# --- Reading a file
empty: The file is empty. Export or save the readings again.
not-text: This is not a text file or a workbook. Save the readings as CSV or .xlsx.
not-text.web-page: >-
  This is a web page or XML under another name. Open it in Excel, and save it as .xlsx.
encoding: The encoding “{name}” is not known. Try utf-8, cp1251, cp1252 or gb18030.
workbook: >-
  The workbook cannot be opened ({detail}). It may be damaged, half copied or locked with a
  password. Open it and save it again as .xlsx.
limit.text: The file is larger than the limit of {gigabytes} GB. Split it by test.
limit.several-tables: >-
  A new header or fact starts here, and a file this large must be one table. Split the file at this
  line.
limit.points: >-
  The {rows} rows never hold steady, and are past the limit of {most} separate points. Hold each
  valve setting for a while, or raise `steady_within_percent` in params.yaml.
limit.columns: The table is wider than the limit of {most} columns. Export only the pump's readings.
limit.workbook: >-
  The workbook is larger than the limit of {megabytes} MB. Save the readings alone, as CSV.
limit.unpacked: >-
  The workbook unpacks to more than the limit of {megabytes} MB. Save the readings alone, as CSV.
limit.cells: >-
  The workbook has a sheet that spans more than {most} cells. Save the readings alone, as CSV.
limit.facts: >-
  The file is larger than the limit of {kilobytes} kB for facts. Readings belong in a CSV file.
limit.intricate: >-
  The facts are past the limit of {levels} levels or {values} values. Write them as plain `key:
  value` lines.
sheet-missing: "`sheets` names “{name}”, but the sheets are {sheets}. Correct the name."
sheet-skipped: The sheet is not read. {cause}
sheet-skipped.hidden: The sheet is hidden, so it is not read.
sheet-skipped.empty: The sheet holds no readings.
no-readings: >-
  No table of readings was found. It needs a header such as `flow [m3/h], head [m]`, with rows of
  plain numbers under it.
no-readings.empty: There is a header, but no rows of numbers under it. Enter or export the readings.
no-readings.unread: No row under the header can be read. {cause}
no-readings.workbook: No sheet holds readings. Enter them and save again.
no-readings.unusable: No row gives a flow and a head. Check the readings.
no-header: The numbers have no header over their columns.
other-table: >-
  A table of {count} rows starts here with other columns than the readings, and is not read. If it
  holds readings too, give it a sheet or a file of its own.
decimal-mark: “{cell}” could be {point} or {comma}, and no other number tells.
filled-down: The {role} is written once for several rows, and taken to hold below.
totals-row: The row sums up the others, so it is not taken as a reading.
column-numbers: The row numbers the columns, so it is not taken as a reading.
remark: "The row starts with #, so it is taken as a remark and not as a reading."
lost-line: >-
  Lines {lines} hold numbers, but belong to no table, so they give no point. If they are readings,
  put them under the header of their table.
power-apart: >-
  The power on lines {lines} was measured at other flows than the head. It is interpolated to the
  flows of the head, and not carried beyond its own.
power-apart.unused: >-
  The power on lines {lines} is not used, since no one test has heads for it: of the same pump,
  speed and liquid, and within its flows.
row-width: >-
  The row has {count} cells under a header of {width}, so its numbers cannot be matched to columns:
  is one lost, or one too many? The row is left out. Correct it in the file.
row-width.comma: >-
  The row has {count} cells under a header of {width}, so its numbers cannot be matched to columns:
  is a decimal comma splitting a number? The row is left out. Correct it in the file.
cell.unclear: "{role} is “{cell}”, not a clear number"
cell.no-number: "{role} is not a clear number on lines {lines}"
cell.empty: "{role} is empty"
unreadable-row: >-
  The {causes:clauses}. The row is left out. Enter the number, or take the point again.
unreadable-row.absurd: >-
  The readings give no finite flow, head or power, so the row is left out. Check them.
missing-value: >-
  The {causes:clauses}. The rest of the row is read. Enter the number, or take the point again.
missing-condition: The {causes:clauses}. The column's median is used.
column.named: “{header}” (column {position})
column.bare: column {position}
column.unnamed: without names
column-ignored: "{cause} Until that is settled, it is not used."
column-empty: >-
  {column!c} holds no numbers, so it is not used. If it holds formulas, open the workbook and save
  it.
column-missing.named: >-
  `columns` takes {role} from column “{name}”, which is not there. The columns are {columns}.
column-missing.misnamed: "{cause} Correct the name in {file}."
column-missing.recognised: "{cause} The headers are recognised by their words instead."
column-missing.empty: >-
  There is no {role}: {column} holds no numbers. Enter them, or if it holds formulas, open the
  workbook and save it.
column-missing.flow: No column gives the flow. The columns are {columns}.
column-missing.head: No column gives the {roles:or}, or the head. The columns are {columns}.
column-missing.coast-down: A coast-down needs a column for the {role}, and none was found.
column-ambiguous: "{count} columns could be the {role}: {columns}."
column-ambiguous.power: >-
  {column!c} could be the power at the shaft or the motor's electrical power.
column-by-unit: "{column!c} is taken as the {role}, by its unit."
same-column: "{columns!c} give the same {role}; the first is used."
same-column.phases: "{columns!c} are taken as three phases, and their mean as the {role}."
thermometer: Of {count} thermometers, {column} is used.
power-at-motor: "{column!c} is taken as the motor's electrical power."
power-at-shaft: "{column!c} is taken as the power at the shaft."
percent-cells: "{column!c} is taken to be formatted as per cent."
unit-missing: The {role}, {column}, has no unit.
unit-missing.unknown: The {role}, {column}, has “{unit}”, which is not a known unit for it.
unit-missing.multiplier: >-
  The {role}, {column}, has the multiplier “{unit}”, which labs use in two opposite senses. Give the
  unit that one count stands for, as in `10^-3 m3/s`.
time-series:
  one: >-
    This is a time series: {used} of its {total} rows lie in one steady stretch, averaged into one
    point. The rest are left out.
  other: >-
    This is a time series: {used} of its {total} rows lie in {count} steady stretches, each averaged
    into one point. The rest, where the valve or the speed was changing, are left out.
no-steady-stretch: >-
  The {count} rows have times but hold steady nowhere, so each is taken as a point. If they were
  logged while the valve moved, the curves may lag.
pump-stopped: The pump is not running on lines {lines}, so they give no point.
spikes:
  one: One wild sample of the {role} on lines {lines} is left out of its mean.
  other: >-
    {count} wild samples of the {role} on lines {lines} are left out of its mean. If there are many,
    check the sensor and its cable.
reshaped.tags: >-
  The log has one tag to a row. Each scan of the tags is read as one row, at the line where it
  starts.
reshaped.sideways: >-
  The table runs sideways, with a point to a column. Each point's line is the number of its column.
reshaped.abreast: >-
  Several curves stand side by side. Each is read by itself, and they share their line numbers.
at-inlet: Of {count} such columns, {column} is used, being at the inlet.
multiplier: By its multiplier, {column} is read in units of {unit}.
stopwatch: >-
  {column!c} is stored as hours and minutes, as a spreadsheet does with a stopwatch time. It is read
  as minutes and seconds.
stopwatch.unclear: >-
  {column!c} holds only whole minutes, such as 00:20:00. A spreadsheet stores a stopwatch's 0:20
  so, and it is read as 20 seconds; but it may be 20 minutes.
thermometer.differ: The thermometers read from {low_c} to {high_c}, and {column} is used.
qualified: "{column!c} is used as the measured {role}, though its header says that it is {word}."
weighed.taken: The file can be read in more than one way, and is read as if its facts said {taken}.
weighed.agree: The ways agree within 1 %.
weighed.only: No other way gives readings that a machine could have.
weighed.likeliest: That is the likeliest way, but the results depend on it.
candidate.best: "{taken}: best point {efficiency} at {flow_m3_s} and {head_m}"
candidate.point: "{taken}: a curve through {flow_m3_s} and {head_m}"
candidate.fact: "{name} {text}"
candidate.unused: "{header} unused"
candidate.column: "{role} from {header}"
candidate.column-in: "{role} from {header} in {unit}"
qualified.beside: The {role} is taken from {used}, and not from {column}.
qualified.lacking: >-
  {column!c} does not say whether it is the static or the total efficiency, and is taken as the
  total.
qualified.not-known: >-
  `columns` gives the {role} the kind “{kind}”, which this machine's cannot have, so it is used as
  it stands. Remove the `kind`, or correct `machine`.
qualifier.static: only the static part
qualifier.total: a total
qualifier.velocity: only the velocity's part
qualifier.polytropic: polytropic
qualifier.isentropic: isentropic
qualifier.isothermal: isothermal
qualifier.corrected: corrected to other conditions
qualifier.required: a required value
qualifier.rated: a rated or nameplate value
qualifier.share: a share of something
qualifier.set: a set point
qualifier.theoretical: worked out by theory
qualifier.extreme: a greatest or least value
qualifier.branch: that of a side line
qualifier.other: “{name}”, which is not a word that is known
qualifier.to_neutral: that of one phase, and not between lines
qualifier.per_stage: for one stage
tdms: >-
  The TDMS file cannot be opened ({detail}). It may be damaged or still being written. Copy it
  again.
tdms.missing: >-
  Reading TDMS needs one more library. Run `pip install npTDMS`, or export the log as text.
facts-sheet: The facts on this sheet are taken to hold for the test.
unused-column.second: >-
  {column!c} holds another live {role}, which is not used. If the pump has two drives, the power is
  too small without it.
unused-column.no-speed: >-
  {column!c} gives no power without the speed, so the power is taken from other columns.
unused-column.like: >-
  {column!c} is not used, but looks like the {role}, which would change the results.
unknown-column: "No column is known to give the {role}, but {columns:or} may."
unused-column.fact: >-
  {column!c} names a fact that would change the results, but does not hold one clear value with its
  unit, so it is not used. Give each value its own test.
unused-column.tare: >-
  {column!c} looks like a torque at no load, and is not used. If the torque column still includes
  it, subtract it in the file.
limit.variants: >-
  The test has {count} different diameters, blade angles or viscosities, past the limit of {most}.
  If they are different pumps, add a `test` or `serial` column.

# --- Facts and settings
facts: "{cause}"
facts.not-yaml: >-
  This is not valid YAML ({detail}). Write one `key: value` to a line, close every bracket, and put
  text that holds a colon or starts with a sign in "quotes".
facts.not-keyed: "Facts are written as `key: value`, one to a line."
facts.deep-list: "`{name}` can hold a plain list, such as [9, 14], and nothing deeper."
no-such-test: >-
  `tests` describes “{name}”, which is not in this file, so its facts are not used. The file's tests
  are: {known}.
outside-guarantee: >-
  `{name}` stands outside `guarantee`, so it is not judged. If it is guaranteed, indent it like the
  guarantee's other lines; if not, remove it.
no-bench: >-
  It has no fact `bench`, so it has none of the facts or instruments of {known:or}. If it was made
  on one, add that, outside `info`.
no-bench.unknown: >-
  The bench “{name}” is not {known:or}, so it has none of their facts or instruments. Correct the
  name, or describe it under `benches`.
facts.twice: "`{name}` is given twice. Delete the one that is wrong."
value.of-key: "`{name}`: {cause}."
value.misspelt-key: "`{name}` is not a known key. Did you mean `{close}`?"
value.unknown-key: "`{name}` is not a known key. The known ones are {known}."
value.also-needs: "`{name}` also needs `{part}`."
value.lacking: "`{name}` lacks a value. Add it."
value.cannot-be: "`{name}` cannot be “{text}”."
value.unreadable: an unreadable character
value.no-number: “{text}” is not a number with a unit, such as {example}
value.no-unit: “{text}” has no unit; write it like {example}
value.wrong-unit: “{unit}” is not a unit for it; write it like {example}
value.implausible: “{text}” cannot be right; check its number and unit ({example})
value.ambiguous: “{text}” could be {numbers:or}; write the one you mean
value.accuracy: "write it like `accuracy: {{flow: 0.5 %, speed: 1 rpm}}`"
value.id: “{text}” cannot name a report's folder; use letters, digits, spaces and dashes
value.wide-throat: the throat must be narrower than the pipe
value.below-static-head: "`head` is the whole head at `flow`, so it cannot be below `static_head`"
value.blank: put the bench's own value in place of {blank}
value.cuts: "`usual_cuts` needs one figure for each of `cut_specific_speeds`"
value.pipe: give either its `resistance`, or its `length` and `bore`
value.scoped: under `{name}`, give each one's name, and its facts below that
value.calibrations: give each calibration its own `calibrated`, written like 2026-03-01
value.unknown-bench: "`bench` is “{name}”, and should be {known:or}."
value.no-benches: >-
  `bench` is “{name}”, but no facts file describes it under `benches`. Describe it there; or, if it
  is only a label, put it under `info`.
value.no-role: “{name}” is not a reading; name the instrument by what it reads, such as `flow`
value.not-agreed: say how the customer has agreed to it, or else remove the line
value.pairs: write two pairs or more, each like [{first}, {second}]
value.rows: its rows must all be in one kind of unit, and start with different values
value.correction: >-
  each pair is what the instrument shows and then what is true, so both must rise, and differ by
  less than {share} of the range
expected.one-of: It should be {words:or}.
expected.whole-number: It should be a whole number.
expected.number: It should be a number.
expected.one-value: It should be one value.
expected.list: It should be a list in square brackets.
expected.above: It should be above {bound}.
expected.at-least: It should be at least {bound}.
expected.at-most: It should be at most {bound}.
expected.line-numbers: It takes line numbers, such as [9, 14].
expected.braces: "It takes its parts in braces, as `{name}: {{key: value, key: value}}`."
fact-ignored: "{cause} It is not used; correct it, or give it in {file}."
fact-ignored.misplaced: A fact is read only above the table's header, so this one is not used.
fact-ignored.unknown: >-
  “{name}” is not a name that is known, so the line is not used; but by its unit, {text} may be
  `{fact}`.
title: "“{name}: {text}” is taken as a title, not as a fact."
comment: >-
  `{name}` is read as “{text}”, since the rest, “{rest}”, is taken as a comment. If it belongs to
  the text, put the whole in "quotes".
two-facts: "{cause}"
two-facts.differ: "`{name}` is {first} on line {line} and {second} here."
two-facts.first: "{cause} The first is used."
two-facts.bench: "{cause} The first is used."
two-facts.neither: "{cause} Neither is used."
two-facts.nearer: "`{name}` is {here} here, which wins over {there} in {file}."
two-facts.duties: >-
  This guarantee takes the place of all the duties that {file} lists. Remove it here, or the list
  there.
remembered: Its header is one that {file} remembers, so the answers given there are used.

# --- From readings to points
flow-meter: The flow comes from a meter's pressure drop, but the meter is not described.
shut-off: A fill time of 0 is taken as no flow.
vacuum-sign: >-
  The suction pressure rises with the flow, though it should fall. Was the vacuum entered with the
  wrong sign? It is used as written.
vacuum-sign.signed: >-
  “{header}” is negative, so it is read as a signed pressure: below zero is below the atmosphere.
vacuum-sign.lift: >-
  The suction lift shrinks as the flow grows, though it should grow. Is it a signed pressure? It is
  used as a depth.
no-pipe-bores: >-
  Without both pipe bores the velocity head is left out, which is right only if the two pipes are
  alike.
no-pipe-bores.well: >-
  Without the discharge pipe's bore the velocity head is left out, so the head is a little low.
gauge-height: The two gauges are taken to be level.
gauge-height.differential: >-
  `gauge_height` is added to the differential pressure. A cell with liquid-filled lines includes
  that height already: for such a cell, set it to zero.
gauge-height.well: >-
  `gauge_height`, {height_m}, is added to the suction lift. If the lift is measured from the gauge
  itself, set it to zero.
default-barometer: The barometric pressure is taken as {pressure_pa}.
default-barometer.npsh: The barometric pressure is taken as {pressure_pa}. It matters only for NPSH.
no-power: No column gives torque or power, so there is no efficiency.
no-power.speed: Torque gives no power without the speed, so there is no efficiency.
no-power.voltage: The current gives no power without the voltage.
no-power.unknown: No column is known to give power.
no-power.arm: The brake force gives no power without its arm.
no-power.power-factor: Voltage and current give no power without cos φ.
no-power.too-few: Too few points have a sound power for power and efficiency curves. Take more.
default-phases: The motor is taken to have three phases.
electrical-power: >-
  There is no motor efficiency, so power is the motor's electrical input, and efficiency is that of
  pump and motor together.
default-density: The liquid is taken as water at {temperature_c}, of density {density_kg_m3}.
default-vapour-pressure: NPSH uses the vapour pressure of water at the test's temperature.
default-vapour-pressure.assumed: NPSH uses the vapour pressure of water at {temperature_c}.
default-rated-speed: >-
  The rated speed is taken as the highest tested, {speed_rpm}. To change it, add `rated_speed`.
no-diameter: There are no dimensionless coefficients without `impeller_diameter`.
no-speed: >-
  There is no speed, so the curves are given as tested and cannot be converted to another speed.
no-speed.frequency: >-
  There is no speed, so the drive's frequency stands for it, and the motor's slip is not taken out.
missing-speed: >-
  The point has no speed, as the others have, so it is left out of the fits. Enter its speed.
no-such-line: "`{name}` names line {entry}, which holds no point. Check it in {file}."
no-such-line.header: "`header_line` names line {line}, where no table starts. Correct it."
excluded-by-lab: The lab leaves this point out of the fits, by `exclude`.
excluded-by-lab.because: "The lab leaves this point out of the fits. Its reason: “{reason}”."
kept-by-lab: The lab keeps this point whatever the checks say, by `keep`.
kept-by-lab.because: "The lab keeps this point whatever the checks say. Its reason: “{reason}”."
keep-and-exclude: Both `keep` and `exclude` name this line; it is left out. Remove one in {file}.
same-id: "{files:and} would both be the test “{test}”. Rename or remove one."
pooled: This test pools {files}.
facts-disagree: >-
  `{name}` differs between {sources:and}, which make one test. Correct it, or give each its own
  `test`.
facts-disagree.power: >-
  This part of the test has electrical power and another has shaft power, and the two cannot share a
  curve.
accuracy-incomplete.unclaimed: >-
  `accuracy` gives no limit for {roles}, so no uncertainty is claimed for {quantities:and}. Add it
  in {file}.
accuracy-incomplete.motor: >-
  The motor's efficiency is known only so well, and `accuracy` does not say how well. Until it does,
  no uncertainty is claimed for the power and the efficiency.
motor-load: >-
  The table of `motor_efficiency` runs from {low_w} to {high_w}. Where the motor's input is beyond
  it, the nearest row is used ({lines}). Add rows that cover these loads.
calibration: >-
  The instrument for {role} was due for calibration on {due}, before the test of {date}. If it was
  calibrated again, add that to its list under `instruments`.
calibration.old: >-
  The instrument for {role} was calibrated on {calibrated}, more than {months} months before the
  test of {date}. Add its later calibration, or the date on which this one is `due`.
calibration.later: >-
  The instrument for {role} was calibrated on {calibrated}, after the test of {date}. Correct the
  date, or add the earlier calibration to its list under `instruments`.
calibration.beyond: >-
  This reading of {role} decides the guarantee, and lies beyond the instrument's table of
  corrections. Give a table that covers it.
calibration.which: >-
  The instrument “{name}” has several calibrations, and the test has no date that tells which was in
  force. The latest is used.
calibration.unknown: >-
  The dates do not tell whether the instrument for {role} was in calibration on {date}. Write each
  of them like 2026-03-01.
calibration.doubtful: >-
  The instrument for {role} may have been overdue on {date}, but its dates do not tell. Write each
  of them like 2026-03-01.
correction: The readings of {role} are corrected by the instrument's table.
correction.beyond: >-
  The table of corrections for {role} does not reach every reading. Those beyond it stay as they
  were read ({lines}).
correction.unsuited: >-
  The table of corrections for {role} is not used, since the file has no such reading in that kind
  of unit. Write the table as the column is.
reading-changed: This row was corrected from “{was}” to “{now}” by {by}, at {at}.
constant-power: >-
  The {role} is one fixed value for all rows, as a nameplate gives it, so power and efficiency are
  not measured. Add a column of its readings, or remove the fact.
liquid: >-
  The liquid is named “{name}”, but no density is given, so it is worked as water. Heads from
  pressures, and the efficiency, may be wrong.
liquid.viscous: >-
  The liquid is too viscous to be water, but no density is given, so it is worked with water's.
  Heads from pressures, and the efficiency, may be wrong.
which-gas: >-
  The gas is not air, and is not known by name, so it is worked with air's figures where it has
  none. Power and efficiency may be wrong.
which-gas.differs: >-
  `gas` is {name}, but `molar_mass` is another gas's, and is the one used. Correct one of them.
which-gas.titled: A title names {name}, but no fact says on which gas the test was run.
no-power.polytropic: >-
  A polytropic head gives its pressure ratio only with a power or an efficiency. It is taken as
  isentropic, so the ratio is some per cent too high.
which-gas.ratio: The gas is known only by its molar mass, and γ is taken as {gamma}.
corrected: >-
  The corrected {roles:and} is worked back to the inlet, from a reference of {temperature_c} and
  {pressure_pa}.
speed-by-frequency: >-
  The drive's frequency varies, but there is only one `speed`. It is taken to hold at
  {frequency_hz}, and to follow the frequency. Add a speed column to be sure.
rated-diameter: >-
  The facts name a diameter of {wanted_diameter_m}, which was not tested. The rated curve and any
  verdict are for {diameter_m}. Correct `rated_diameter`, or test that impeller.
family: >-
  The rated curve and the verdicts are for {rated}. There are separate curves for {others:clauses}.
viscosity-drifts: >-
  The viscosity runs from {low_m2_s} to {high_m2_s} along one curve, so the curve is of no one
  liquid. It is given as that of {middle_m2_s}. Hold the liquid's temperature, and take the curve
  again.
cavitation-series: >-
  On lines {lines} the suction is moved at a steady flow, so they are taken as a cavitation test.
mixed-curves.column: >-
  The column “{header}” sorts the points into {count} curves that differ by up to {share}, so each
  is reported as a test of its own.
mixed-curves.rows: >-
  The rows make {count} curves (lines {lines:clauses}) that differ by up to {share}, so each is
  reported as a test of its own. Add a column that says what changed: the speed, the impeller
  diameter or the serial number.
mixed-curves.sheets: >-
  The sheets' curves differ by up to {share}, which one pump's would not, so each sheet is a test of
  its own.
mixed-curves.blocks: >-
  The tables' curves differ by up to {share}, which one pump's would not, so each table is a test of
  its own, numbered from the top.
mixed-curves.pooled: >-
  `test` pools {sources:and}, but their curves differ by {share} and cannot be one pump's. Check
  their speeds and units, or give each its own `test`.
mixed-curves.repeats: >-
  `test` pools {sources:and}, but their curves differ by {share}, which is more than their scatter.
  The fit runs between them. If the pump or the bench changed, give each its own `test`.
tapping: >-
  The friction between the flanges and the tappings is added to the head, for a roughness of
  {roughness_diameter_m}.
tapping.no-bores: "`tapping_distance` gives no friction for a pipe whose bore is not known."
npsh-plane: >-
  The suction gauge is taken to be level with the impeller's reference plane, at which NPSH is
  stated.
same-id.case: >-
  The test “{test}” differs from {others:and} only in letter case, so on Windows their reports
  would overwrite each other. Rename one.
device-name: >-
  Windows keeps the name “{test}” for a device, so no report can have it. Rename the file or its
  folder, or add a `test` fact.

# --- Quality of the readings
swapped-gauges: >-
  The head is zero or negative throughout. The suction pressure is above the discharge pressure: are
  the two gauges swapped, or is one in another unit than its header says? Correct the headers, or
  `columns` in {file}.
swapped-gauges.row: >-
  The two pressures would fit the other way round: are the gauges swapped in this row?
no-head: >-
  The head is zero or negative throughout. Is a sign or a unit wrong, or was the pump not running?
  Correct the headers, or `columns` in {file}.
no-head.bores: >-
  The head is zero or negative, because the flow would run through the pipes at {velocity_m_s}. Are
  `suction_diameter` and `discharge_diameter` those of another bench? If so, correct them where they
  are given.
no-flow: The flow is negative throughout. Is the meter fitted backwards? Correct the signs.
unit: >-
  {symptom} {cause} Nothing is corrected. Check the units in the header, or set them under `columns`
  in {file}.
symptom.impossible: The efficiency comes to about {efficiency}, and nothing can pass 100 %.
symptom.below-usual: >-
  The efficiency comes to about {efficiency}, where such a pump usually gives {usual_efficiency}.
symptom.low: The efficiency comes to about {efficiency}, which is very low.
symptom.high: The efficiency passes {efficiency}, which hardly any pump does.
symptom.fast: The liquid would run through the pipes at {velocity_m_s}.
symptom.head-high: >-
  The head is too high for this impeller and speed (gH/u² = {ratio} a stage). Check
  `impeller_diameter` and `stages`.
symptom.head-low: >-
  The head is too low for this impeller and speed (gH/u² = {ratio} a stage). Check
  `impeller_diameter` and `stages`.
guess.explained: "A wrong unit would explain it: {guesses:or}."
guess.of: "{role} ({unit})"
guess.in: "{names:and} in {unit} instead"
implausible: >-
  {symptom} No unit that labs use would explain it. Nothing is corrected. Check the facts in {file},
  what each column holds, and any multiplier on an instrument.
impossible-efficiency.common: >-
  So many efficiencies are impossible that the cause must be common to all the rows, and no power of
  this table is fitted.
implausible.bores: >-
  The flow would run through the pipes at {velocity_m_s}, and in wider ones the readings would be an
  ordinary pump's. Are `suction_diameter` and `discharge_diameter` those of another bench? If so,
  correct them where they are given.
duplicate-row: >-
  The row is a duplicate of line {first_line}, to the last digit, and counts once in the fits.
duplicate-row.elsewhere: >-
  The row is a duplicate of line {first_line} of {file}, to the last digit, and counts once in the
  fits.
unsteady: >-
  The point is unsteady: its {role} fluctuates by {share} over lines {lines}. Its mean is used. Look
  for air, surge or cavitation, and take it again.
unsteady.unsettled: >-
  The readings never settle on lines {lines}, so they give no point. If a point was meant there,
  look for air, surge or a moving valve, and take it again.
unsteady.throughout: >-
  The {role} fluctuates by about {share} at every point, as noisy instruments do. The means are
  used.
lost-minus: "The {role} is {reading} beside {beside:and}: is a minus sign missing, or one too many?"
lost-minus.alone: >-
  The {role} is {reading} where the other rows lead to about {expected}: is a minus sign missing, or
  one too many?
decimal-place: "The {role} is {reading} beside {beside:and}: has the decimal point slipped?"
decimal-place.alone: >-
  The {role} is {reading} where the other rows lead to about {expected}: has the decimal point
  slipped?
stuck-gauge: >-
  The {role} stays at {reading} while the flow changes (lines {lines}): is the gauge stuck? The
  readings are used as written.
stuck-gauge.meter: >-
  The {role} stays at {reading} while the head changes (lines {lines}): is the meter stuck? The
  readings are used as written.
results-disagree:
  one: >-
    The column “{header}” has {theirs}, but the readings give a {role} of {ours}. {cause} The report
    uses the readings.
  other: >-
    The column “{header}” disagrees with the readings on {count} rows ({lines}): here it has
    {theirs}, where they give {ours} as the {role}. {cause} The report uses the readings.
disagreement.rows: The other rows agree, so look for a typing mistake or an old formula.
disagreement.unknown: >-
  No one factor explains it. Check the sheet's formula, and the units, bores and heights given here.
disagreement.npsh: It may be the NPSH required, or be reckoned from another level.
disagreement.rated: It agrees once converted to the rated speed and density.
disagreement.stage: It agrees if it is for one stage.
disagreement.overall: It agrees if it is for pump and motor together.
disagreement.fraction: It agrees if it holds fractions and not per cent.
disagreement.ratio: They differ {times} times, which points to {causes:or}.
disagreement.feet: feet for metres
disagreement.horsepower: horsepower for kilowatts
disagreement.litres: L/s for m³/h
disagreement.gallons: gpm for m³/h
disagreement.imperial: imperial gallons for US ones
disagreement.sixty: minutes for seconds or hours
disagreement.phases: one phase for three (see `phases`)
disagreement.gravity: a lost g, as in kgf for N or metres for kPa
disagreement.psi: psi for bar
disagreement.decimal: a wrong prefix in a unit, such as W for kW
disagreement.stages: the number of stages, or of drives
disagreement.motor: the motor's efficiency (see `motor_efficiency`)
disagreement.density: another density, speed or calibration factor
disagreement.factor: a wrong unit or constant, there or in a header
disagreement.their-velocity: It agrees if it leaves out the velocity head.
disagreement.their-height: It agrees if it leaves out the gauge height.
disagreement.their-both: It agrees if it leaves out the velocity head and the gauge height.
disagreement.height: >-
  The heads differ by {height_m} throughout: is `gauge_height` missing or wrong?
disagreement.our-velocity: >-
  The gap grows as a velocity head does: add `suction_diameter` and `discharge_diameter`.
disagreement.bores: "The gap grows as a velocity head does: check the pipe bores."
resolution: >-
  The {role} is read in steps of {step}, which is {share} of its largest value: hardly more than a
  single digit. Its curve, and the efficiency, can be no finer. Read or export more digits.
motor-efficiency: >-
  {symptom} That rests on `motor_efficiency`, {given_share}: pump and motor together give
  {least_share}, so the motor's must be above that. If the fact is right, check the units.
low-efficiency.viscous: >-
  The efficiency is only about {efficiency}, as so viscous a liquid can make it.
low-efficiency.valve: >-
  The efficiency is only about {efficiency}. The valve was not varied, and may be far from the best
  point.

# --- The lab's suites. Under `stock.` are the shipped suites' descriptions, to the letter
no-suites: expectations/ holds no rule, so no reading is checked for being possible.
lab-rule: The {name} is {amount}; {file} asks for {limits:and}.
lab-rule.unbounded: The {name} is {amount}, which fails a rule of {file}.
lab-rule.kept: The point is used all the same, because of `keep`.
lab-rule.fails: The test fails {kind} on “{column}”.
lab-rule.whole: "{cause} The rule is in {file}."
suite.not-json: >-
  {file}, line {line}: this is not valid JSON ({detail}). Look for a lost comma, quote or bracket.
suite.broken: >-
  {file}: Great Expectations cannot use this suite. Limits are plain numbers in SI, and each
  `$PARAMETER` needs a value under `suite_parameters`. Compare it with the one that `pumpbench
  init` writes. The library says: {detail}
suite.excludes: "{file}: `excludes` cannot be “{text}”. Use one of {known}."
suite.unworkable: >-
  {file}: {kind} on “{column}” cannot be worked out. Check its arguments. The columns are {known}.
stock.below-vapour-pressure: >-
  That is below the vapour pressure, so the liquid would boil in the suction pipe. Check the gauge's
  reading and unit, and the temperature.
stock.check-unit: Check the reading and its unit.
stock.negative-flow: >-
  A meter may read just below zero at shut-off, but not this far. Is the sign wrong?
stock.negative-head: >-
  Head may dip just below zero at run-out, but not this far. Is a sign wrong, or are the gauges
  swapped?
stock.impossible-speed: Was the pump running, and the tachometer on?
stock.impossible-power: A running pump takes power. Is a sign wrong, or was the instrument off?
stock.impossible-efficiency: Flow, head and power cannot all be right.
stock.beyond-a-fan: >-
  Above 30 kPa a fan's correction for compression no longer holds. Check the unit, or use
  `machine: compressor`.
stock.too-cool: >-
  The gas leaves cooler than compression alone would make it. Check the thermometers, or add
  `cooled: yes`.
stock.impossible-delivery: >-
  More is delivered than is swept. Check `displacement`, which is for one revolution, and the
  flow's unit.
stock.heat-balance: >-
  The gas takes up more power than the shaft gives. Check the thermometers, the flow, and whether
  the pressures are absolute.

# --- The workbook. Labs script against its English names
sheet.summary: Summary
sheet.readings: Readings
sheet.points: Points
sheet.curves: Curves
sheet.findings: Findings
sheet.item: item
sheet.value: value
sheet.grade: "{verdict}, grade {grade}"
sheet.equations: Equations
sheet.term: Q^{power}, Q in m3/s
sheet.introduction: Say what the bench's instruments show, and in which units.
sheet.name: Name of the test
sheet.start: Start
sheet.not-read: not read
sheet.wrong-unit: The {role} cannot be in {text}. Choose another unit.
sheet.no-inlet: >-
  A discharge pressure gives the head only with an inlet gauge. Choose one, or a differential
  pressure.
sheet.no-speed: A torque gives the power only with the speed. Choose to read the speed.
sheet.not-ours: >-
  {name} was not typed in on this page, or has been changed elsewhere since, so the page will not
  alter it. Go on in that file, or start a new test.
sheet.no-number: >-
  “{text}” is not a plain number, so the row is not saved yet. Type it without a unit, and without a
  comma between thousands.
sheet.finish: Report, pump and guarantee
sheet.enter: Enter
sheet.correct: Correct this row
sheet.unsent: "Kept in this browser, and not saved yet:"
sheet.keys: >-
  Enter goes to the next cell, and at the last one saves the row. ↑ takes a row back to correct it,
  and Esc leaves it. To strike a row out, empty its cells.
sheet.struck: struck out at the bench
sheet.corrected-by: The old values are kept on record. Corrected by
sheet-unit.m3/s: m3/s
sheet-unit.kg/m3: kg/m3
sheet-unit.rpm: rpm
sheet-unit.percent: "%"
sheet-unit.m: m
sheet-unit.W: W
sheet-unit.m2/s: m2/s
sheet-unit.deg: deg
sheet-unit.Hz: Hz
sheet-unit.N*m: N*m
sheet-unit.m/s: m/s
sheet-unit.Pa: Pa
sheet-unit.degC: degC
value-of.head: head
value-of.power: power
value-of.all: all
value-of.rated: rated
value-of.tested: tested
value-of.electrical: electrical
value-of.member: member
value-of.run-out: run-out
value-of.service: service
value-of.pump: pump
value-of.brake: brake
value-of.turbine: turbine
severity.error: error
severity.warning: warning
severity.note: note

# --- Findings on the curves
no-points: No point is left whose head can be used. See the other findings.
outlier: "{symptom!c}. {cause}"
outlier.symptoms: "{symptoms:and}"
outlier.unexplained: Was it misread?
outlier.misread: >-
  The {role} is {reading} where the other rows lead to about {expected}: was it misread?
outlier.swapped-digits: >-
  The {role} is {reading} where the other rows lead to about {expected}: is it {true}, with two
  digits swapped?
outlier.mistyped-digit: >-
  The {role} is {reading} where the other rows lead to about {expected}: is it {true}, with one
  digit mistyped?
outlier.copied: >-
  The {role} is {reading} where the other rows lead to about {expected}. A neighbouring cell holds
  the same number: was it copied?
outlier.exchanged: >-
  The {role} is {reading} where the other rows lead to about {expected}: have it and the {other}
  changed places?
outlier.effect: As written, {symptoms}.
outlier.another-curve: >-
  These rows are all off alike: on average {symptoms} of the others. Are they from another curve,
  such as another speed, another pump, or a gauge on another range?
rival.instrument: >-
  Or else the {role} is {reading} where the other rows lead to about {expected}. Take the point
  again, and read the {role} first: that tells the two apart.
rival.row: >-
  Or else, on line {line}, the {role} is {reading} where the other rows lead to about {expected}.
  Take that point again: that tells the two apart.
rival.misreading: >-
  Or else more than one reading on line {lines} is wrong. Take that point again: that tells the two
  apart.
rival.scatter: "Or else it is only scatter. Take the point again: that tells the two apart."
rival.bend: >-
  Or else the curve truly bends at line {lines}. A further point close to that one would tell the
  two apart.
rival.run-out: >-
  Or else the head breaks down (line {lines}). A further point at a slightly smaller flow would tell
  the two apart.
rival.relief: >-
  Or else a relief valve has opened (line {lines}). A further point at a slightly lower pressure
  would tell the two apart.
rival.limit: >-
  Or else a drive holds the power down (lines {lines}). The speed at those points would tell the two
  apart.
rival.another-curve: >-
  Or else lines {lines} are from another curve. Take one of them again: that tells the two apart.
controlled: >-
  The speed falls steadily as the flow grows, from {high} to {low}, as a controlled pump's does at
  its limit. The points make one curve at the speeds measured, and none is converted. To convert
  them to one speed, give `rated_speed`.
controlled.power: >-
  The power stays level on lines {lines} while the head falls away, as a controlled pump's does at
  its limit. The points are all in the fit.
not-contested: >-
  The file holds {count} tests, which is too many for `check` to look for odd points. A run does.
outlier.head-above: the head is {departure_m} above the curve
outlier.head-below: the head is {departure_m} below the curve
outlier.power-above: the power is {departure_w} above the curve
outlier.power-below: the power is {departure_w} below the curve
outlier.off-system: >-
  The head is {departure_m} off the system curve through the rest of the sweep, and is left out of
  that fit. Was the valve moved? Check the readings.
outlier.sweep-power: >-
  The power is far from the rest of the sweep, and is left out. Has a decimal point slipped?
outlier.series: >-
  The head of {head_m} does not fit its series, in which head can only fall with the NPSH. Is a
  pressure mistyped?
stray-speed: There are too few points at {speed} for a curve. This one is shown, but not fitted.
stray-speed.off: >-
  There are too few points at {speed} for a curve. This one is shown, but not fitted. It lies
  {share} off the nearest speed's curve. Take more at this speed.
speed-sweep: >-
  {count} points are a speed sweep with the valve fixed, so they trace the system and not the pump.
  Its static head is {static_head_m} ({low_m:number} to {high_m}, with 95 % confidence). {effect}
speed-sweep.static: >-
  With static head, a change of speed moves the pump along its curve, so these points depart from
  the affinity laws because of the system. The pump itself is judged only at equal Q/n.
speed-sweep.friction: With so little static head, the operating point follows the affinity laws.
speed-sweep.alone: >-
  A sweep alone cannot show whether the pump obeys the affinity laws. Add a throttle curve at one
  speed.
too-few-points: >-
  A curve needs sound points at three different flows at least, so none is fitted. Take more points,
  or for a cavitation test add `kind: cavitation`.
too-few-points.left: Too few sound points are left{at} for a curve. Take more.
few-points: >-
  The curve{at} rests on only {count} points, so a mistake in one could pass unseen. Take more.
mixed-speeds: >-
  The points run from {low_rpm:number} to {high_rpm}, with too few at any one speed for a curve.
  They are fitted as one, which assumes the affinity laws.
poor-fit.both: >-
  The head scatters by {head_percent} about its curve, and the power by {power_percent}. Are several
  pumps or speeds mixed, or were the flow or the speed unsteady?
poor-fit.one: >-
  The {role} scatters by {scatter_percent} about its curve, while the other readings agree. Check
  how it is measured, and let it settle before it is read.
poor-fit.head: >-
  The {role} scatters by {scatter_percent} about its curve. Was it unsteady, or the flow, or are
  several pumps or speeds mixed?
poor-fit.efficiency: >-
  The fitted efficiency reaches 100 %, so a reading must be wrong. Check the points in the figure.
best-not-bracketed: >-
  The best efficiency point is not bracketed: efficiency is highest at the end of the measured
  range, so the true peak may lie beyond it. Test further if the bench allows.
narrow-range: >-
  The flows lie so close together that the curve's slope cannot be told from scatter. Take points at
  other valve settings.
rising-curve: Head rises with flow {stretches:and} at rated speed. Running there risks surge.
rising-curve.stretch: from {low_m3_s} to {high_m3_s}
rising-curve.throughout: >-
  The head rises with flow over the whole range, which a pump's does only near shut-off. Check the
  units and signs of the pressures, and the pipe bores.
far-from-rated: >-
  The rated speed, {rated}, is far from the nearest tested, {tested}. Check both, since the
  rated curve rests wholly on the affinity laws.
short-run: >-
  The points at {speed} cover only part of the range. Beyond them the rated curve takes its
  shape from the other speeds. To be sure of it, test the whole range at this speed.
affinity-shape: >-
  At {speed} the head follows the affinity laws only on average: in places it is at least
  {gap_percent} off. Look for cavitation, air, or a flow meter's zero.
affinity: >-
  Compared with {reference} at equal Q/n, the speeds depart from the affinity laws:
  {details:clauses}. Static head cannot cause this. {cause}
affinity.head: at {speed} head by {head_percent:+}
affinity.both: at {speed} head by {head_percent:+} and power by {power_percent:+}
affinity.undecided: >-
  The data cannot tell whether the affinity laws hold within the tolerance. More points over the
  same range of Q/n would settle it.
affinity.causes: >-
  Look for cavitation or air, friction in seals and bearings, a gauge's zero, or a wrong speed.
affinity.viscous: On a viscous liquid that is to be expected, and is no fault of the pump.
run-out:
  one: >-
    At {flow_m3_s} the head breaks down (line {lines}), as a pump's does when it cavitates at its
    largest flow. The point is shown, but kept out of the fit.
  other: >-
    From {flow_m3_s} the head breaks down (lines {lines}), as a pump's does when it cavitates at its
    largest flow. These {count} points are shown, but kept out of the fit.
run-out.decides: >-
  The breakdown is left out of the fit, so the working range ends at {end_m3_s} and the best point
  lies before that. With its points the range would reach {other_m3_s}. Take a further point just
  before the breakdown, or raise the suction pressure and take these again.
extended: >-
  The run at {speed} covers {low_m3_s:number} to {high_m3_s} of the rated curve. The rest, drawn
  dashed, is converted from the other speeds, which agree with it.
friction: >-
  The power departs from the cube law as a constant friction torque of about {torque_n_m} would make
  it, in seals and bearings or in the torque meter's zero.

# --- Findings on the guarantee
unknown-grade: >-
  The grade “{name}” is not one of {known}. Correct it, or add it to expectations/grades.yaml.
default-grade: The guarantee names no grade, so {grade} is used. {own}
default-grade.own: For {power_w} the standard's own default would be {outcomes}.
default-grade.by-use: >-
  For {power_w} the standard's own default turns on the `application`: {outcomes:clauses}.
default-grade.outcome: "grade {grade}: {verdict}"
default-grade.no-power: The standard's own default needs the shaft power, which is not known.
default-grade.unknown-use: "`application` is “{name}”, which is not one of {known}."
default-grade.application: >-
  No grade is agreed, so {grade} is used: the standard's default for {power_w} and the application
  “{application}”.
not-evaluable: The guarantee cannot be judged. {reasons:sentences} Measure what is lacking.
marginal: >-
  The acceptance verdict is marginal: a limit lies within what the readings leave open. More points
  near the guarantee would firm it up.
acceptance-points: An acceptance test needs at least five points, and this has {count}. Take more.
acceptance-points.near: >-
  No point lies within {share} {sides:or} the guaranteed flow, as an acceptance test should have.
  Take one there.
side.below: below
side.above: above
acceptance-excluded: >-
  This excluded point lies at the guaranteed flow, so the verdict may turn on it. Take it again
  before signing.
acceptance-speed: >-
  The test speed is {share} of the rated speed, outside {low_percent:number} to {high_percent}. Test
  nearer to it.
acceptance-speed.cavitation: >-
  The cavitation test speed is {share} of the rated speed, outside {low_percent:number} to
  {high_percent}, so NPSH3 may not convert as n². Test nearer to it.
acceptance-speed.as-tested: >-
  The guarantee is judged at {speed_rpm}, as tested. If the contract names a speed, add
  `rated_speed`.
acceptance-speed.efficiency: >-
  The test speed is {share} of the rated speed. Efficiency converts unchanged only from
  {low_percent:number} to {high_percent}. Test nearer to it, or agree on a correction.
check.outside: The guaranteed flow is outside the measured range.
check.range-ends: The measured range ends within the flow limits.
check.head-not-met: The curve does not pass through the guaranteed head.
check.electrical: Only the motor's electrical power is known, not the shaft's.
check.no-power: There is no power curve.
check.line-outside: The line through the guarantee meets the curve outside the measured range.
check.no-cavitation: There is no cavitation test.
check.stated: As stated in the file, and not tested.
npsh-stated: NPSH is judged by the required value that the file states. It was not tested here.
check.no-npsh3: NPSH3 was not found at the guaranteed flow, or on both sides of it.
check.no-curve: There is no head curve.
check.no-speed: The test's speed is not known, so it cannot be converted to the rated one.
check.not-reached: The test does not reach this flow.
check.fails-sooner: The head is below the limit already at a smaller flow.
check.no-service: There are no curves for the service liquid.
check.no-polynomial: There are too few different flows for a polynomial of this degree.
check.not-measured: It was not measured.
check.unread: A column that may hold it was not read.
check.gaps: "Lines with no reading: {lines}."
check.not-preferred: It was not read in the preferred region.
check.no-reference: There is no earlier test (`reference`) that gives a head at this flow.
check.far-speed: >-
  The test speed is too far from the rated one to be converted, unless that is agreed.
small-pump-rule: >-
  Grade {grade} is for pumps of up to {most_w}, and this one takes {power_w}. Check the contract's
  grade.
polynomial-degree: "{grade} asks for a polynomial of degree {least} at least. Raise `polynomial`."
two-verdicts: >-
  The verdict turns on the points that the checks have set aside (lines {lines}). With them:
  {with_them}. Without them: {without}. Take them again, or settle it with `keep` or `exclude`.
two-verdicts.by-lab: >-
  The verdict turns on the lab's own `keep` or `exclude` ({lines}). Left to the checks, it could be:
  {verdict}. The certificate shows both. Take those points again to settle it.
of-duty: "Duty {duty}: {said}"
preferred-region: >-
  The guaranteed flow is {share} of the best efficiency flow, outside the preferred region of
  {low_percent:number} to {high_percent}. Check that the pump suits its duty.
preferred-region.rated: >-
  The guaranteed flow is {share} of the best efficiency flow. It should lie at {low_percent:number}
  to {high_percent}.
preferred-region.unknown: >-
  The preferred region is not known, since the test does not bracket the best efficiency.
rise-to-shutoff: >-
  The head rises by {rise_percent} from the guaranteed flow to shut-off. Pumps in parallel need
  {least_percent}.
rise-to-shutoff.unsteady: The head does not rise steadily to shut-off, as pumps in parallel need.
instruments: >-
  The {role} is known only to ±{found_percent} at the guarantee, where grade {grade} allows
  ±{limit_percent}. Most of that is from the instrument for the {instrument}: use a better one.
instruments.overall: >-
  With the scatter of the readings, the {role} is known only to ±{found_percent} at the guarantee,
  where grade {grade} allows ±{limit_percent}. The largest part is from the {instrument}: take more
  sets, or measure that better.
fluctuation: >-
  The {role} swings by ±{share} about its mean at the guarantee, where grade {grade} allows
  ±{limit_percent}. Steady the bench or damp the instrument, and take the point again.
unjudged-column: >-
  The {role} is judged by its worst reading, but this is not read as one: {columns}.
not-judged: "{what}: the grade does not judge the figure that is guaranteed."
instruments.unknown: >-
  Whether the bench is good enough for grade {grade} is not known for {roles:and}: `accuracy` gives
  no limit.
instruments.good: The instruments are good enough for grade {grade}.
viscous: "There are no service curves for {viscosity_m2_s}: {reason}. Test on the liquid itself."
viscous.not-water: >-
  the method starts from a test on water, and this one's liquid has another viscosity
viscous.no-best: the method needs the speed and the best efficiency point on water
viscous.too-thick: ANSI/HI 9.6.7 holds only to {most_m2_s}
viscous.large-b: its parameter B is {b}, and ANSI/HI 9.6.7 holds only below {most}
viscous.not-radial: the pump's nq is {nq}, and ANSI/HI 9.6.7 holds only for radial pumps, to {most}
viscous.density: The service liquid has no density, so its power is worked with the test liquid's.
viscous.unsure-best: >-
  The service curves rest on the best efficiency point on water, which this test does not fix. Test
  past the peak, with the power at the shaft.
viscous.beyond-data: >-
  This pump's flow or head is outside those that ANSI/HI 9.6.7 was drawn from, so its service curves
  are less sure.
viscous-speed: >-
  The test at {tested} is converted to {rated} as if the liquid were water. At {viscosity_m2_s} the
  affinity laws do not hold, since viscous losses weigh more at lower speeds. Test at the rated
  speed.
viscous-speed.others: >-
  At {viscosity_m2_s} the affinity laws hold only roughly. Any curve here for an untested speed
  takes the liquid for water.
mei: The minimum efficiency index is below {least}, which Regulation (EU) 547/2012 asks for.
mei.out-of-scope: >-
  There is no minimum efficiency index, since this is outside the scope of Regulation (EU) 547/2012:
  {reasons:clauses}.
mei.beyond: "{what} is {amount}, and must be {allowed}"
mei.more-stages: >-
  The index is for {stages} stages. The regulation tests {least}, or else the next number that is
  sold.
scope.stages: the number of stages
scope.type_number: the specific speed
scope.flow_m3_s: the best flow
scope.head_m: the head
scope.power_w: the power
scope.pressure_pa: the rise in pressure
scope.temperature_c: the water's temperature
scope.viscosity_m2_s: the viscosity
scope.density_kg_m3: the density
mei.unable: "There is no minimum efficiency index: {reason}."
mei.unknown-type: "`pump_type` is “{name}”, and should be {known:or}"
mei.no-best: it needs the speed, and a test that passes the best efficiency point
mei.not-on-water: it needs the power at the shaft, on water
mei.speed: the rated speed is {speed_rpm}, and this type has constants only for {known_rpm:or}
mei.range: it needs the efficiency from {low_m3_s} to {high_m3_s}
mei.other-pump: the type {name} does not have this number of stages or of entries
acceptance-run-out: >-
  The guarantee is judged at {flow_m3_s}, but the head breaks down from {onset_m3_s}, so the verdict
  rests on the points of that breakdown. A mistyped pressure would look the same. Take them again
  before signing.
reference: The test is not compared with its `reference`. {cause}
reference.draft: >-
  The reference, {test}, has open questions of its own, so its curve may be wrong. Its report lists
  them.
reference.unfit: >-
  The limits must come from this pump's own earlier test, but {test} has another serial number or a
  later date. Correct `reference`.
agreed: >-
  `agreed` names `{name}`, but the test has no such departure from its standard, so that changes
  nothing.
compare.machines: >-
  {test} is not the same kind of machine as the other, or is one that the affinity laws do not
  convert.
compare.no-speed: >-
  Only one of {test} and the other test has a speed, so they cannot be brought to the same. Give
  both a `speed`.
compare.no-overlap: At one speed, {test} and {other} have too few flows in common.
compare.no-reference: >-
  There is no other test “{test}” that has a curve. Give its id as the index shows it.
compare.alone: Name two tests or more. The first is the reference.
efficiency-not-judged: >-
  This standard does not judge efficiency: {guaranteed_efficiency} is guaranteed, and
  {found_efficiency} is found.

# --- Findings on cavitation
no-npsh: A cavitation test needs the suction pressure of each point. Add that column.
short-series: >-
  There are too few points at this flow for a cavitation series (lines {lines}), so they give no
  NPSH3. Hold the flow constant while the suction is lowered.
first-stage: >-
  Only the first stage cavitates, so NPSH3 is taken where the head has lost 3 % of one stage's, of
  {stages}.
noisy-series: >-
  The series at {flow_m3_s} scatters by nearly as much as the fall that defines NPSH3, so NPSH3 is
  unsure. Measure the head more finely.
npsh3-not-reached: >-
  The series at {flow_m3_s} never falls 3 % below its plateau, so NPSH3 is not reached: it is below
  {npsh_m}. Lower the suction further.
no-plateau: >-
  The series at {flow_m3_s} is falling already at its highest NPSH, so NPSH3 may be too low. Start
  from a higher suction pressure.
head-dip: >-
  The series at {flow_m3_s} dips 3 % and recovers before its final fall. NPSH3 is taken at the final
  fall; check the readings.
coarse-series: >-
  The series at {flow_m3_s} passes its 3 % fall in one step, so NPSH3 could lie anywhere from
  {low_m:number} to {high_m}. Take points between.

# --- The pump at work
surge: "{remark}"
meeting.at: At {speed_rpm}.
meeting.beyond: >-
  The pump would run past the largest flow that was measured, and the curve is not extended.
meeting.surge: >-
  Surge warning: the system meets a rising stretch of the curve. The pump may hunt between operating
  points, or fail to open its check valve from rest.
meeting.static-head: "No delivery: the pump cannot lift the static head."
meeting.nowhere: "No delivery: the system needs more head than the pump gives at every flow."
meeting.below: The pump would deliver less than the smallest flow that was measured, or nothing.
set.static-head: "No delivery: the pumps cannot lift the static head."
set.nowhere: >-
  The pumps meet the system nowhere inside their measured ranges, and the curves are not extended.
set.surge: >-
  Surge warning: the pumps can run in more than one state, or on a rising stretch, and flow may
  swing between them.
set.shut-out: >-
  {test} can be shut out by its check valve. It then churns, heats up and delivers nothing.
set.densities: The pumps are rated for liquids of different density, and each power is for its own.
cannot: "This flow cannot be had by {method}: {reason}."
cannot.unsteady: the pump would not stay there
cannot.outside: the flow is outside the measured range
cannot.too-weak: the pump gives less head there than the system needs
cannot.beyond: the pump would run past the largest measured flow
cannot.only-lower: it can only lower the flow
cannot.no-speed: the test has no speed
cannot.no-similar: the similar point is outside the measured range
method.throttle: throttle
method.bypass: bypass
method.speed: speed
method.trim: trim
method.stages: stages
method.air: air
by.throttle: throttle
by.bypass: bypass
by.speed: speed
by.trim: trim
by.stages: stages
by.air: air
setting.throttle: the valve takes {valve_loss_m}
setting.bypass: "{bypass_flow_m3_s} returns"
setting.speed: "{speed_rpm}"
setting.speed-in-full: "{speed_rpm} (the laws applied directly: {naive_speed_rpm})"
setting.trim: "{share} of the diameter"
setting.trim-in-full: "{diameter_m}, {share} of the diameter"
setting.air: "{share} of air by volume (an estimate)"
setting.stages: remove {stages_removed}, keep {stages}
setting.air-in-full: "{share} of air on average, or {volumes} volumes at the inlet to one of liquid"
duty.outside: "{test} was measured only from {low_m3_s} to {high_m3_s}."
duty.not-positive: A speed, a diameter and a number of stages must be above zero.
duty.no-speed: "{test} has no speed to scale from. Add `speed` to its facts."
duty.no-diameter: "{test} has no diameter to trim from. Add `impeller_diameter` to its facts."
duty.two-questions: --flow and --excess-head are two questions. Ask one at a time.
duty.one-pump: --flow and --excess-head are for one pump. Leave out --parallel and --series.
duty.overload: >-
  The pump runs outside its working range, and takes more than the motor size allows for.
duty.far-speed: >-
  {speed_rpm} is far from any tested speed, so the answer rests wholly on the affinity laws.
duty.deviates: >-
  This pump departs from the affinity laws, so answers between its tested speeds are less sure.
duty.deep-trim: >-
  The trimming law is not to be trusted for {share} of the tested diameter. The deepest usual cut for this pump is
  {cut_share}, as recalled in expectations/standards.yaml.
duty.air: >-
  Air admission is an estimate: shedding {head_share} of the head saves only about {power_share} of the power. The air
  is reckoned for an inlet at atmospheric pressure.
duty.with: By {method}. {remark}
duty.plot: --plot needs a file outside raw/ that ends in {kinds:or}.
duty.doubtful: The curves of {test} are in doubt, since a unit may be wrong. See its report.
duty.electrical: For {test}, power is electrical, and efficiency is of pump and motor together.
duty.option: "{option}: {cause}."
duty.through: --through takes the whole head at that flow, which cannot be below the static head.
duty.no-system: >-
  {test} has no `system` among its facts. Add one, or give both --static-head "30 m" and --through
  "61 m3/h" "71 m".
duty.overload-by: By {method} the pump takes {power_w}, which would overload that motor.
duty.on-water: The answers for {test} are for its curves on water, not on its `rated_viscosity`.
duty.viscous: >-
  This pump was tested on a viscous liquid, but another speed is worked out as if on water.
duty.no-angles: "{test} was tested at one blade angle only, and no law gives another."
duty.far-angle: "{test} was tested from {low_deg} to {high_deg}, and no law gives a blade angle beyond those."
duty.apart: The neighbouring curves of {test} share no range of similar points, so none lies between them.
duty.past-family: >-
  {share} of the rated diameter lies outside the tested family. It is worked from the nearest trim, with the measured
  exponent of {exponent}.
duty.assumed-trim: >-
  The trim exponent is assumed to be 1, and the efficiency to stay. Real exponents are near {usual}, which would give
  {share} less head. Cut in steps, test a second diameter, or give --trim-exponent.
answer.pump: "Pump: {test} at {state}"
answer.stages:
  one: "{count} stage"
  other: "{count} stages"
answer.parallel: "In parallel with: {test}"
answer.series: "In series with: {test}"
answer.system: "System: {equation}"
answer.points: Operating points
answer.no-point: There is no operating point.
answer.shares: Each pump's share of {flow}
answer.options: Options
answer.motor: >-
  Motor: at least {required}, which is {margin} times the {largest} that the working range needs.
answer.motor-size: The next usual {series} size is {rating_w}.
answer.start-shut: Start it with the valve shut, where it takes least power.
answer.start-open: "Start it with the valve open: its power rises towards shut-off."
answer.flow-begins: Against the static head, flow begins at {speed_rpm}.
stored.unknown: There are no results for the test “{test}”. Run `dvc repro` first.
stored.misspelt: >-
  There are no results for the test “{test}”. Did you mean “{close}”? If it is new, run `dvc repro`
  first.
stored.damaged: "{file} is damaged, or a later version's. Run `dvc repro` first."
stored.refused: "{test} is refused, so it has no curves. Its report says why."
stored.no-curve: "{test} has no pump curve. Its report says why; if it shows one, run `dvc repro`."
stored.stale: >-
  raw/{name} has changed since {test} was processed, so this is out of date. Run `dvc repro`.
select.no-tests: There are no results to choose from. Run `dvc repro` first.
select.none: None of the tested pumps ({count}) meets this duty by a usual trim, or at a speed near those tested.
select.found: "{count} of {total} tested pumps can meet this duty. The most efficient comes first."
select.more: --json lists the other {count}.
select.by-as-tested: as tested
select.by-trim: trim to {share}
select.by-speed: speed
select.faster: It must run faster than it was tested or rated. Ask its maker.
select.outside: The duty lies outside its working range.
select.rejected: This pump failed its own guarantee.
scale.title: The pump similar to {test}
scale.at-best: at its best point
scale.at-motor: with a {frequency_hz} motor
scale.size: Size ratio
scale.model: η of model
scale.estimate: >-
  η and N include Moody's scale effect, which is an estimate. Its exponent is in expectations/standards.yaml.
scale.curve: Its curves at {speed_rpm}
scale.criteria: "Mass criteria of the model: {criteria}"
scale.mass: "Mass: about {mass_kg} ({low_kg:number} to {high_kg}), from the lab's own tests of this family ({count})."
scale.no-mass: >-
  No mass is predicted. That needs {least} pumps of the same `pump.family`, each with `mass` and `impeller_diameter`,
  and like the model in power coefficient.
scale.cascades: >-
  NPSH over head is {sigma}, so two cascades would pay: about {mass_share} of one stage's mass. The slow inducer runs
  at {speed_share} of the fast stage's speed, and gives roughly {head_share} of the head.
scale.one-stage: NPSH over head is {sigma}. Two cascades pay only below {limit}, so keep one.
scale.no-best: "{test} has no best point to scale from, since its power was not measured."
scale.too-small: This duty needs a pump so much smaller than {test} that its efficiency cannot be estimated.
scale.not-bracketed: The model's efficiency was still rising where its test ended, so its true best point is not known.
scale.no-motor: >-
  At the nearest motor's speed the duty lies off the model's measured curve. It needs a drive or a gearbox.
scale.no-npsh: "{test} has no cavitation series near its best point, so the NPSH that it needs is not known."
scale.cavitates: "At {speed_rpm} it would cavitate: NPSH3 is {needed_m}, and there is {given_m}."
scale.viscous: The model was tested on a viscous liquid, which the laws of similarity do not allow for.
network.pump: Pump
network.pipe: Pipe
network.node: Node
network.loss: Loss
network.reversed: A flow below zero runs from `to` to `from`.
network.shape: "`{name}` needs its parts in braces, as in `sump: {{level: 0 m}}`."
network.no-node: There is no node “{name}”. Add it under `nodes`.
network.misspelt-node: There is no node “{name}”. Did you mean “{close}”?
network.no-pumps: "{file} names no pump. Add one under `pumps`, with its `test`, `from` and `to`."
network.dry: No pipe or pump joins {names:and} to a tank or a well. Join it, or give a node there a `level`.
network.unlimited: The network has no steady flow. Check the resistance of {names:and}.
network.hunts: "The network has no steady flow: {names:and} would hunt on a rising stretch of the curve."
network.rising: "{name} runs on a rising stretch of its curve, and may surge."
network.backwards: >-
  The demands can be met only by a flow backwards through {name} to {node}, which its check valve stops. Check its
  `from` and `to`.
network.beyond: >-
  {name} would run past its measured curve, which ends at {high_m3_s}. Add resistance, or lower the demands.
network.below: "{name} would deliver less than its measured curve shows, which starts at {low_m3_s}, or nothing."
network.boils: >-
  At {name} the pressure falls below the vapour pressure of cold water, so these flows cannot be had. If it lies lower
  than the lowest water, give its `elevation`.
network.cavitates: "{name} would cavitate: its NPSH3 is {needed_m}, and its inlet has {given_m}."
stored.other-machine: >-
  {test} is a {machine}, which this command does not work with here. See its report.

# --- The report: its frame and first screen
page.kind: Pump test report
page.number: Page {page} of {pages}
page.signatures: Signatures for {test}
page.sign-here: Name, signature, date
page.logo: Logo
page.all-tests: All tests
page.chart: "Chart: {title}"
page.footer: Made by pumpbench {version}
page.certificate: Pump test certificate
page.draft: DRAFT
page.end: End of certificate {number}
signature.tested: Tested by
signature.checked: Checked by
signature.witnessed: Witnessed by
info.test: Test
info.serial: Serial number
info.operator: Operator
info.customer: Customer
info.date: Date
info.liquid: Liquid
info.note: Note
info.order: Order
info.source: Source
info.data: Data
info.test label: Test label
verdict.ok: ok
verdict.warnings: warnings
verdict.refused: refused
verdict.holds: holds
verdict.deviates: deviates
verdict.undecided: undecided
verdict.not_tested: not tested
verdict.accepted: accepted
verdict.rejected: rejected
verdict.not_evaluable: not evaluable
verdict.unsettled-accepted: in limits, with departures
verdict.unsettled-rejected: out of limits, with departures
tile.quality: Data quality
tile.affinity: Affinity laws
tile.acceptance: Acceptance
tile.refused: No result is given until the cause below is mended
tile.ok: OK
tile.warnings:
  one: "{count} warning"
  other: "{count} warnings"
tile.points:
  one: "{count} point, {excluded} excluded"
  other: "{count} points, {excluded} excluded"
tile.holds: On average the speeds agree within the tolerance
tile.deviates: The speeds differ beyond the tolerance
tile.undecided: The data cannot tell
tile.not_tested: It needs curves at two speeds
tile.sweep: A speed sweep traces the system, not the pump
tile.grade: "{standard!c}"
tile.marginal: "{standard!c}; the verdict is marginal"
tile.not-found: Not found
tile.no-power: There is no power curve
tile.no-curve: There is no pump curve
tile.two-verdicts: "{standard!c}. The verdict turns on points that were set aside"
tile.unsettled: "{standard!c}. No plain verdict until the departures from it are agreed"
tile.agreed: "{standard!c}, with departures that are agreed"
tile.by-lab: "{standard!c}. The verdict turns on points that the laboratory has kept or excluded"
best.place: "{place} at {speed}"
best.not-bracketed: not bracketed
best.band: " (band {span})"
best.at: "{value}{band} at {flow}"
best.at-the-end: >-
  {value}{band} at {flow}. Not bracketed: the peak may lie beyond the measured range
next.rejected: The pump does not meet its guarantee ({standard}). See Acceptance.
next.agree: >-
  The test departs from its standard. Mend what is listed here; or, if the customer accepts the test
  as it is, say so in {file}: {choices}.
next.how-agreed: how and when it was agreed
next.nothing: Nothing needs mending. What was assumed is listed under Notes and assumptions.
next.no-notes: Nothing had to be assumed.
next.facts: >-
  To answer, put these lines in the facts file that the first of them names. Replace each {blank},
  and take the # off any line that is true.
next.candidates: >-
  The file could mean any of these, the likeliest first. If one is true, put its lines in {file}.
next.candidate: "{number}. {meaning}"
next.facts-otherwise: >-
  If none is, put these lines there instead. Replace each {blank}, and take the # off any line
  that is true.
title.next: What to do next
title.characteristic: Characteristic at {speed}
title.acceptance: Acceptance
title.speeds: Curves at each tested speed
title.measured: Points as measured
title.dimensionless: Dimensionless characteristic
title.universal: Universal characteristic
title.predicted: Universal characteristic (a prediction)
title.system: The pump in its system
title.static-head: Static head and a change of speed
title.cavitation: Cavitation
title.equations: Equations
title.points: Points
title.uncertainty: Measurement uncertainty
title.notes: Notes and assumptions
title.worked: One point worked through
title.sources: Sources
title.family: Each diameter, blade angle or viscosity
title.service: Viscous service
title.mei: Minimum efficiency index
title.reference: Against {test}

# --- The report: curves
curves.converted: Each point is converted by its own speed and density.
curves.unconverted: As tested, with no conversion to one speed.
curves.band: The shaded band holds the true curve with 95 % confidence, as far as the scatter tells.
curves.reference: >-
  The curve is that of the {speed} run; other speeds add to it only as far as they agree.
curves.slip: Each point is converted to its curve's speed, which takes out the motor's slip.
curves.none: These points do not make a throttle curve, so none is fitted.
curves.dimensionless: >-
  Here n is in revolutions per second, and H and N are for one stage. Under the affinity laws all
  speeds fall on one curve.
curves.departures: >-
  The last panel magnifies how far each head lies from the rated curve, as a share of its mean. The
  tolerance is for a speed's average, not for single points.
curves.electrical: N is the motor's electrical power.
curves.predicted: >-
  Efficiency was measured at one speed only. The rest is converted by the affinity laws, so the
  lines of equal efficiency are parabolas. Real efficiency usually falls a little at lower speeds.
curves.universal: >-
  The coloured curves are fitted to the measured points, and efficiency is interpolated between
  them. Under the affinity laws its lines are open parabolas; they close only where the best
  efficiency changes with speed by more than the scatter.
curves.rated-density: Pressures are at the rated density.
curves.steepness: "{number} % from the best point to shut-off (10 % is flat, 30 % steep)"
curves.rising: "{spans:clauses}, where there is a risk of surge"
curves.not-rising: Nowhere beyond the scatter
curves.family: >-
  Each is fitted by itself. The points are those of the run nearest to {speed}, converted to it.
curves.residuals: The lowest strip shows each head less the curve, inside the same band.
curves.field: The field lies between the outer curves, and between the parabolas through the ends of the working range.
curves.trim-exponent: >-
  The measured trim exponent is {exponent} ({low} to {high}): between similar points, flow goes as the diameter to
  this power, and head to twice it.
curves.best-points: The best point of each curve.
figure.density: Density of the liquid
figure.diameter: Impeller diameter
figure.stages: Stages
figure.range: Measured range
figure.best: Best efficiency{whose}
figure.there: Head and {power} there
figure.working-range: Working range
figure.specific-speed: Specific speed
figure.steepness: Steepness
figure.rising: Head rises with flow
figure.blade_angle_deg: Blade angle
figure.viscosity_m2_s: Viscosity
figure.best-flow: Its flow, with 95 % confidence
figure.eyes: Entries to the impeller; specific speeds are for one
figure.mass: Mass criteria
specific-speed.metric: n_s = {ns}, as 3.65·n·√Q/H^0.75 in rpm, m³/s and m a stage (n_q = {nq})
specific-speed.us: N_s = {us}, as n·√Q/H^0.75 in rpm, gpm and ft a stage
equation.polynomial: Polynomial in Q, {unit}
equation.range: "Range of Q\n{unit}"
equation.departure: "Largest\ndeparture"
equation.error: "Mean\nerror"
equation.caption: >-
  For the rated curve; the workbook has those of each tested speed. The departure is of the
  polynomial as printed from the fitted curve. The mean relative error is of the fitted curve from
  its points. Use no polynomial outside its range.

# --- The report: verdicts
acceptance.accepted: The pump meets its guarantee ({standard}) at {speed}.
acceptance.rejected: The pump does not meet its guarantee ({standard}) at {speed}.
acceptance.not_evaluable: The guarantee ({standard}) cannot be judged at {speed}.
acceptance.unsettled-accepted: >-
  At {speed} the values are within the guarantee ({standard}), but the test departs from the
  standard, and so gives no plain verdict.
acceptance.unsettled-rejected: >-
  At {speed} the values are outside the guarantee ({standard}), but the test departs from the
  standard, and so gives no plain verdict.
acceptance.by-lab: >-
  Had the laboratory not kept or excluded points itself, the verdict could be: {verdict}.
acceptance.earlier: "It is held against its earlier test: {test}."
acceptance.departure: Departure
acceptance.agreed: "Agreed: “{how}”."
acceptance.not-agreed: Not agreed.
acceptance.within: "{value} ± {uncertainty}"
acceptance.marginal: "The verdict is marginal: a limit lies within what the readings leave open."
acceptance.other-grades: "Other grades that it would meet: {grades}."
acceptance.figure: The limits on the curve that was judged, with that curve's 95 % band.
acceptance.in-service: It is judged on the curves corrected to {viscosity_m2_s}.
acceptance.with: "With the points that were set aside, the verdict would be: {verdict}."
acceptance.without: >-
  The polynomial runs through points that look doubtful. Without them the verdict would be:
  {verdict}.
acceptance.polynomial: Least squares, Q in {unit}
acceptance.region: Preferred region
acceptance.rise: Rise to shut-off
checked.head: Head at the guaranteed flow
checked.flow: Flow at the guaranteed head
checked.efficiency: Efficiency
checked.shaft_power: Shaft power
checked.npsh: NPSH3
checked.shutoff_head: Head at shut-off
checked.overload_head: Head at {flow}
checked.vibration: Vibration
checked.vibration-at: Vibration at {flow}
checked.bearing_temperature: Bearing temperature
outcome.within: Within
outcome.outside: Outside
outcome.not-judged: Not judged
outcome.marginal: "{outcome}, marginal"
laws.introduction: >-
  {verdict}, for a tolerance of {head_percent} in head{power}. Each speed is compared with
  {speed} at equal Q/n, over the range that they share, so static head plays no part.
laws.holds: The affinity laws hold
laws.deviates: The speeds deviate from the affinity laws
laws.undecided: The data cannot tell whether the affinity laws hold
laws.power-tolerance: " and {power_percent} in power"
laws.efficiency: "Efficiency{whose}\n%, relative"
laws.caption: Mean deviations, with their 95 % intervals in brackets. Efficiency is not judged.
laws.figure: A speed deviates only where its whole interval lies outside the tolerance.
laws.exponent: "{role!c} goes as speed to the power"
laws.law: "{found}; the law says {law}"
laws.of-sweep: "{speed}, sweep"
laws.friction: Constant friction torque
laws.friction-is: "{torque_n_m} ({low_n_m:number} to {high_n_m:number})"
system.equation: H = {static_head} + {resistance}·Q², in {units:and}
system.given: "The system, as given, has a static head of {static_head}: {equation}."
system.fitted: >-
  The system, fitted to the speed sweep, has a static head of {static_head} ({span}, with 95 %
  confidence): {equation}.
system.caveat: >-
  The affinity laws move a pump's curve to another speed. They move its operating point only in a
  system with no static head.
system.figure: >-
  The pump runs where its curve meets the system. The laws applied directly follow the parabola of
  similar points instead.
system.blameless: >-
  The gap between the two answers below is therefore the system's doing, and says nothing against
  the pump.
system.faulty: >-
  That is one cause of the gap between the two answers below. This pump also departs from the laws
  by itself: see Affinity laws.
static.others: Another system would give another answer.
static.stops: >-
  For example, at {speed_rpm} the laws promise {promised}; but with {share} of the head static the
  pump gives {flow}, and below {lowest} nothing.
static.slows: >-
  For example, at {speed_rpm} the laws promise {promised}; but with {share} of the head static the
  pump gives {flow}.
static.figure: >-
  These systems are made up, and each passes through {point}, {flow} at {head}. The pump is taken to
  obey the laws exactly, so the gap is the system's doing, and no fault of the pump.
static.best: the best point
static.best-measured: the best point that was measured
static.usual: one duty
static.at: At {speed_rpm}
static.none: No static head, as the laws promise
static.lowest: No flow below
npsh.plateau: Plateau
npsh.not-reached: "not reached: below {number}"
npsh.thoma: "Thoma\nσ"
npsh.suction-speed-metric: "Suction specific\nspeed C"
npsh.suction-speed-us: "Suction specific\nspeed Nss"
npsh.lift: Largest suction lift
npsh.figure: NPSH3 is where the first stage's head has fallen 3 % below its plateau.
npsh.definitions-metric: >-
  As tested. σ = NPSH3/H a stage; C = 5.62·n·√Q/NPSH3^0.75 in rpm, m³/s and m; elsewhere n is in
  revolutions per second.
npsh.definitions-us: >-
  As tested. σ = NPSH3/H a stage; Nss = n·√Q/NPSH3^0.75 in rpm, gpm and ft; elsewhere n is in
  revolutions per second.
npsh.rated: >-
  At {speed}. The lift is for the test's liquid and barometer, {losses}. At the largest lift the
  head is already 3 % down, so use the last column, whose margin is {margin}.
npsh.losses: less {losses_m} of suction losses
npsh.no-losses: before suction losses
npsh.usable-lift: With a margin
npsh.usual-margin: "{share} of NPSH3, and at least {least_m}"
standard.grade: grade {grade}
standard.graded: "{standard}, grade {grade}"
standard.named: "{standard}"
standard.edition: "{standard}:{edition}"
judged-by.cross: >-
  One bar of the cross is enough: the head or the flow. Efficiency and power are read where the line
  from the origin through the guarantee meets the curve.
judged-by.rated-flow: Head and power are read at the guaranteed flow. Efficiency is not judged.
judged-by.fire: Each head is held against a share of the rated one.
judged-by.fire-in-service: >-
  Each head is held against that of the earlier test at the same flow, which stands under
  “Guaranteed”.
judged-by.decision: >-
  Decision rule: each value is held against its limit as it stands, with no guard band.
judged-by.uncertainty: After ± is the measurement's uncertainty, at 95 %.
judged-by.no-uncertainty: >-
  No uncertainty is claimed, since the accuracy of an instrument is not stated.
judged-by.checked: "The limits were checked against the standard's own text: {by}."
judged-by.recalled: >-
  The limits were not taken from the standard's own text; check them against a copy of it.
limit-of.all: "Limits used, in shares of each value: {limits}."
limit-of.span: "{role} {low_percent:+number} to {high_percent:+}"
limit-of.one: "{role} {limit_percent:+}"
instrument.name: Instrument
instrument.serial: Serial number
instrument.calibrated: Calibrated
instrument.due: Due
instrument.certificate: Certificate
instrument.accuracy: Accuracy
instrument.of: "{part} of {whole}"
instrument.uncertainty: "Uncertainty\n± %"
instrument.allowed: "Allowed\n± %"
instrument.overall: "With the scatter\n± %"
instrument.overall-allowed: "Allowed in all\n± %"
instrument.caption: >-
  The instruments at the point nearest to the guarantee, against what the grade asks of a bench.
compare.caption: >-
  The mean departure from {test} at {speed}, from {low_m3_s:number} to {high_m3_s}, with its 95 %
  interval. The interval is from the scatter of both tests, and leaves out the instruments' bias.
compare.change: "Departure\n%"
compare.interval: "95 % interval\n%"
compare.higher: Higher
compare.lower: Lower
compare.level: No difference is shown
service.introduction: >-
  The curves on water are corrected to {viscosity_m2_s} and {density_kg_m3} by ANSI/HI 9.6.7, and
  drawn dashed beside them above. This is a prediction for a Newtonian liquid: its band holds only
  the scatter of the test, and not the method's own error.
service.correction: Correction
service.factors: B = {b}; C_Q = {flow}; C_η = {efficiency}
service.on-water: "{symbol}, water"
service.in-service: "{symbol}, service"
service.caption: >-
  At 60, 80, 100 and 120 % of the best flow, as far as measured. Both powers are at the rated
  density.
index-of.introduction: >-
  {index}, for the type {kind}, by Regulation (EU) 547/2012. It holds for the full impeller on cold
  water, and the worst of three points decides it.
index-of.value: MEI = {number}
index-of.above: MEI ≥ {number}
index-of.below: MEI < {number}
index-of.load: Point
index-of.part-load: Part load
index-of.best: Best efficiency
index-of.overload: Overload
index-of.needed: Needed by law

# --- The report: tables
table.line: Line
table.rated: Rated {symbol}
table.samples: Samples
table.remark: Remark
table.as-tested: At the speed and density of the test.
table.rated-is: “Rated” is at the rated speed and density.
table.electrical: Power is electrical, and efficiency is of pump and motor together.
table.numbered: The number before a colon is that of the file or sheet.
table.source-is: Source {number} is {source}.
table.stable: Stable
table.direct: Direct {symbol}
table.direct-is: >-
  “Direct” is what the affinity laws give when applied to the operating point directly, with its
  error.
table.column: Column
table.header: Header
table.role: Role
table.unit: Unit
table.fact: Fact
table.written: As written
table.where: Where
table.file: File
table.digest: SHA-256
table.reading: Reading
table.in: In
table.every-source: every source
table.method: Method
table.setting: Setting
table.quantity: Quantity
table.guaranteed: Guaranteed
table.limits: Limits
table.found: Found
table.outcome: Outcome
table.verdict: Verdict
table.formula: Formula
table.this-point: This point
table.use: Use
table.with-them: With all points
table.without-them: Without those points
table.left-to-checks: Without its choice
table.expected: Expected
table.within: Within ±
table.shipped: As shipped
table.own: The laboratory's
mark.sweep: speed sweep
mark.stray: not fitted
mark.cavitation: cavitation
mark.head: head excluded
mark.power: power excluded
mark.all: excluded
mark.by-lab: excluded by the lab
mark.kept: kept by the lab
mark.queried: queried, and kept
mark.repeated: duplicate
mark.run-out: run-out
mark.pump: pump
mark.brake: brake
mark.turbine: turbine
uncertainty.points: points of %
uncertainty.at: On line {line}
uncertainty.largest: At most
uncertainty.shares: Shares of the variance, over all points
uncertainty.caption: >-
  These are 95 % limits from the stated accuracy of the instruments; the workbook has them for every
  point. An instrument's bias does not average out, so they are apart from the curves' bands, which
  show scatter alone.

# --- The report: one point worked through
worked.introduction-metric: >-
  Line {line} of raw/{source} reads {readings}. In SI units, with g = {gravity}:
worked.introduction-us: >-
  Line {line} of raw/{source} reads {readings}. In feet, slugs and seconds, with g = {gravity}:
worked.density: Density
worked.flow: Flow
worked.velocities: Velocities
worked.head: Head
worked.shaft-power: Shaft power
worked.electrical-power: Electrical power
worked.efficiency: Efficiency{whose}
worked.npsh: NPSH
worked.rated: As rated
worked.dimensionless: Dimensionless
worked.coefficients: "n = {speed} rev/s, D = {diameter}: {results}"
worked.in-bore: "{velocity} in {bore}"
worked.friction: Friction to the tappings
worked.corrected: Correction
worked.corrected-to: "{role}: {shown} → {true}"
formula.given: as given
formula.corrected: by the instrument's table
formula.water: water at {temperature_c}, by IAPWS-95
formula.meter: Q = C·A·√(2Δp/(ρ(1 − β⁴)))
formula.weighed: Q = m/(tρ)
formula.tank: Q = V/t
formula.mass-flow: Q = mass flow/ρ
formula.flow: Q, as read
formula.pressure-head: H = p/(ρg)
formula.head: H, as read
formula.velocity: w = 4Q/(πd²)
formula.gauges: H = (p_d − p_s)/(ρg) + (w_d² − w_s²)/(2g) + z
formula.from-efficiency: N = ρgQH/η
formula.torque: N = M·ω
formula.brake: N = F·l·ω
formula.power: N, as read
formula.motor: N = motor power
formula.motor-efficiency: N = motor power·η of the motor
formula.one-phase: N = U·I·cos φ
formula.one-phase-efficiency: N = U·I·cos φ·η of the motor
formula.three-phase: N = √3·U·I·cos φ
formula.three-phase-efficiency: N = √3·U·I·cos φ·η of the motor
formula.efficiency: η = ρgQH/N
formula.npsh: (p_s + p_baro − p_vapour)/(ρg) + w_s²/(2g)
formula.rated: Q·r, H·r², N·r³·ρ′/ρ, with r = n′/n
formula.dimensionless: Q/(nD³), gH/(n²D²), N/(ρn³D⁵), for one stage
formula.well: H = p_d/(ρg) + w_d²/(2g) + z + lift
formula.direct: N = U·I
formula.direct-efficiency: N = U·I·η of the motor
formula.friction: h_f = Σ λ·(L/d)·w²/(2g), λ by Colebrook
formula.gauges-friction: H = (p_d − p_s)/(ρg) + (w_d² − w_s²)/(2g) + z + h_f
formula.npsh-at-plane: (p_s + p_baro − p_vapour)/(ρg) + w_s²/(2g) + (z_s − h_f)

# --- Figures
legend.as-tested: As tested
legend.curve: Curve at {speed}
legend.excluded: Excluded
legend.off-scale: Excluded, off scale
legend.guarantee: Guarantee
legend.sweep: Speed sweep
legend.not-fitted: Not fitted
legend.best: Best point
legend.best-measured: Best measured
legend.working-range: Working range
legend.system: System
legend.static-head: Static head
legend.similar: Similar points
legend.operating-point: Operating point
legend.unstable: Unstable point
legend.direct: Laws applied directly
legend.scaled: Scaled to {speed_rpm}
legend.scaled-several: Scaled to the other speeds
legend.as-rated: "{test} as rated"
legend.changed: As changed
legend.by: By {method}
legend.together: All together
legend.runs-by: Runs here by {method}
legend.predicted: Converted by the affinity laws
legend.measured: Measured
legend.equal: Equal efficiency{whose}
legend.equal-predicted: Equal efficiency{whose}, predicted
legend.best-line: Best efficiency
legend.zone: Working zone, η ≥ {least}
legend.static-share: "{share} static"
legend.tolerance: Tolerance
legend.origin-line: Line from the origin
legend.read-here: η and N read here
legend.head-drop: 3 % of a stage's head lost
legend.npsh-guarantee: Guaranteed, at most
legend.converted: Converted from other speeds
legend.run-out: Run-out
legend.service: In service
legend.polynomial: Contract's polynomial
legend.next: Next point
legend.field: Field
axis.flow_coefficient: Flow coefficient Q/(nD³)
axis.head_coefficient: Head coefficient gH/(n²D²)
axis.power_coefficient: Power coefficient N/(ρn³D⁵)
axis.deviation: Deviation from {speed}, %
axis.departure: Departure of head, %
axis.plateau: Head, % of its plateau
axis.npsh3: NPSH3 at {speed}, {unit}

# --- The certificate. Under `told.` are findings in a customer's words
certificate.draft:
  one: The laboratory has one open question about this test, and the results may change.
  other: The laboratory has {count} open questions about this test, and the results may change.
certificate.results: Curves
certificate.curves: >-
  At {speed} and the rated density. The shaded band holds the true curve with 95 % confidence.
certificate.universal: >-
  The universal characteristic. The markers are measured points; between the tested speeds, the
  efficiency is interpolated.
certificate.lines: A point is named by its line in the laboratory's readings.
certificate.other: Other results
certificate.instruments: Instruments
certificate.terms: Excluded points and assumptions
certificate.standard: Standard
certificate.tested-at: Tested at
certificate.test-liquid: Test liquid
certificate.rated-speed: Rated speed
certificate.rated-liquid: Rated liquid
certificate.water: water
certificate.some-points: These are {count} of {total} points; the laboratory's report has them all.
certificate.at: "{npsh_m} at {flow_m3_s}"
certificate.scope: >-
  The results are for the pump that was tested. The laboratory's report holds the full record.
certificate.on-water: The rated values are not corrected for viscosity.
certificate.not-issued: Not issued
certificate.working-copy: A working copy. The issued one is {number}
certificate.differs: Not issued. It is not the same as {number}
disclosed.none: No point was excluded.
disclosed.head:
  one: The head on line {lines} does not fit the others, and is excluded from the fitted curve.
  other: The heads on lines {lines} do not fit the others, and are excluded from the fitted curve.
disclosed.power:
  one: The power on line {lines} does not fit the others, and is excluded from the fitted curve.
  other: The powers on lines {lines} do not fit the others, and are excluded from the fitted curve.
disclosed.all:
  one: Line {lines} does not fit the others, and is excluded from the fitted curves.
  other: Lines {lines} do not fit the others, and are excluded from the fitted curves.
disclosed.by-lab:
  one: The laboratory has excluded line {lines}.
  other: The laboratory has excluded lines {lines}.
disclosed.kept:
  one: The laboratory has kept line {lines}, whatever the checks say of it.
  other: The laboratory has kept lines {lines}, whatever the checks say of them.
disclosed.run-out:
  one: On line {lines} the head has broken down, so it is shown but not fitted.
  other: On lines {lines} the head has broken down, so they are shown but not fitted.
disclosed.repeated:
  one: Line {lines} repeats another exactly, and counts once.
  other: Lines {lines} repeat others exactly, and count once.
disclosed.polynomial: >-
  The contract's polynomial, which gives the verdict, runs through those points all the same.
disclosed.reason: "The reason for line {line}: “{reason}”."
told.default-density: >-
  The liquid is taken as water at {temperature_c}; its temperature was not recorded.
told.no-pipe-bores: The velocity head is left out, as if the suction and discharge pipes were alike.
told.no-pipe-bores.well: The velocity head is left out.
told.gauge-height: The two gauges are taken to be level.
told.default-barometer: The barometric pressure is taken as {pressure_pa}.
told.default-vapour-pressure: NPSH is worked with the vapour pressure of water.
told.default-vapour-pressure.assumed: >-
  NPSH is worked with the vapour pressure of water at {temperature_c}.
told.npsh-plane: NPSH is stated at the level of the suction gauge.
told.tapping: The friction between the flanges and the tappings is added to the head.
told.default-rated-speed: No rated speed was named, so the curves are for {speed_rpm}, as tested.
told.no-speed: The speed was not recorded, so the curves are as tested.
told.no-speed.frequency: The speed was not recorded; the drive's frequency stands for it.
told.speed-by-frequency: The speed is worked out from the drive's frequency.
told.electrical-power: >-
  Power is the motor's electrical input, and efficiency is that of pump and motor together.
told.power-at-shaft: The recorded power is taken as that at the shaft.
told.default-phases: The motor is taken to have three phases.
told.liquid: The liquid is worked as water, since its density was not recorded.
told.time-series: Each point is the mean of a steady stretch of a logged record.
told.npsh-stated: NPSH is judged by a stated value, and not by a cavitation test.
told.viscosity-drifts: The viscosity ran from {low_m2_s} to {high_m2_s} along one curve.
told.corrected: >-
  Corrected readings are worked back to the inlet, from {temperature_c} and {pressure_pa}.
told.power-apart: Power was measured at other flows than the head, and is interpolated.
told.unreadable-row: Some recorded rows were incomplete, and give no point.
told.resolution: The {role} was read only in steps of {step}.
told.family: The curves and the verdict are for {rated}.
told.extended: >-
  Outside {low_m3_s:number} to {high_m3_s}, the curves are converted from tests at other speeds.
told.short-run: Much of the curve is converted from tests at other speeds than {speed}.
told.far-from-rated: The curves are converted from {tested}, which is far from the rated speed.
told.few-points: The curve{at} rests on only {count} points.
told.best-not-bracketed: The best efficiency may lie beyond the measured range.
told.rising-curve: Head rises with flow {stretches:and}.
told.affinity: "The tested speeds depart from the affinity laws: {details:clauses}."
told.affinity-shape: At {speed} the head departs from the affinity laws in places.
told.surge: In the given system the pump may surge.
told.default-grade: No grade was named, so {grade} is used.
told.default-grade.application: No grade was agreed, so the standard's default, {grade}, is used.
told.marginal: A limit lies within the scatter of the readings, so the verdict is marginal.
told.not-evaluable: The guarantee cannot be judged. {reasons:sentences}
told.acceptance-points: The test has {count} points, where the standard asks for five.
told.acceptance-points.near: No point lies within {share} {sides:or} the guaranteed flow.
told.acceptance-excluded: An excluded point lies at the guaranteed flow.
told.acceptance-speed: >-
  The test speed is {share} of the rated one, outside the standard's {low_percent:number} to
  {high_percent}.
told.acceptance-speed.cavitation: >-
  NPSH was tested at {share} of the rated speed, outside the standard's {low_percent:number} to
  {high_percent}.
told.acceptance-speed.efficiency: >-
  The efficiency is carried over unchanged from {share} of the rated speed.
told.preferred-region: >-
  The guaranteed flow is {share} of the best efficiency flow, outside the preferred region.
told.instruments: The {role} is known to ±{found_percent}, where the grade allows ±{limit_percent}.
told.instruments.good: The instruments meet the accuracy that the grade asks for.
told.first-stage: NPSH3 is taken at a loss of 3 % of the first stage's head.
told.npsh3-not-reached: At {flow_m3_s}, NPSH3 is below {npsh_m}, the lowest that was tested.
told.viscous: "The curves cannot be corrected to {viscosity_m2_s}: {reason}."
told.viscous.density: The power in service is worked with the density of the test liquid.
told.viscous.beyond-data: The pump's size is outside the data behind the viscous correction.
told.viscous-speed: The test on a viscous liquid is converted from {tested} by the laws for water.
told.mei: The minimum efficiency index is below the legal {least}.
told.efficiency-not-judged: >-
  The standard does not judge efficiency: {guaranteed_efficiency} is guaranteed, and
  {found_efficiency} is found.
told.acceptance-run-out: >-
  The head breaks down from {onset_m3_s}, and the verdict rests on the points of that breakdown.
told.two-verdicts.by-lab: The verdict turns on what the laboratory has kept or excluded ({lines}).
told.mei.out-of-scope: >-
  No minimum efficiency index is given, since Regulation (EU) 547/2012 does not apply:
  {reasons:clauses}.
told.mei.more-stages: >-
  The efficiency index is for {stages} stages, where the regulation tests {least} or the next number
  sold.
told.calibration: The instrument for {role} was due for calibration on {due}.
told.calibration.old: The instrument for {role} was last calibrated on {calibrated}.
told.calibration.later: >-
  The instrument for {role} was calibrated only after the test, on {calibrated}.
told.calibration.beyond: >-
  The {role} at the guarantee lies beyond the range of the instrument's calibration.
told.correction: The readings of {role} are corrected by the instrument's calibration.
told.correction.beyond: >-
  Where the {role} lies beyond that calibration, it is not corrected ({lines}).
told.reading-changed: Line {line} was corrected from “{was}” to “{now}” by {by}, at {at}.
told.instruments.overall: >-
  With the scatter of the readings, the {role} is known to ±{found_percent}, where the grade allows
  ±{limit_percent}.
told.fluctuation: The {role} swung by ±{share}, where the grade allows ±{limit_percent}.
told.not-judged: "{what}: the grade does not judge the figure that is guaranteed."
told.changed-since-issue: "This differs from the issued certificate {number}: {changes:clauses}."
told.changed-since-issue.damaged: This could not be compared with the issued certificate {number}.

# --- Issued certificates
changed-since-issue: >-
  Today's result differs from certificate {number}: {changes:clauses}. Undo the change, or amend the
  certificate with `pumpbench issue` and a `--reason`.
changed-since-issue.damaged: >-
  The record of certificate {number} is damaged or missing, so today's result cannot be held against
  it. Run `pumpbench verify`, and restore the folder from a backup.
issued-for-another: >-
  Certificate {number} was issued under this name, but for another serial number and other readings.
  This is taken as a new test, and replaces it only if it is issued with a `--reason`.
changed: "{what}: was {was}, is now {now}"
changed.by: "{said} ({share:+})"
changed.verdict: Verdict
changed.other-verdict: The verdict the other way
changed.marginal: Marginal
changed.departures: Departures under `{rule}`
changed.check.value: "{quantity}"
changed.check.guaranteed: "{quantity}, as guaranteed"
changed.check.low: "{quantity}, lower limit"
changed.check.high: "{quantity}, upper limit"
changed.check.uncertainty: "{quantity}, uncertainty"
changed.rated_speed_rpm: Rated speed
changed.rated_density_kg_m3: Rated density
changed.impeller_diameter_m: Impeller diameter
changed.best_efficiency: Best efficiency
changed.mei: Minimum efficiency index
changed.npsh3_m: NPSH3
changed.count: Number of points
changed.points:
  one: The point on line {lines} has moved
  other: The points on lines {lines} have moved
changed.excluded:
  one: Line {lines} is no longer excluded or kept as it was
  other: Lines {lines} are no longer excluded or kept as they were
changed.curve: The fitted curves have moved
changed.more: and {count} more of this kind
changed.nothing: nothing in the results or the details of the test
issue.certificate: Certificate
issue.number: No. {number}
issue.date: Date of issue
issue.tested-on: Date of test
issue.by: Authorised by
issue.signature: Authorised by {by}
issue.address: Laboratory's address
issue.replaces: It replaces certificate {number}.
issue.reason: "Reason: “{reason}”."
issue.changes: "What has changed: {changes:clauses}."
issue.evidence: Method and evidence
issue.method: >-
  The results are worked out from steady readings on a test bench, converted to the rated state, and
  read off curves that are fitted through them.
issue.attached: >-
  These files, and the laboratory's rules for checking readings, are attached to this PDF. A hash
  shows that a file is unchanged; it does not show who made it.
issue.withheld: >-
  Files that are very large, or that may also hold other tests, stay with the laboratory. This
  test's own rows are in readings.csv, and its facts in certified.json.
issue.done: "Certificate {number} is issued: {file}"
issue.incomplete: >-
  For ISO/IEC 17025, a certificate should also have what this one lacks: {names}. See “Issuing a
  certificate” in the manual.
issue.future: >-
  The date of the test, {text}, is later than today by this computer's clock. If it is mistyped,
  amend the certificate.
issue.refused: "{test} may not be issued yet.{lacking:sentences}"
issue.item: "\n- {said}"
issue.no-curve: >-
  It has no curve and no cavitation series, so there is nothing to certify. Take more points.
issue.no-model: The pump's model is not given. Add `model` under `pump` in {file}.
issue.no-serial: The pump's serial number is not given. Add `serial` under `pump` in {file}.
issue.no-date: >-
  The date of the test is not given. Add `date` under `info` in {file}, written like 2026-03-31.
issue.bad-date: >-
  “{text}” does not give the day of the test. Write `date` under `info` in {file} like 2026-03-31.
issue.nobody: Say who authorises it, with `--by`.
issue.no-reason: >-
  It has been issued already, as {number}. To replace that certificate, say why with `--reason`.
issue.bad-prefix: >-
  `report.number_prefix` in params.yaml is “{text}”, which cannot name a folder. Use letters,
  digits, dots and dashes.
issue.changed-meanwhile: >-
  {test} changed while it was being issued, so nothing is issued. Try again.
issue.not-archival: >-
  Nothing is issued, since the certificate cannot be made as PDF/A. If a name is in a script that
  has no font on this computer, install one. The typesetter says: {said}
verify.intact: Intact.
verify.altered: "ALTERED: {names}."
verify.missing: "MISSING: {names}."
verify.added: "Added since: {names}."
verify.replaced: Replaced by {number}.
verify.current: Today's result is the same.
verify.differs: Today's result differs. {changes:clauses}.
verify.no-test: There is no result of today to hold against it.
verify.unlisted: "{file} does not list it, so a change to its manifest would go unseen."
verify.register: >-
  Entry {line} of {file} is damaged. Restore the file from a backup; or, if every issued folder is
  still there, delete that line.
verify.stray: "{name} is not a record that was issued under that name, and is not checked."
verify.not-run: Today's results could not be made. {cause}
verify.counts: "Issued: {total}. Altered or incomplete: {damaged}."
selftest.kind: Record of software validation
selftest.passed: Passed
selftest.missed: Missed
selftest.counts: "Known answers that are met: {met} of {total}."
selftest.answers: Known answers
selftest.about: >-
  Each case was read and worked by this installation, with the laboratory's own settings, as any
  test is. The answers are published or follow from a closed form, and are in SI units. They check
  these methods; they do not show that the limits agree with a standard's text.
selftest.settings: The laboratory's settings
selftest.as-shipped: Every setting of the calculation, and every limit, is as shipped.
selftest.own-limits: "These are not as shipped: {names}."
selftest.installation: This installation
selftest.system: System
selftest.versions: Versions
known.gauges: Head, power and efficiency from a vacuum gauge, a manometer and a torque. Closed form.
known.us-units: US units by their definitions, and the density of water by IAPWS-95.
known.accepted: >-
  A simulated pump with exact curves at two speeds, which meets its guarantee. Closed form.
known.rejected: >-
  The same pump, far below its guarantee, and 10 % too weak at half speed. Closed form.
known.slip: The same pump, with a slipped decimal point that must be found. Closed form.
known.mine-pump: >-
  A mine pump at 960 rpm, against a static head. Published in Izvestiya of the Tomsk Polytechnic
  Institute, vol. 78.
known.instruments: >-
  A flow meter's table of corrections, and the uncertainty of the efficiency. Closed form.
known.cavitation: NPSH3 of a simulated cavitation series. Closed form.
known.viscous: The correction for viscosity, by the formulas of ANSI/HI 9.6.7.
known.efficiency-index: The minimum efficiency index, by the formula of Regulation (EU) 547/2012.

# --- Four quadrants and coasting
quadrants.no-speed: A test in four quadrants needs the speed of each row, with its sign.
quadrants.impossible: >-
  These readings give out more power than they take in. Is a sign wrong? Speed, flow, head and torque are all positive
  in normal pumping.
quadrants.not-judged: >-
  The guarantee serves as the reference point of the four quadrants, and is not judged. That needs a performance test.
quadrants.no-reference: Suter's curves need a rated point with its torque, and the readings in normal pumping give none.
quadrants.gaps: >-
  The test does not go all the way round, so {count} of the {total} rows of suter.csv are empty. A water-hammer
  program needs those that its transient passes through.
quadrant.title: The complete characteristic
quadrant.caption: >-
  Each point by its regime, and the lines on which head or torque has the size of the reference point's. They follow
  from Suter's curves by the affinity laws.
quadrant.head-plus: H = +100 %
quadrant.head-minus: H = −100 %
quadrant.torque-plus: M = +100 %
quadrant.torque-minus: M = −100 %
quadrant.pump: Pump
quadrant.brake: Brake
quadrant.turbine: Turbine
quadrant.reference: Reference point
quadrant.reference-is: "{speed_rpm}, {flow_m3_s}, {head_m} and {torque_n_m}"
quadrant.runaway: Runaway
quadrant.runaway-is: "{speed_rpm} and {flow_m3_s} at {head_m}; both go as the root of the head"
quadrant.as-turbine: Best point as a turbine
quadrant.as-turbine-is: "{efficiency} at {speed_rpm}, {flow_m3_s} and {head_m}"
quadrant.not-reached: not reached in this test
quadrant.suter: Suter's curves
quadrant.suter-caption: >-
  With v, α, h and β as flow, speed, head and torque over the reference point's, x = 180° + atan2(v, α). suter.csv has
  them in 89 rows, with x in radians.
quadrant.wh: WH = h/(α² + v²)
quadrant.wb: WB = β/(α² + v²)
coast-down.another: The test has another coast-down before this one, and only the first is used.
coast-down.no-start: >-
  The log shows no steady running before the rotor slows, so the torque is taken to be that at its
  first speed, {speed_rpm}. If the motor was switched off earlier, the inertia comes out too large.
  Start the log a second before.
coast-down.short: >-
  The log does not show the rotor slowing in {least} rows or more. Log the speed faster, from before the motor is
  switched off.
coast-down.misfit: >-
  The speed strays by {share} from a coast against a shut valve, so the inertia is in doubt. Was the valve shut, and
  the motor not braking?
coast-down.no-torque: The inertia needs the torque at shut-off, just before the motor was switched off.
coasting.title: Coast-down
coasting.caption: >-
  Against a shut valve the rotor is slowed by the liquid, as the square of the speed, and by a
  constant friction. Both are fitted down to {share} of the speed. The inertia is of all that turns,
  motor and liquid too, and its interval allows 1 % for the torque meter.
coasting.logged: Logged
coasting.fitted: Fitted
coasting.time: Time constant at the trip, τ
coasting.torque: Torque before the trip
coasting.at: "{torque_n_m} at {speed_rpm}"
coasting.inertia: Moment of inertia
coasting.found: "{value_kg_m2} ({low_kg_m2:number} to {high_kg_m2:number})"

# --- Other machines
machine.fan: "The readings look like a fan's, and not a pump's on a liquid: {sign}."
machine.compressor: >-
  The readings look like a blower's or a compressor's, and not a pump's on a liquid: {sign}.
machine.displacement: >-
  The flow hardly changes over a wide range of pressure, as only a displacement pump's does, so
  the test is worked as one.
machine.signed: >-
  Several rows have a speed below zero, and several a flow, as in a test in four quadrants.
machine.vortex: >-
  The head is several times what a centrifugal impeller of this size gives, the efficiency is low,
  and the power is greatest at shut-off. Is it a vortex (regenerative) pump?
sign.headers: the headers name its pressures
sign.light: the density is only {density_kg_m3}
sign.slight: as water, {flow_m3_s} would be lifted by only {head_m}
column-missing.pressure: No column gives the pressure. The columns are {columns}.
open-side.inlet: There is no inlet gauge, so the inlet is taken to be open to the atmosphere.
open-side.outlet: There is no outlet gauge, so the outlet is taken to be open to the atmosphere.
no-outlet: >-
  Without the outlet's size its velocity pressure is left out, so what is shown as total pressure
  and efficiency is only the static part.
no-outlet.static: Without the outlet's size there is no static pressure.
no-outlet.inlet: The inlet duct is taken to be as large as the outlet.
flow-meter.gas: >-
  The flow meter is worked with the density at the machine's inlet, and with no factor for the
  gas's expansion.
default-inlet: The inlet temperature is taken as {temperature_c}.
default-humidity: The humidity is taken as {share}.
standard-air: The curves are for standard air, {density_kg_m3}. To change that, add `rated_density`.
gas-power: >-
  No column gives the power, so it is worked out from the gas's warming, and leaves out the losses
  in bearings and gears.
ideal-gas: >-
  The gas is worked as an ideal one. Real gases, such as refrigerants, steam or any gas at high
  pressure, are out of scope.
pump-grade: >-
  The guarantee is judged by a grade that was written for pumping. For another standard's limits,
  add a grade to expectations/grades.yaml.
no-affinity: >-
  The affinity laws are not applied, since they are an impeller's. This machine's speed sets its
  flow, and its load sets its pressure.
carried: >-
  The curves at {rated} are carried over from {tested}, with the same torque at each pressure.
displacement: >-
  `displacement` is {given_m3}, but the readings give {derived_m3}. The volumetric and mechanical
  efficiencies rest on the first. Check it, and the flow's unit.
outlier.flow-above: the flow is {departure_m3_s} above the curve
outlier.flow-below: the flow is {departure_m3_s} below the curve
check.other-pressure: The guaranteed pressure is outside the measured range.
standard.as-written: as written, with no tolerance
judged-by.at-pressure: Each quantity is read off the rated curve at the guaranteed pressure.
legend.stall: Stall region
told.open-side.inlet: The inlet is taken to be open to the atmosphere.
told.open-side.outlet: The outlet is taken to be open to the atmosphere.
told.no-outlet: The outlet's velocity pressure is left out.
told.default-inlet: The inlet temperature is taken as {temperature_c}.
told.default-humidity: The humidity is taken as {share}.
told.gas-power: The power is worked out from the gas's warming, without mechanical losses.
told.ideal-gas: The gas is worked as an ideal one.
told.carried: The curves at {rated} are carried over from {tested}.
fan.title: Static pressure at {speed}
fan.best: Best static efficiency
fan.best-is: "{efficiency} at {flow_m3_s} and {pressure_pa}"
fan.total: Total pressure
fan.total-is: p_t, the rise in p + ρw²/2 from inlet to outlet
fan.static: Static pressure
fan.static-is: p_s = p_t − ρw²/2, with the outlet's velocity
fan.efficiency: Efficiencies
fan.efficiency-is: η = K_p·p_t·Q/N and η_s = K_p·p_s·Q/N, where K_p allows for the air's compression
fan.numbers: φ = {flow_number}, ψ = {pressure_number}
fan.power-number: λ = {power_number}
fan.dimensionless: >-
  φ = 4Q/(πD²u), ψ = 2p/(ρu²) and λ = 8N/(πD²ρu³), with u the tip speed, and p and N for one stage.
  ψ is usually 0.8 to 1.2 for backward blades, and 1.4 to 2.3 for forward ones.
displacing.title: Flow and power against pressure
displacing.caption: >-
  Each point is carried to its curve's speed. The shaded band holds the true curve with 95 %
  confidence.
displacing.given: Displacement, as given
displacing.derived: Displacement, derived
displacing.derived-is: >-
  {volume_m3} a revolution ({low_m3:number} to {high_m3:number}, with 95 % confidence), from Q =
  V·n − c·Δp
displacing.leakage: Leakage
displacing.leakage-is: >-
  {flow_m3_s} at {pressure_pa} ({low_m3_s:number} to {high_m3_s:number}), and in proportion to the
  pressure
displacing.efficiencies: Volumetric and mechanical efficiency
displacing.efficiencies-caption: >-
  Their product is the overall efficiency. Their bands leave out the doubt in the displacement.
displacing.volumetric_efficiency: >-
  η_v = Q/(V·n); usually 70 to 90 % for gears, and 92 to 98 % for pistons and vanes
displacing.mechanical_efficiency: η_m = V·Δp/(2π·M)
gas.ratio: ε = {pressure_ratio}
gas.rated: Inlet, as rated
gas.tested: Inlet, as tested
gas.state: "{pressure_pa} absolute, {temperature_c}, {density_kg_m3}"
gas.name: Gas
gas.is: ideal, with R = {constant} J/(kg·K) and γ = {gamma}
gas.judged: Efficiency η
gas.cooled: the isothermal work over the power, since the machine is cooled
gas.uncooled: the isentropic work over the power, as for a machine that is not cooled
gas.converted: >-
  The flow is that at the inlet. The nearest tested speed is converted to the rated speed and
  inlet, which holds only for small changes.
gas.map: Map
gas.map-caption: >-
  Each speed is fitted by itself, and shown at the rated inlet. The surge line joins each one's
  peak, or else its smallest measured flow; true surge may lie at a smaller flow than that.
gas.surge: Surge line
gas.peak: peak at {flow_m3_s} and ε = {pressure_ratio}
gas.last: no peak; the last steady point is at {flow_m3_s} and ε = {pressure_ratio}
gas.efficiencies: Efficiencies
gas.efficiencies-caption: Here ε is the ratio of the absolute pressures, and x = (γ − 1)/γ.
gas.isothermal_efficiency: η_T = p₁·Q·ln ε/N
gas.isentropic_efficiency: >-
  η_s = T₁·(εˣ − 1)/(T₂ − T₁); without T₂, or when cooled, p₁·Q·(εˣ − 1)/(x·N)
gas.polytropic_efficiency: η_p = x·ln ε/ln(T₂/T₁), with the T₂ that η_s leads to
gas.clearance: Clearance alone, with no cooling
gas.delivery: The flow at the inlet over the swept flow.
sign.cfm: the flow is in cubic feet a minute
sign.efficiency: a header names its kind of efficiency
sign.gas: the gas is named as {name}
sign.warming: the outlet is much hotter than the inlet
machine.piston: >-
  The flow hardly changes over a wide range of pressure, as a piston or screw machine's does, but
  it is worked as one with an impeller. Give the volume that it sweeps in a revolution.
default-density.harmless: >-
  No density is given, so `head_m` in the result files is in metres of water. No pressure, flow or
  efficiency depends on that.
inlet-varies: >-
  The inlet pressure runs from {low_pa} to {high_pa}. The curves are converted to {pressure_pa},
  and no guarantee is judged until the rated inlet is given. That conversion does not suit a
  vacuum machine: for one, use only the points as tested.
relief: >-
  The flow falls away from the line of the lower pressures, as it does once a relief valve opens.
leakage-bends: >-
  Above {pressure_pa} the flow falls ever faster, as it does when clearances open or a relief valve
  begins to lift. Those points are in the curves, but the displacement and the leakage are taken
  from the lower ones.
too-few-points.pressures: >-
  A curve needs sound points at three different pressures and one speed, so none is fitted. Take
  more points.
standard-flow: >-
  The flow is in standard or normal volumes of a gas, whose temperature differs from one standard
  to another.
liquid.displaced: >-
  No density is given, so masses and heights are worked as water's. On an oil, the results are
  then wrong.
stall: >-
  In this duct the fan runs at {flow_m3_s}, inside its stall region, which ends at {edge_m3_s}.
  Choose a smaller fan, or lower the duct's resistance.
check.no-total: The total pressure is not known without the outlet's size.
carried.far: >-
  The curves at {rated} are carried over from {tested}, which is too far for torque and leakage to
  stay the same. Test nearer to the rated speed.
rated-inlet: >-
  `rated_density` is not used, since the rated inlet's pressure and temperature give
  {density_kg_m3}. Remove it, or correct those.

# --- Each machine's own words. `for-MACHINE.KEY` stands in for KEY
# A `term.` lists words of the other sentences, each with its stand-in. A regular ending is kept, and
# the longest match counts, so an adjective that has to change goes in with its noun.
term-endings: s
for-fan.term.pump: pump = fan
for-fan.term.head: head = pressure
for-fan.term.liquid: liquid = air
for-fan.quantity.head: Total pressure
for-fan.symbol.head: pt
for-fan.quantity.shaft-efficiency: Total efficiency
for-fan.figure.density: Density of the air
for-fan.figure.rising: Stall region
for-fan.curves.rising: >-
  The pressure rises with the flow over {spans:clauses}. Below that peak the fan may stall or
  surge
for-fan.curves.not-rising: None shows in the measured range
for-fan.rising-curve: >-
  The pressure rises with the flow {stretches:and} at rated speed. Below that peak the fan may
  stall or surge.
for-fan.affinity.causes: >-
  Look for leaks in the ducts, a slipping belt, friction in the bearings, a gauge's zero, or a
  wrong speed.
for-fan.affinity-shape: >-
  At {speed} the pressure follows the affinity laws only on average: in places it is at least
  {gap_percent} off. Look for stall, a leak, or a flow meter's zero.
for-fan.run-out: >-
  From {flow_m3_s} the pressure falls away steeply (lines {lines}). What lies beyond is shown, but
  kept out of the fit.
for-fan.too-few-points: >-
  A curve needs sound points at three different flows at least, so none is fitted. Take more
  points.
for-fan.system.equation: pt = {static_head} + {resistance}·Q², in {units:and}
for-fan.system.given: >-
  The duct, as given, takes {static_head} at no flow: {equation}. A chimney's draught counts below
  zero.
for-fan.title.system: The fan in its duct
for-fan.checked.head: Total pressure at the guaranteed flow
for-fan.default-barometer: The barometer is taken to read a standard atmosphere.
for-fan.told.default-barometer: The barometer is taken to read a standard atmosphere.
for-fan.certificate.test-liquid: Test air
for-fan.certificate.rated-liquid: Rated air
for-compressor.term.pump: pump = compressor
for-compressor.term.liquid: liquid = gas
for-compressor.quantity.head: Isentropic head
for-compressor.run-out: >-
  From {flow_m3_s} the compressor chokes (lines {lines}). What lies beyond is shown, but kept out
  of the fit.
for-compressor.too-few-points: >-
  A curve needs sound points at three different flows at least, so none is fitted. Take more
  points. For a piston machine, add `displacement`.
for-compressor.certificate.test-liquid: Test gas
for-compressor.certificate.rated-liquid: Rated gas
for-displacement.term.head: head = pressure
for-displacement.quantity.head: Pressure rise
for-displacement.symbol.head: Δp
for-compressor.checked.flow: Flow at the guaranteed pressure
for-fan.checked.flow: Flow at the guaranteed pressure
for-fan.figure.there: Pressure and {power} there
for-fan.legend.static-head: Pressure at no flow
for-displacement.checked.flow: Flow at the guaranteed pressure

# --- The bench page
serve.started: The bench page is at {address}
serve.port: "Port {port} cannot be used: another program may have it. Give another with --port."
serve.watcher-stopped: >-
  The process that makes the reports has stopped. Start `pumpbench serve` again.
serve.foreign: The bench page answers only to itself, at the address that pumpbench printed.
serve.no-such-page: There is no such page. The test may have been renamed or removed.
serve.unexpected: The page has met an unexpected error ({kind}). The terminal has the details.
edit.intricate: >-
  {file} is written in a way that the page cannot change safely. Change it in an editor.
edit.outside: "{name} lies outside the workspace, so the page leaves it alone."
edit.changed: >-
  {file} has been changed since this page was opened, so nothing was saved. Look at it again, and
  then save.
edit.name: >-
  “{name}” cannot name a file here. Use a shorter name of letters, digits, spaces and hyphens.
edit.cut-short: Only a part of {name} arrived, and it was not kept. Drop it again.
edit.too-large: "{name} is larger than the {megabytes} MB that such a file may be. Split it."
screen.tests: Tests
screen.type-in: Type a test in
screen.type-in-how: One row of gauge readings at a time, while the pump runs.
screen.settings: Lab and bench
screen.working: Working…
screen.waiting: Reading it and making the report…
screen.offline: >-
  pumpbench does not answer. Start `pumpbench serve` again: the page will go on from here.
screen.drop: Drop a file here, or choose one
screen.drop-kinds: The bench's own CSV, workbook or log, unedited.
screen.search: Search by test, model or serial number
screen.index: Compare all tests
screen.more: There are {count} more. Search for them.
screen.none-found: No test has those words.
screen.no-tests: There are no tests yet.
screen.duty: Explore a duty
screen.go-on: Go on typing
screen.as-read: The table as it was read
screen.first-rows: Its first rows, as they are written.
screen.questions: Questions
screen.candidates: Which is it?
screen.candidates-caption: >-
  The file could mean any of these, the likeliest first. Only you can know which: check the
  numbers against the pump.
screen.otherwise: If it is none of these
form.this-one: It is this one
screen.overrule: Overrule
screen.click: Click a point to leave it out, or to keep it.
screen.assumed: What was assumed ({count})
download.report.html: Report
download.report.pdf: Report as PDF
download.certificate.pdf: Certificate
download.results.xlsx: Workbook
form.lab: The lab
form.bench: The bench
form.pump: The pump
form.guarantee: The guarantee
form.columns: Give a column another role or unit
form.lab-name: Name of the lab
form.language: Language
form.this-language: English
form.units: Units
form.metric: Metric
form.us: US
form.save: Save
form.saved: Saved
form.answer: Save the answers
form.for-all: This holds for every test, old ones too, unless a test says otherwise.
form.shared: Yes, this holds for all the tests in the file ({count})
form.remember: Remember these answers for every file with this header, earlier ones too
form.like: such as {text}
form.unit-for: "{name}: unit"
form.unit-of: Unit of the {role}
form.column-of: Column of the {role}
form.column-is: Column {column} is the {role}
form.ignore: "It does not matter: leave {columns:and} unused"
form.no-unit: "{name}: choose its unit."
form.lacking: "Fill in the rest of that answer: {names}."
form.choose-one: "Choose one answer to this: {question}"
form.role-twice: Only one column can be the {role}.
form.reason: The reason, for the report and the certificate
form.no-reason: "Give a reason: the report records it."
form.keep: Keep it
form.exclude: Leave it out
form.undo: Let the checks decide
form.cancel: Cancel
fact.pump.model: model
fact.pump.serial: serial number
fact.stages: stages
fact.rated_speed: rated speed
fact.rated_diameter: rated diameter
fact.suction_diameter: suction pipe bore
fact.discharge_diameter: discharge pipe bore
fact.gauge_height: discharge gauge above suction gauge
fact.suction_gauge_height: suction gauge above the impeller
fact.vapour_pressure: vapour pressure
fact.pipe_roughness: pipe roughness
fact.phases: supply (phases)
fact.kind: kind of test
fact.sheets: sheets to read
fact.decimal_mark: decimal mark
fact.unit: unit
fact.flow_meter.pipe: flow meter's pipe bore
fact.flow_meter.throat: flow meter's throat
fact.flow_meter.discharge_coefficient: discharge coefficient
fact.guarantee.flow: flow
fact.guarantee.head: head
fact.guarantee.efficiency: efficiency
fact.guarantee.shaft_power: shaft power
fact.guarantee.npsh: NPSH
fact.guarantee.shutoff_head: shut-off head
fact.guarantee.grade: grade
fact.mass: mass
word.performance: performance
word.cavitation: cavitation
word.point: point
word.comma: comma
word.dc-phase: direct current
word.1-phase: single-phase
word.3-phase: three-phase
word.four-quadrant: four quadrants
gauge.speed: Speed
gauge.flow: Flow
gauge.inlet: Inlet gauge
gauge.outlet: Outlet gauge
gauge.power: Power
advice.start: >-
  Take three points or more, well apart, beginning at shut-off. The curve and the advice then
  follow.
advice.farther: >-
  Next: about {flow_m3_s}, if the valve opens so far. The efficiency has not passed its peak yet.
advice.shut-off: "Next: shut-off, if the pump may be run there. The curve does not reach it yet."
advice.guarantee: >-
  Next: about {flow_m3_s}. The standard asks for a point within {share} on each side of the
  guaranteed flow.
advice.band: "Next: about {flow_m3_s}, where the curve is least well known."
advice.enough: There are enough points at this speed ({count}), if the valve need open no farther.
advice.again: >-
  Read the gauges again before you move the valve, and correct line {line} with ↑. If they read the
  same, go on.
advice.fill: Take line {line} back with ↑, and fill in what it lacks.
advice.run-out: The head has broken down at this last point, so the valve need go no farther.
slider.speed: Speed
slider.diameter: Impeller diameter
slider.static-head: Static head
slider.pipe: Loss in the pipes, at {flow}
slider.valve: Loss in the valve, at {flow}
slider.example: This test has no system, so the sliders start at an example through its best point.
slider.command: "The same on the command line:"
slider.no-diameter: To try a trim, give the impeller diameter in the test's form for the pump.
fact.machine: machine
fact.discharge_area: outlet area
fact.suction_area: inlet area
word.rotodynamic: rotodynamic pump
word.displacement: displacement pump
word.fan: fan
word.vortex: vortex pump
word.static: static
word.total: total
word.compressor: compressor
fact.standard_temperature: standard temperature

# --- The index
index.title: Pump tests
index.urgent: "{total} in all. Needing attention, and listed first: {count}."
index.calm: "{total} in all. None needs attention."
index.search: Search by test, pump, status or finding
index.found: "Found:"
index.test: Test
index.pump: Pump
index.status: Status
index.affinity: Affinity
index.acceptance: Acceptance
index.speed: Speed
index.best: Best η
index.flow: at flow
index.head: and head
index.overall: pump and motor together
index.unread: Files that are not read
index.models: Tests of one model, side by side
index.curves: Rated curves at {speed}.
index.grey:
  one: "Grey: {count} test."
  other: "Grey: {count} tests."
index.odd: head {number} % from the median
index.typical: The median curve
index.spread: "Its spread: two robust standard deviations"
index.odd-shape: "another shape: {number} % from the median"
index.coverage: Coverage chart
index.fields: >-
  Each field is a pump's working range, from its full impeller to the smallest tested or the deepest usual cut. Point
  at a field for its name.

# --- The console
console.error: "Refused: {text}"
console.warning: "Warning: {text}"
console.note: "Note: {text}"
run.counts:
  one: "{count} test, {worked} processed now: {ok} ok, {warnings} with warnings, {refused} refused."
  other: >-
    {count} tests, {worked} processed now: {ok} ok, {warnings} with warnings, {refused} refused.
run.empty: There are no tests yet. Drop a file of readings into raw/.
run.more: and {count} more that need attention.
run.open: Open {page}
run.refused: "{test} is refused. {problem}"
run.rejected: The pump fails its guarantee.
run.in-report: ({count} more in the report.)
run.progress: "{stage}: {done} of {total}"
run.waiting: Another run is at work in this workspace. Waiting for it to finish.
run.earlier-stage: The {stage} stage has to run first. Run `dvc repro`.
run.worker-stopped: >-
  A worker was stopped, perhaps for want of memory. Nothing is lost: run again, with `pumpbench run
  --jobs 1` if it recurs.
run.no-workspace: >-
  {folder} has no raw/ folder, so it is not a workspace. Go to the workspace, or make one with
  `pumpbench init DIR`.
run.issued: >-
  {folder} is an issued record, and nothing may be written in it. Copy it elsewhere, and run the
  copy.
stage.ingest: ingest
stage.reduce: reduce
stage.validate: validate
stage.fit: fit
stage.report: report
unexpected-error: "{cause} It is tried again on the next run. If it recurs, report it with {log}."
unexpected-error.file: A file could not be read ({detail}). Is it open in another program?
unexpected-error.stage: The {stage} stage met an unexpected error ({kind}).
file.some: A file
file.disk-full: >-
  {name} could not be used ({detail}). The disk is full: free some space, and run again. Nothing is
  lost.
file.unusable: >-
  {name} could not be used ({detail}). Close it, or check its permissions, and run again. Nothing is
  lost.
file.not-written: >-
  {name} could not be written ({detail}), so what is there is out of date. Is it open in another
  program? Close it, and it is written on the next run.
file.not-removed: >-
  {name} could not be removed ({detail}), so what is there is out of date. Is it open in another
  program? Close it, and it is removed on the next run.
logo.missing: >-
  params.yaml: the logo, {name}, is not a PNG, JPEG or SVG file that can be found. Give its path
  from the workspace, or leave `logo` empty.
logo.broken: "params.yaml: the logo cannot be drawn ({detail}). Save it again as a PNG."
mention.damaged-name: "raw/{name} is not read: its name is damaged. Rename it."
mention.locked: raw/{name} is not read in full ({detail}). Check its permissions.
mention.unknown-kind: >-
  raw/{name} is not read, being of no known kind. If it holds readings, save it as .csv or .xlsx.
mention.orphan: >-
  raw/{name} is not used, since no file of readings has its name. Name it after one, or call it
  bench.yaml to serve the whole folder.
watch.started: Watching {folder}. Press Ctrl+C to stop.
watch.stopped: Stopped.
watch.gone: "{test} is gone from raw/, and its report is removed."
watch.guarantee: guarantee {verdict}
init.kept: "Kept as they were: {files}."
init.ready: "The workspace is ready. Drop readings into {raw}, and run `dvc repro` in {folder}.\n{templates} has a blank sheet and a facts file to copy."
init.no-git: DVC needs git, which is not installed. Install it and try again.
init.is-a-file: "{folder} is a file. Give the name of a folder for the workspace."
init.git-failed: "git could not start a repository in {folder}: {said}"
read.file: "File: {name}"
read.text: "Encoding: {encoding}\nSeparator: {separator}"
read.table: "\n{source}: {header}, {mark}, {rows}, test “{test}”"
read.header: header on line {line}
read.no-header: no header
read.rows:
  one: "{count} row"
  other: "{count} rows"
read.stretches:
  one: "{count} steady stretch"
  other: "{count} steady stretches"
read.no-facts: "Facts: none"
read.points: Points of {test}
read.can-be-read: The file can be read. A run also applies the lab's suites.
read.not-a-file: "{path} is not a file. Give the path of a file of readings."
read.unexpected: >-
  Refused: {name} met an unexpected error ({kind}). To report it, put the file in raw/, and send the
  log that `pumpbench run` names.
separator.tab: tab
separator.semicolon: semicolon
separator.comma: comma
separator.bar: bar
separator.spaces: spaces
decimal.point: decimal point
decimal.comma: decimal comma
decimal.both: decimal point and comma
use.read: read
use.checked: checked
use.label: label
use.unused: unused
mention.link: >-
  raw/{name} is a link to a folder. It is read, but DVC does not archive what is in it. Copy its
  files into raw/ to keep them.
mention.broken-link: >-
  raw/{name} is a link to nothing. Mend it or remove it: unless .dvcignore lists it, it stops `dvc
  repro`.
file.missing: "{name} is not there. Put it back, or connect its drive again. Nothing is lost."

# --- Help for the commands
help: From pump test bench readings to a characteristic report.
help.version: Print the version.
help.init: Make a workspace, with git and DVC set up. Nothing that is there is overwritten.
help.run: Bring everything up to date with raw/, as `dvc repro` does.
help.option.folder: The workspace.
help.run.until: The last stage to run.
help.run.jobs: "Workers. Default: one for each core."
help.run.strict: Exit with 1 if a test is refused.
help.run.force: Work every test again.
help.stage: One stage, as dvc.yaml calls it.
help.watch: Stay running, and process each file as it lands in raw/.
help.check: Say how a file is read, and print its points. Writes nothing.
help.check.csv: Print only the points' numbers, as CSV.
help.duty: Put a tested pump into a system.
help.option.test: The test, such as december/k50.
help.option.workspace: The workspace.
help.duty.static_head: The system's static head.
help.duty.through: A duty on the system.
help.duty.speed: Run at this speed.
help.duty.diameter: Trim the impeller to this.
help.duty.stages: Keep this many stages.
help.duty.trim_exponent: Flow goes as diameter to this power.
help.duty.parallel: Add a pump in parallel.
help.duty.series: Add a pump in series.
help.duty.flow: Compare the ways to get this flow.
help.duty.excess_head: Compare the ways to shed this share of head.
help.option.plot: Draw it, as PNG, SVG or PDF.
help.option.json: Print JSON, in SI units.
help.check.json: Print the tests, each column's use, the findings and the proposed facts, as JSON.
help.serve: Open the bench page in the browser, and process each file as it lands in raw/.
help.serve.port: "The port on 127.0.0.1. Default: 8906, or any that is free."
help.serve.no_browser: Only print the address.
help.select: Rank the tested pumps for a duty, with the trim or speed that each needs.
help.select.flow: The wanted flow.
help.select.head: The wanted head.
help.scale: Size the pump that is similar to a tested model, for a new duty.
help.scale.flow: The wanted flow.
help.scale.head: The wanted head.
help.scale.npsh: The NPSH that the site offers.
help.network: Solve tested pumps in branched pipework.
help.network.plot: Draw each pump's duty, as .png, .svg or .pdf.
help.duty.blade_angle: A blade angle between those tested.
help.issue: Freeze a test's certificate, with all that it was made from, under a number in issued/.
help.issue.by: Who authorises it.
help.issue.reason: Why it replaces the test's earlier certificate.
help.verify: Check each issued file, and hold each certificate against today's result.
help.compare: Say how far tests lie from the first of them, at equal speed.
help.compare.tests: The reference, and then the others.
help.selftest: >-
  Work known answers with this workspace's settings, and write the record in selftests/.

# --- Comments in the EPANET file
epanet.title: Pump curves from pumpbench
epanet.test: "Test: {test}"
epanet.units: Flow is in {flow}, head in {head} and efficiency in percent.
epanet.as-tested: " as tested"
epanet.head: head{at}
epanet.efficiency: efficiency{at}
epanet.overall: efficiency of pump and motor together{at}
epanet.droop: >-
  The droop from {low} to {high} {unit} is cut, since EPANET needs a falling head. EPANET shuts
  the pump above the first head that is left.
epanet.dip: The dip from {low} to {high} {unit} is cut and bridged; the real head is lower there.
epanet.negative: Past {low} {unit} the head is below zero, and is cut.
epanet.range: The pump was measured from {low} to {high} {unit}. Do not trust a result outside that.
epanet.no-shut-off: >-
  The test does not start at shut-off. EPANET shuts the pump above {head}, where the real one may
  still deliver.
epanet.no-motor: >-
  EPANET takes the efficiency as wire-to-water, but the motor's efficiency is not known and is
  left out, so its energy will be too low. Add motor_efficiency to the facts.

# --- Only results that were stored by version 0.3.0 hold these
lost-minus.suction: >-
  The {role} is {reading} where the other rows lead to about {expected}: is a minus sign missing, or
  one too many?
decimal-place.suction: >-
  The {role} is {reading} where the other rows lead to about {expected}: has the decimal point
  slipped?
outlier.far-flow: the flow is far beyond the others for this speed
outlier.speed: the speed of {speed} stands apart from the others
outlier.relief: Did a relief valve open?
guess.too-small: "{names:and} {factor} times too small"
guess.too-large: "{names:and} {factor} times too large"
guess.unexplained: Is a unit wrong?
poor-fit: >-
  The points scatter by {scatter_percent} about a curve. Are several pumps or speeds mixed, or were
  the readings unsteady?
mei.not-covered: >-
  Regulation (EU) 547/2012 does not cover an end-suction pump of this size or specific speed, so its
  index is only for comparison.
accuracy-incomplete: >-
  `accuracy` gives no limit for {roles}, so the uncertainty leaves that out and is too small. Add it
  in {file}.
