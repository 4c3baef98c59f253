# Facts about a test. Copy this file into raw/, take the # off the lines that you need, and
# put in your own values, each with its unit. None is required.
#
# Named bench.yaml, it serves every file in its folder and below.
# Named k50.yaml, it serves k50.csv alone, and wins over bench.yaml.

# --- The bench
# suction_diameter: 100 mm        # pipe bores at the gauge tappings, for the velocity head
# discharge_diameter: 80 mm
# gauge_height: 0.3 m             # discharge gauge above suction gauge
# barometric_pressure: 745 mmHg   # for NPSH
# temperature: 20 degC            # of the water; for another liquid, give its density
# density: 998.2 kg/m3
# accuracy: {flow: 0.5 %, suction_pressure: 0.5 kPa, discharge_pressure: 0.25 % of 1 MPa, torque: 0.5 %, speed: 1 rpm}
# suction_gauge_height: 0.3 m     # above the impeller's reference plane, for NPSH
# tapping_distance: 2             # bores from each flange to its tapping
# instruments: {flow: {name: Magnetic meter, serial: F118, calibrated: 2026-03-01, due: 2027-03-01}}

# --- The pump
# pump: {model: K50, serial: "0417"}
# info: {operator: NAME, customer: NAME, date: DATE}   # a certificate is issued only with a model, a serial and a date
# impeller_diameter: 200 mm
# stages: 1
# eyes: 2                         # a double-entry impeller
# speed: 2900 rpm                 # if the file has no speed column
# rated_speed: 2900 rpm           # default: the highest tested
# rated_density: 972 kg/m3        # default: the test liquid's

# --- Power from the motor or a brake, flow from a venturi
# motor_efficiency: 90 %
# power_factor: 0.875
# phases: 3                       # or 1, or dc
# torque_arm: 0.4 m
# flow_meter: {pipe: 27.2 mm, throat: 18.5 mm, discharge_coefficient: 0.97}

# --- The file
# test: k50-acceptance            # files that name the same test make one report
# kind: cavitation                # or performance; default: the readings decide
# columns:                        # only for headers that are not recognised
#   flow: {column: FT01, unit: m3/h}
# sheets: [1800 rpm]              # default: every sheet that holds readings
# exclude: [14]                   # lines to leave out of the fits
# keep: [9]                       # lines to keep although they look wrong

# --- The questions
# application: municipal          # picks the grade, where the guarantee names none
# rated_viscosity: 120 cSt        # for the curves in viscous service
# pump_type: ESOB                 # for the minimum efficiency index
# system: {static_head: 30 m, flow: 61 m3/h, head: 71 m, speeds: [960 rpm]}
# guarantee: {flow: 850 m3/h, head: 110.5 m, efficiency: 80 %, shaft_power: 360 kW, npsh: 6 m, grade: 2B}
